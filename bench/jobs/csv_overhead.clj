;; How much longer cress.csv takes than the parser under it. The two take turns, so that a busy machine slows both.
(ns csv-overhead
  (:require [cress.csv :as csv])
  (:import (java.io StringReader)
           (org.apache.commons.csv CSVFormat CSVRecord)))

(def tables
  {"some cells quoted" #(str % ",north,seller-" (mod % 500) ",2025-01-31," (if (odd? %) "paid" "\"late, by a week\""))
   "every cell quoted" #(str "\"" % "\",\"north\",\"seller-" (mod % 500) "\",\"2025-01-31\",\"paid\"")})

(defn cells-by-cress [text]
  (reduce #(+ %1 (count %2)) 0 (csv/read (StringReader. text))))

(defn cells-by-parser [text]
  (let [rows (.iterator (.parse CSVFormat/RFC4180 (StringReader. text)))]
    (loop [cells 0]
      (if (.hasNext rows)
        (recur (+ cells (.size ^CSVRecord (.next rows))))
        cells))))

(defn nanos [count-cells text]
  (let [start (System/nanoTime)]
    (assert (= 500000 (count-cells text)))
    (double (- (System/nanoTime) start))))

(doseq [[label row] tables]
  (let [text (apply str (map #(str (row %) "\n") (range 100000)))
        pairs (drop 15 (repeatedly 46 #(vector (nanos cells-by-parser text) (nanos cells-by-cress text))))
        [parser cress] (nth (sort-by #(apply / %) pairs) 15)]
    (println (str label "\t" (/ parser 1e6) "\t" (/ cress 1e6)))))
