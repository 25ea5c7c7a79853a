(ns applications.xtdb
  "XTDB, in memory: ingests a shop's documents, revises some, and answers Datalog queries."
  (:require [applications.job :as job]
            [xtdb.api :as xt]))

(def cities ["Oslo" "Lyon" "Porto" "Graz" "Turin" "Ghent" "Brno" "Cork"])

(defn documents [roll]
  (concat
   (for [id (range 1000)]
     {:xt/id (keyword "customer" (str "c" id)) :name (str "Customer " id) :city (job/pick roll cities)
      :referrer (keyword "customer" (str "c" (quot id 3)))})
   (for [id (range 300)]
     {:xt/id (keyword "product" (str "p" id)) :title (str "Product " id) :price (+ 100 (roll 9000))
      :tags (set (repeatedly 3 #(job/pick roll [:new :sale :bulky :fragile :local])))})
   (for [id (range 10000)]
     {:xt/id id :customer (keyword "customer" (str "c" (roll 1000))) :product (keyword "product" (str "p" (roll 300)))
      :quantity (inc (roll 9)) :status (job/pick roll [:open :paid :sent])})))

(defn put-all [node documents]
  (doseq [batch (partition-all 500 documents)]
    (xt/submit-tx node (mapv #(vector ::xt/put %) batch)))
  (xt/sync node))

(defn answers [db city customer]
  [(xt/q db '{:find [status (sum total)]
              :in [city]
              :where [[c :city city] [o :customer c] [o :status status] [o :product p]
                      [o :quantity n] [p :price price] [(* n price) total]]}
         city)
   (xt/q db '{:find [(pull o [:quantity {:product [:title :tags]}])] :in [c] :where [[o :customer c]]} customer)
   (xt/q db '{:find [title price]
              :where [[p :tags :sale] [p :price price] [(> price 5000)] [p :title title]]
              :order-by [[price :desc] [title :asc]]
              :limit 10})
   (xt/q db '{:find [above]
              :in [c]
              :where [(referred c above)]
              :rules [[(referred [a] b) [a :referrer b]]
                      [(referred [a] b) [a :referrer m] [(not= a m)] (referred m b)]]}
         customer)])

(defn work []
  (with-open [node (xt/start-node {})]
    (let [roll (job/dice)
          all (vec (documents roll))]
      (put-all node all)
      (put-all node (map #(assoc % :status :sent) (take-last 2000 all)))
      (hash (mapv (fn [n] (answers (xt/db node) (job/pick roll cities) (keyword "customer" (str "c" n))))
                  (range 60))))))

(defn -main []
  (job/run work))
