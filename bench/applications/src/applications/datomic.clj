(ns applications.datomic
  "Datomic's peer, in memory. It is published as classes that Clojure compiled, and only its caller is source."
  (:require [applications.job :as job]
            [datomic.api :as d]))

(def genres [:jazz :folk :rock :soul :opera :techno])

(def schema
  (for [[ident type more] [[:artist/name :string {:db/unique :db.unique/identity}]
                           [:artist/teacher :ref]
                           [:album/title :string {:db/unique :db.unique/identity}]
                           [:album/artist :ref]
                           [:album/year :long {:db/index true}]
                           [:album/genre :keyword]
                           [:album/tracks :ref {:db/cardinality :db.cardinality/many :db/isComponent true}]
                           [:track/title :string]
                           [:track/seconds :long]]]
    (merge {:db/ident ident :db/valueType (keyword "db.type" (name type)) :db/cardinality :db.cardinality/one} more)))

(defn artist [n]
  [:artist/name (str "Artist " n)])

(defn album [roll n]
  {:album/title (str "Album " n)
   :album/artist (artist (roll 500))
   :album/year (+ 1960 (roll 60))
   :album/genre (job/pick roll genres)
   :album/tracks (vec (for [track (range (+ 4 (roll 8)))]
                        {:track/title (str "Track " n "." track) :track/seconds (+ 60 (roll 400))}))})

(defn long-track? [seconds]
  (> seconds 400))

(def rules
  '[[(taught ?a ?b) [?a :artist/teacher ?b]]
    [(taught ?a ?b) [?a :artist/teacher ?m] (taught ?m ?b)]])

(defn playing-time [album]
  (transduce (map :track/seconds) + (:album/tracks album)))

(defn answers [db genre who]
  [(set (d/q '[:find ?year (sum ?seconds) :with ?t :in $ ?genre
               :where [?a :album/genre ?genre] [?a :album/year ?year] [?a :album/tracks ?t] [?t :track/seconds ?seconds]]
             db genre))
   (set (d/q '[:find [?title ...] :in $ ?genre
               :where [?a :album/year ?year] [(< ?year 1970)] [?a :album/genre ?genre] [?a :album/tracks ?t]
               [?t :track/seconds ?seconds] [(applications.datomic/long-track? ?seconds)] [?t :track/title ?title]]
             db genre))
   (set (d/q '[:find [?name ...] :in $ % ?a :where (taught ?a ?b) [?b :artist/name ?name]] db rules who))
   (->> (d/pull db [{:album/_artist [:album/title {:album/tracks [:track/seconds]}]}] who)
        :album/_artist
        (into {} (map (juxt :album/title playing-time))))
   (->> (:album/_artist (d/entity db who))
        (group-by :album/genre)
        (into {} (map (fn [[genre albums]] [genre (reduce + (map playing-time albums))]))))])

(defn work []
  (d/create-database "datomic:mem://music")
  (let [connection (d/connect "datomic:mem://music")
        roll (job/dice)]
    @(d/transact connection schema)
    @(d/transact connection (for [n (range 500)] (apply hash-map (artist n))))
    @(d/transact connection (for [n (range 1 500)] [:db/add (artist n) :artist/teacher (artist (quot n 2))]))
    (doseq [batch (partition-all 100 (range 4000))]
      @(d/transact connection (mapv #(album roll %) batch)))
    (hash (mapv #(answers (d/db connection) (job/pick roll genres) (artist %)) (range 150)))))

(defn -main []
  (job/run work))
