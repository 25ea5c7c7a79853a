(ns clojure.data
  "Compares nested data."
  (:require [clojure.set :as set]))

(defprotocol EqualityPartition
  "Groups values into the kinds that diff can compare part by part."
  (equality-partition [x] "Returns :map, :set, :sequential or :atom."))

(defprotocol Diff
  "Compares two values of one equality partition."
  (diff-similar [a b] "Returns what diff does, for a and b of the same partition."))

(defn- diff-whole [a b]
  (if (= a b)
    [nil nil a]
    [a b nil]))

(defn diff
  "Compares a and b at every depth and returns three things: what only a has, what only b has, and what both
  have, each nil if there is nothing. Maps are compared by key, sequential collections and arrays by index
  (giving vectors padded with nil), and sets by membership. Anything else, strings included, is compared whole."
  [a b]
  (if (or (= a b) (not= (equality-partition a) (equality-partition b)))
    (diff-whole a b)
    (diff-similar a b)))

(defn- diff-at
  "Returns the three parts of the difference under the key k, each as a map of k or as nil."
  [a b k]
  (let [in-a? (contains? a k)
        in-b? (contains? b k)
        [only-a only-b both] (diff (get a k) (get b k))
        shared? (and in-a? in-b? (or (some? both) (= nil (get a k) (get b k))))
        own-part (fn [present? part]
                   (when (and present? (or (some? part) (not shared?)))
                     {k part}))]
    [(own-part in-a? only-a) (own-part in-b? only-b) (when shared? {k both})]))

(defn- diff-by-key [a b ks]
  (reduce (fn [parts k] (doall (map merge parts (diff-at a b k))))
          [nil nil nil]
          ks))

(defn- padded-vector [index->item]
  (when index->item
    (mapv index->item (range (inc (long (reduce max (keys index->item))))))))

(defn- diff-by-index [a b]
  (let [a (vec a)
        b (vec b)]
    (mapv padded-vector (diff-by-key a b (range (max (count a) (count b)))))))

(defn- diff-members [a b]
  (let [a (if (set? a) a (set a))
        b (if (set? b) b (set b))]
    (mapv not-empty [(set/difference a b) (set/difference b a) (set/intersection a b)])))

(defn- array? [x]
  (.isArray (class x)))

(extend-protocol EqualityPartition
  nil
  (equality-partition [_] :atom)
  Object
  (equality-partition [x] (if (array? x) :sequential :atom))
  java.util.List
  (equality-partition [_] :sequential)
  java.util.Set
  (equality-partition [_] :set)
  java.util.Map
  (equality-partition [_] :map))

(extend-protocol Diff
  nil
  (diff-similar [a b] (diff-whole a b))
  Object
  (diff-similar [a b] (if (array? a) (diff-by-index a b) (diff-whole a b)))
  java.util.List
  (diff-similar [a b] (diff-by-index a b))
  java.util.Set
  (diff-similar [a b] (diff-members a b))
  java.util.Map
  (diff-similar [a b] (diff-by-key a b (set/union (keys a) (keys b)))))
