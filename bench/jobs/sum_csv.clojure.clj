;; Sums a column by key. Cells are taken by position, which spares data.csv the building of maps.
(require '[clojure.data.csv :as csv] '[clojure.java.io :as io])

(with-open [in (io/reader (first *command-line-args*))]
  (let [totals (reduce (fn [totals row]
                         (update totals (nth row 1) (fnil + 0) (parse-long (nth row 4))))
                       {}
                       (rest (csv/read-csv in)))]
    (prn (into (sorted-map) totals))))
