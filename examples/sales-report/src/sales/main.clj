(ns sales.main
  "The command line of the sales report."
  (:require [cress.json :as json]
            [sales.rows :as rows]
            [sales.summary :as summary]))

(defn- fail [status message]
  (binding [*out* *err*]
    (println message))
  (System/exit status))

(defn- write-report [source sink]
  (json/write (summary/summarize (rows/sales source)) (or sink *out*) :indent 2 :escape-non-ascii false)
  (when-not sink
    (println)))

(defn -main
  "Reports on the CSV file source, to the file sink or to standard output."
  [& [source sink :as args]]
  (when-not (<= 1 (count args) 2)
    (fail 2 "usage: sales.main SALES.csv [REPORT.json]"))
  (try
    (write-report source sink)
    (catch clojure.lang.ExceptionInfo e
      (fail 1 (ex-message e)))
    (catch java.io.IOException e
      (fail 1 (ex-message e)))))
