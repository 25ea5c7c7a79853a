(ns sales.rows
  "Turns the cells of a CSV file into sales."
  (:require [clojure.string :as str]
            [cress.csv :as csv])
  (:import (java.text Normalizer Normalizer$Form)
           (java.time DateTimeException LocalDate)
           (java.time.format DateTimeFormatterBuilder ResolverStyle)
           (java.util Locale)))

(def ^:private date-formats
  "Each puts the year first or names the month, since 01/02/2025 could be in January or February."
  (for [pattern ["uuuu M d" "d MMM uuuu" "d MMMM uuuu" "MMM d uuuu" "MMMM d uuuu"]]
    (-> (DateTimeFormatterBuilder.)
        (.parseCaseInsensitive)
        (.appendPattern (str pattern "[ H:mm[:ss]]"))
        (.toFormatter Locale/US)
        (.withResolverStyle ResolverStyle/STRICT))))

(defn- parse-date [text]
  (let [parts (str/replace text #"[-/., ]+" " ")]
    (some #(try
             (LocalDate/parse parts %)
             (catch DateTimeException _ nil))
          date-formats)))

(defn- parse-decimal
  "Returns the number if it is exact to that many places. Refuses 1.234, which to many readers is over a thousand."
  [places text]
  (when (and (re-matches #"[-+]?\d{1,15}(\.\d{1,15})?([eE][-+]?\d{1,2})?" text)
             (not (re-matches #"[-+]?[1-9]\d{0,2}\.\d{3}" text)))
    (try
      (.setScale (bigdec text) (int places))
      (catch ArithmeticException _ nil))))

(defn- parse-units [text]
  (some-> (parse-decimal 0 text) str parse-long))

(defn- parse-price [text]
  (when-not (str/starts-with? text "-")
    (parse-decimal 2 text)))

(defn- parse-name
  "Normalizes the text, so that an accent typed in two ways does not make two groups."
  [text]
  (not-empty (Normalizer/normalize text Normalizer$Form/NFC)))

(def ^:private columns
  {:date [parse-date "a date such as 2025-01-31"]
   :region [parse-name "a name"]
   :product [parse-name "a name"]
   :units [parse-units "a whole number"]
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
