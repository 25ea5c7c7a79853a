(ns sales.rows
  "Turns the cells of a CSV file into sales."
  (:require [clojure.string :as str]
            [cress.csv :as csv])
  (:import (java.text Normalizer Normalizer$Form)
           (java.time DateTimeException LocalDate)))

(defn- parse-date [text]
  (try
    (LocalDate/parse text)
    (catch DateTimeException _ nil)))

(defn- parse-price [text]
  (when (re-matches #"\d+(\.\d{1,2})?" text)
    (bigdec text)))

(defn- parse-name
  "Normalizes the text, so that an accent typed in two ways does not make two groups."
  [text]
  (not-empty (Normalizer/normalize text Normalizer$Form/NFC)))

(def ^:private columns
  {:date [parse-date "a date such as 2025-01-31"]
   :region [parse-name "a name"]
   :product [parse-name "a name"]
   :units [parse-long "a whole number"]
   :price [parse-price "a price such as 1234.50"]})

(defn- parse-cell [row number column [parse expected]]
  (when-not (contains? row column)
    (throw (ex-info (str "the header has no column named " (name column)) {:column column})))
  (let [text (str/trim (or (get row column) ""))]
    (or (parse text)
        (throw (ex-info (str "data row " number ": " (name column) " must be " expected ", but is " (pr-str text))
                        {:row number :column column})))))

(defn- parse-sale [index row]
  (reduce-kv (fn [sale column rule]
               (assoc sale column (parse-cell row (inc index) column rule)))
             {}
             columns))

(defn sales
  "Returns a reducible of the sales in source, each a map of :date, :region,
  :product, :units and :price. A cell that is not what its column needs throws."
  [source]
  (eduction (map-indexed parse-sale)
            (csv/read-maps source :key-fn (comp keyword str/lower-case))))
