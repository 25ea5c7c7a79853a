(def ids (ArrayList.))
