(ns shop.pricing
  "Prices the Java class Item, and implements the Java interface Pricing."
  (:import (shop Item))
  (:gen-class :name shop.BulkPricing :implements [shop.Pricing]))

(defn line-total
  "Returns the price of item in cents. Ten or more cost a tenth less."
  [^Item item]
  (let [full-price (* (.quantity item) (.cents item))]
    (if (>= (.quantity item) 10)
      (quot (* 9 full-price) 10)
      full-price)))

(defn -total
  "Returns the price of items in cents."
  [_ items]
  (transduce (map line-total) + items))
