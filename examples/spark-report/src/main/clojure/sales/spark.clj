(ns sales.spark
  "The sales report as a Spark job. Executors total a file each, with the code of
  the single-process report, and the driver adds up their results."
  (:require [cress.json :as json]
            [sales.rows :as rows]
            [sales.summary :as summary])
  (:import (org.apache.spark SparkConf)
           (org.apache.spark.api.java JavaSparkContext)
           (org.apache.spark.input PortableDataStream)))

(defn- summarize-file [^PortableDataStream file]
  (with-open [bytes (.open file)]
    (try
      (summary/summarize (rows/sales bytes))
      (catch clojure.lang.ExceptionInfo e
        (throw (ex-info (str (.getPath file) ": " (ex-message e)) (ex-data e) e))))))

(defn- add-reports
  "Adds up the figures that two reports have in the same place."
  [left right]
  (if (map? left)
    (merge-with add-reports left right)
    (+ left right)))

(defn report
  "Returns the report on all the CSV files that source names: a file, a folder or
  a pattern, on any file system that Spark can read."
  [^JavaSparkContext spark ^String source]
  (-> (.binaryFiles spark source)
      (.values)
      ;; Spark would give all small files to one task. Only their names are shuffled.
      (.repartition (.defaultParallelism spark))
      (.map summarize-file)
      (.fold (summary/summarize []) add-reports)))

(defn -main
  "Reports on the CSV files at source, to the driver's file sink."
  [& [source sink :as args]]
  (when-not (= 2 (count args))
    (binding [*out* *err*]
      (println "usage: sales.spark SALES REPORT.json"))
    (System/exit 2))
  (with-open [spark (JavaSparkContext. (.setAppName (SparkConf.) "Sales report"))]
    (json/write (report spark source) sink :indent 2 :escape-non-ascii false)))
