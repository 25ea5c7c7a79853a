(ns shop.mistakes
  (:require [clojure.edn :as edn]
            [clojure.string :refer [join trim]]
            (clojure [walk :as walk] [data :as data])
            [vendor.macros :refer [with-value]])
  (:use [clojure.template])
  (:import (java.util Date List)
           (java.io File)))

(defn locals [used unused {:keys [key] :or {key 1}}]
  (let [shadowed 1
        shadowed 2]
    (with-value [through-macro used]
      (try (join [shadowed (Date.) data/diff])
           (catch Exception error nil)))))

(defn- forgotten [n]
  (forgotten n))

(def limit 1)
(defn limit [] (clojure.set/union))

(defn runs-once [n]
  (loop [i n]
    (loop [j i] (recur j))))

(defn calls [m]
  (letfn [(add [a b] (+ a b))]
    [(add 1) (:key m 1 2) ([1 2]) ("text" m)]))

(defn formats [n]
  [(format "%s and %s" n)
   (format "%s" n n)
   (format "100%" n)
   (printf "%.2f" (count n))])

(defn scale [^double factor] factor)

(defn types [^String text]
  (let [label (str text "!")]
    [(inc "1")
     (-> label dec)
     (map [1 2] first)
     (swap! {} assoc :a 1)
     (scale :big)
     (.charAt text "1")]))

(defn documented [x]
  "Returns x."
  x)
