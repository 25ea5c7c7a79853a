(ns clojure.set
  "Set algebra, and relational algebra on relations, which are sets of maps.")

(defn- reduce-from-extreme
  "Reduces sets with f, starting from the last set for which (beats? its-size other-size) holds against all."
  [f beats? sets]
  (let [start (reduce (fn [best s] (if (beats? (count s) (count best)) s best)) sets)]
    (reduce f start (remove #(identical? start %) sets))))

(defn union
  "Returns a set of the items that are in any of the sets. It is of the same kind as the largest one."
  ([]
   #{})
  ([s1]
   s1)
  ([s1 s2]
   (if (>= (count s1) (count s2))
     (reduce conj s1 s2)
     (reduce conj s2 s1)))
  ([s1 s2 & sets]
   (reduce-from-extreme into >= (list* s1 s2 sets))))

(defn select
  "Returns xset without the items for which pred is falsey."
  [pred xset]
  (transduce (remove pred) (completing disj) xset xset))

(defn intersection
  "Returns a set of the items that are in all of the sets. It is of the same kind as the smallest one."
  ([s1]
   s1)
  ([s1 s2]
   (if (<= (count s1) (count s2))
     (select #(contains? s2 %) s1)
     (select #(contains? s1 %) s2)))
  ([s1 s2 & sets]
   (reduce-from-extreme intersection <= (list* s1 s2 sets))))

(defn difference
  "Returns s1 without the items of the other sets."
  ([s1]
   s1)
  ([s1 s2]
   (if (>= (count s1) (count s2))
     (reduce disj s1 s2)
     (select #(not (contains? s2 %)) s1)))
  ([s1 s2 & sets]
   (reduce difference s1 (cons s2 sets))))

(defn subset?
  "Returns true if every item of set1 is in set2."
  {:tag Boolean}
  [set1 set2]
  (if (> (count set1) (count set2))
    false
    (every? #(contains? set2 %) set1)))

(defn superset?
  "Returns true if every item of set2 is in set1."
  {:tag Boolean}
  [set1 set2]
  (subset? set2 set1))

(defn map-invert
  "Returns a map from the values of m to their keys. Of keys that share a value, the last is kept."
  [m]
  (let [add-inverted (fn [inverse k v] (assoc! inverse v k))]
    (persistent! (reduce-kv add-inverted (transient {}) m))))

(defn rename-keys
  "Returns map with each key that kmap has replaced by its value in kmap. The renamings happen at once,
  so two keys can trade places."
  [map kmap]
  (reduce (fn [renamed [from to]]
            (cond-> renamed
              (contains? map from) (assoc to (get map from))))
          (reduce dissoc map (keys kmap))
          kmap))

(defn- map-rows [f relation]
  (with-meta (into #{} (map f) relation) (meta relation)))

(defn project
  "Returns the relation xrel with only the keys ks in each row."
  [xrel ks]
  (map-rows #(select-keys % ks) xrel))

(defn rename
  "Returns the relation xrel with the keys of each row renamed as by rename-keys."
  [xrel kmap]
  (map-rows #(rename-keys % kmap) xrel))

(defn index
  "Returns a map from each distinct (select-keys row ks) in the relation xrel to the set of rows that give it."
  [xrel ks]
  (let [add-row (fnil conj #{})]
    (reduce (fn [groups row] (update groups (select-keys row ks) add-row row)) {} xrel)))

(defn- hash-join
  "Indexes one relation on ks, and merges each row of the other onto the rows under (lookup-key row)."
  [indexed ks probing lookup-key]
  (let [groups (index indexed ks)]
    (set (for [row probing
               match (groups (lookup-key row))]
           (merge match row)))))

(defn join
  "Returns the relation of the merged pairs of rows from xrel and yrel that agree. Without km they must
  agree on the keys that the first rows of both have; km maps keys of xrel to the keys of yrel to match."
  ([xrel yrel]
   (if (or (empty? xrel) (empty? yrel))
     #{}
     (let [shared (intersection (set (keys (first xrel))) (set (keys (first yrel))))
           [small large] (if (> (count xrel) (count yrel)) [yrel xrel] [xrel yrel])]
       (hash-join small shared large #(select-keys % shared)))))
  ([xrel yrel km]
   (let [[small large large->small] (if (> (count xrel) (count yrel))
                                      [yrel xrel km]
                                      [xrel yrel (map-invert km)])]
     (hash-join small (vals large->small) large
                #(rename-keys (select-keys % (keys large->small)) large->small)))))
