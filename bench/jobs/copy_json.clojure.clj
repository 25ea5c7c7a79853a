;; Reads a JSON file whole, and writes it again.
(require '[clojure.data.json :as json] '[clojure.java.io :as io])

(let [[from to] *command-line-args*
      orders (with-open [in (io/reader from)]
               (json/read in :key-fn keyword))]
  (with-open [out (io/writer to)]
    (json/write orders out))
  (prn (count orders) (hash (peek orders)) (.length (java.io.File. ^String to))))
