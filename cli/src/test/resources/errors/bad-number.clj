(def month 08)
