(ns sales.summary
  "Totals sales."
  (:import (java.time YearMonth)))

(def ^:private nothing-sold
  {:units 0 :revenue 0.00M})

(def ^:private by-name
  "NORTH and North are one group, under the spelling that comes first."
  (sorted-map-by String/CASE_INSENSITIVE_ORDER))

(defn- add-to-total [total {:keys [units price]}]
  (-> (or total nothing-sold)
      (update :units + units)
      (update :revenue + (* units price))))

(defn- add-sale [report {:keys [date region product] :as sale}]
  (-> report
      (update :total add-to-total sale)
      (update-in [:by-region region] add-to-total sale)
      (update-in [:by-month (str (YearMonth/from date))] add-to-total sale)
      (update-in [:by-product product] add-to-total sale)))

(defn summarize
  "Returns the units and revenue of sales in :total, :by-region, :by-month and :by-product."
  [sales]
  (reduce add-sale
          {:total nothing-sold
           :by-region by-name
           :by-month (sorted-map)
           :by-product by-name}
          sales))
