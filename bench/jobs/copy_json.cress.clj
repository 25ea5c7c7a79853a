;; Reads a JSON file whole, and writes it again.
(let [[from to] *command-line-args*
      orders (json/read from :key-fn keyword)]
  (json/write orders to :item-sep "," :key-sep ":")
  (prn (count orders) (hash (peek orders)) (.length (java.io.File. ^String to))))
