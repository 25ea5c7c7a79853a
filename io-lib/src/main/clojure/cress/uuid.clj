(ns cress.uuid
  "Unique identifiers, as strings.")

(defn v4
  "Returns a new version 4 UUID from a cryptographically strong generator."
  ^String []
  (str (random-uuid)))
