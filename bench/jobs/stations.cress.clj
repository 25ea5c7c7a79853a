;; The minimum, mean and maximum by station.
(defn add-reading [stations ^String line]
  (let [split (.indexOf line ";")
        station (subs line 0 split)
        degrees (Double/parseDouble (subs line (inc split)))]
    (assoc! stations station
            (if-let [[low high sum n] (get stations station)]
              [(min low degrees) (max high degrees) (+ sum degrees) (inc n)]
              [degrees degrees degrees 1]))))

(defn report [stations]
  (doseq [[station [low high sum n]] (sort-by key (persistent! stations))]
    (println station low (/ sum n) high)))

(report (file/fold-lines (first *command-line-args*) add-reading (transient {})))
