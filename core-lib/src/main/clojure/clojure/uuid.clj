(ns clojure.uuid
  "Holds the reader function of #uuid.")

(defn- default-uuid-reader
  [form]
  (if (string? form)
    (java.util.UUID/fromString form)
    (throw (IllegalArgumentException. "A string must follow #uuid"))))
