(ns applications.warehouse
  "A nightly load: reads events as JSON, checks them with spec, stores them in H2 by HoneySQL, and reports as CSV."
  (:require [applications.job :as job]
            [clojure.data.csv :as csv]
            [clojure.data.json :as json]
            [clojure.java.jdbc :as jdbc]
            [clojure.spec.alpha :as s]
            [clojure.string :as str]
            [honey.sql :as sql])
  (:import (java.io StringWriter)))

(s/def ::id nat-int?)
(s/def ::email (s/and string? #(re-matches #".+@.+" %)))
(s/def ::country #{"de" "fr" "it" "pl"})
(s/def ::buyer (s/keys :req-un [::email ::country]))
(s/def ::sku string?)
(s/def ::quantity (s/int-in 1 10))
(s/def ::price (s/or :cents int? :text string?))
(s/def ::items (s/coll-of (s/keys :req-un [::sku ::quantity ::price]) :min-count 1))
(s/def ::event (s/keys :req-un [::id ::buyer ::items]))

(defn write-event [roll id]
  (json/write-str {:id id
                   :buyer {:email (str "Buyer" (roll 3000) "@example.org") :country (job/pick roll ["de" "fr" "it" "pl"])}
                   :items (vec (repeatedly (inc (roll 4))
                                           #(hash-map :sku (str "sku-" (roll 200))
                                                      :quantity (inc (roll 10))
                                                      :price (cond-> (roll 9000) (zero? (roll 5)) str))))}))

(defn sales [{:keys [id buyer items]}]
  (for [{[kind price] :price :as item} items]
    (-> (select-keys item [:sku :quantity])
        (merge (update buyer :email str/lower-case))
        (assoc :event id :cents (* (:quantity item) (if (= kind :text) (parse-long price) price))))))

(defn load-batch
  "Stores the valid events, and returns where the others are wrong."
  [db lines]
  (let [events (map #(json/read-str % :key-fn keyword) lines)
        {valid true, invalid false} (group-by #(s/valid? ::event %) events)]
    (jdbc/execute! db (sql/format {:insert-into :sales :values (mapcat #(sales (s/conform ::event %)) valid)}))
    (frequencies (map :path (mapcat #(::s/problems (s/explain-data ::event %)) invalid)))))

(defn report [db]
  (let [rows (jdbc/query db (sql/format {:select [:country :sku [[:sum :cents] :cents] [[:count :*] :sales]]
                                         :from :sales
                                         :group-by [:country :sku]
                                         :order-by [:country :sku]}))
        out (StringWriter.)]
    (csv/write-csv out (map (juxt :country :sku :cents :sales) rows))
    (str out)))

(defn work []
  (jdbc/with-db-connection [db {:connection-uri "jdbc:h2:mem:warehouse"}]
    (jdbc/execute! db (jdbc/create-table-ddl :sales [[:event :int] [:email :varchar] [:country :varchar]
                                                     [:sku :varchar] [:quantity :int] [:cents :int]]))
    (let [roll (job/dice)
          batches (partition-all 50 (map #(write-event roll %) (range 60000)))
          problems (transduce (map #(load-batch db %)) (partial merge-with +) batches)]
      [problems (hash (report db))])))

(defn -main []
  (job/run work))
