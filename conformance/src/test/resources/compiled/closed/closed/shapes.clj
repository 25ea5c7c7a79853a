(ns closed.shapes
  "Defines what a program builds on."
  (:require [clojure.core.protocols :as protocols]
            [clojure.java.io :as io]
            [clojure.pprint :as pp])
  (:gen-class :name closed.Greeter :state state :init init :constructors {[String] []}
              :methods [[greet [String] String] ^:static [twice [long] long]]))

(defprotocol Area
  (area [shape] [shape scale]))

(defprotocol Labelled
  :extend-via-metadata true
  (label [x]))

(definterface Sided
  (^long sides []))

(defrecord Box [side]
  Area
  (area [_] (* side side))
  (area [this scale] (* scale (area this)))
  Sided
  (sides [_] 4))

(deftype Countdown [n]
  protocols/CollReduce
  (coll-reduce [_ f init] (reduce f init (range n 0 -1)))
  io/Coercions
  (as-file [_] (io/file (str n))))

(extend-protocol Area
  nil (area ([_] 0) ([_ _] 0)))

(defmulti describe :kind)

(defmethod describe :default [shape]
  [:box (:side shape)])

(def ^:const limit 10)

(def ^:dynamic *unit* :cm)

(defn twice ^long [^long n]
  (* 2 n))

(defn primitive-calls []
  [(twice 2) (into [] (partition-all 2) [1 2 3]) (hash-ordered-coll [1]) (instance? clojure.lang.RestFn +)])

(definline halve [x]
  `(quot ~x 2))

(defn total [shapes]
  [(reduce + (map area shapes)) *unit*])

(defn circle [r]
  (reify Area
    (area [_] (* 3 r r))))

(defn sides-of [records]
  (map #(:side %) records))

(defmacro with-box [[name side] & body]
  `(let [~name (->Box ~side)] ~@body))

(defmacro flavour []
  (System/getProperty "flavour"))

(defn shouting-writer [out]
  (proxy [java.io.FilterWriter] [out]
    (write [text] (.write ^java.io.Writer out (.toUpperCase (str text))))
    (toString [] (subs (proxy-super toString) 0 6))))

(defn doubler []
  (proxy [clojure.lang.AFn] []
    (invoke [x] (* 2 x))))

(defmethod pp/simple-dispatch Countdown [countdown]
  (pp/pprint-logical-block :prefix "<" :suffix ">"
    ((pp/formatter-out "~r") (.-n ^Countdown countdown))))

(defn -init [greeting]
  [[] greeting])

(defn -greet [this name]
  (str (.state ^closed.Greeter this) ", " name))

(defn -twice [n]
  (twice n))

(defn -main []
  (prn (total [(circle 1)])))

(load "shapes_more")
