;; Tables of maps.

(defn- align-right [width text]
  (str (.repeat " " (int (- width (count text)))) text))

(defn print-table
  "Prints rows, a collection of maps, as a text table with a column for each of ks (by default the keys of
  the first row). Prints nothing if there are no rows."
  ([ks rows]
   (when (seq rows)
     (let [headings (mapv str ks)
           body (mapv (fn [row] (mapv #(str (get row %)) ks)) rows)
           widths (reduce (fn [widths cells] (mapv max widths (map count cells))) (map count headings) body)
           print-line (fn [left between right cells]
                        (println (str left (apply str (interpose between cells)) right)))
           print-row #(print-line "| " " | " " |" (map align-right widths %))]
       (println)
       (print-row headings)
       (print-line "|-" "-+-" "-|" (map #(.repeat "-" (int %)) widths))
       (run! print-row body))))
  ([rows]
   (print-table (keys (first rows)) rows)))
