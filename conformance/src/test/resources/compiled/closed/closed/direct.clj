(ns closed.direct
  "Calls core, a library that loads from source, and another compiled namespace, all directly."
  (:require [clojure.set :as set]
            [closed.shapes :as shapes]
            [units :as u]))

(defn core-calls []
  [(list 1 2) (str "a" 1 :b) (assoc {} :a 1 :b 2) (first (set/union #{1} #{1})) (.getName (class []))
   (shapes/twice 4) (case :b :a 1 :b 2)])

(defn source-calls []
  [(u/scaled 1.5 2) (u/snake_and-dash? 1 2 3) (u/renamed 1) (u/metres (u/->Feet 8))])

(defrecord Yard []
  u/Measured
  (metres [_] 0.9))

(extend units.Feet
  shapes/Labelled {:label :n})

(defn feet [n]
  (units.Feet. (if (pos? n) n 0)))

(defn feet-in [x]
  (if (instance? units.Feet x)
    (.-n ^units.Feet x)
    :no-feet))

(defn tally-label [x]
  (let [^units.Tally tally (or x (units.Tally. 0 :new))]
    (try
      [(.deref tally) (.-label tally)]
      (catch ClassCastException _ :no-tally))))

(defn lowest [^clojure.lang.PersistentTreeMap m]
  [(key (.entryAt m 1)) (.-shift ^clojure.lang.PersistentVector (vec (range 40)))])

(defn evens [items]
  (-> (java.util.ArrayList. ^java.util.Collection items)
      (doto (.removeIf odd?))
      (.stream)
      (.mapToInt inc)
      (.sum)))

(defn absent []
  (clojure.lang.RT/processCommandLine (into-array ["x"])))
