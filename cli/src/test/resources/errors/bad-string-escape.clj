(def digits "\d+")
