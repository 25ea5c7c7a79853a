(in-ns 'closed.shapes)

;; Names a namespace that it never requires.
(defn title [words]
  (clojure.string/join " " (map clojure.string/capitalize words)))
