;; Keyword look-up, destructuring and assoc on several kinds of record.
(ns bench.record-fields)

(defrecord Box [width height depth])
(defrecord Order [price quantity discount])
(defrecord Account [balance limit])

(def boxes (mapv #(->Box % 1 2) (range 1000)))
(def orders (mapv #(->Order % 3 4) (range 1000)))
(def accounts (mapv #(->Account % 5) (range 1000)))

(defn volume [total box]
  (+ total (* (:width box) (:height box) (:depth box))))

(defn cost [total {:keys [price quantity discount]}]
  (+ total (- (* price quantity) discount)))

(defn credit [total account]
  (+ total (:balance account) (:limit (assoc account :limit 10))))

(defn work []
  (reduce + (for [_ (range 1500)]
              (+ (reduce volume 0 boxes) (reduce cost 0 orders) (reduce credit 0 accounts)))))
