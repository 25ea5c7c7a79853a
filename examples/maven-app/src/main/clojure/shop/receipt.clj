(ns shop.receipt
  "Writes receipts."
  (:require [cress.json :as json])
  (:import (shop Item)))

(defn render
  "Returns, as JSON, the names of items and their total."
  [items total]
  (json/write-str {:items (map Item/.name items) :total total}))
