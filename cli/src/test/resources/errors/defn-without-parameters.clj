(defn greet
  (println "hi"))
