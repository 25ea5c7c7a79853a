;; Sums a column by key.
(let [totals (reduce (fn [totals row]
                       (update totals (:region row) (fnil + 0) (parse-long (:amount row))))
                     {}
                     (csv/read-maps (first *command-line-args*)))]
  (prn (into (sorted-map) totals)))
