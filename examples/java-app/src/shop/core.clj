(ns shop.core)

(defn price
  "Returns the price in cents of so many items, with a tenth off for three or more."
  [quantity unit-cents]
  (let [full (* quantity unit-cents)]
    (if (>= quantity 3)
      (quot (* full 9) 10)
      full)))

(defn main
  "Greets the customer, if one is named."
  [& [customer]]
  (println (str "Welcome, " (or customer "stranger") ".")))
