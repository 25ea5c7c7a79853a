(ns clojure.datafy
  "Views objects as data, and navigates from that data to what it refers to.
  Types take part through the protocols in clojure.core.protocols."
  (:require [clojure.core.protocols :as protocols]))

(defn datafy
  "Returns x as data; most values already are. When the result is another object
  that takes metadata, ::obj there holds x, and ::class the name of its class."
  [x]
  (let [data (protocols/datafy x)]
    (cond-> data
      (and (instance? clojure.lang.IObj data) (not (identical? data x)))
      (vary-meta assoc ::obj x, ::class (symbol (.getName (class x)))))))

(defn nav
  "Returns what v stands for as the value under k (nil if there is no key) in
  coll, which datafy returned. By default that is v itself."
  [coll k v]
  (protocols/nav coll k v))

(defn- sorted-by-key [m]
  (into (sorted-map) m))

(extend-protocol protocols/Datafiable
  Throwable
  (datafy [thrown]
    (Throwable->map thrown))

  clojure.lang.IRef
  (datafy [reference]
    (with-meta [@reference] (meta reference)))

  clojure.lang.Namespace
  (datafy [space]
    (with-meta {:name (ns-name space)
                :publics (sorted-by-key (ns-publics space))
                :imports (sorted-by-key (ns-imports space))
                :interns (sorted-by-key (ns-interns space))}
      (meta space)))

  Class
  (datafy [type]
    (-> ((requiring-resolve 'clojure.reflect/reflect) type)
        (update :members #(sorted-by-key (group-by :name %)))
        (assoc :name (symbol (.getName ^Class type))))))
