(ns shop.clean
  (:require [clojure.data]
            [clojure.edn :as edn]
            [clojure.java.io :as io]
            [clojure.set :as set]
            [clojure.string :as text]
            [clojure.test :refer [deftest is]]
            [clojure.walk :refer [postwalk]]
            [shop.keys :as-alias keys]
            [shop.parts :as parts]
            [vendor.macros :as macros])
  (:import (java.io File)
           (java.util ArrayList Date UUID)
           (shop.parts Part)))

(defn- for-macro [])
(defn- in-template [])
(def ^:private for-test 1)

(macros/sloppy)
(macros/relies-on-caller)
(macros/call-on-nil inc)

(defmacro template [] `[(in-template) (set/union) (UUID/randomUUID)])

(comment (io/file "x"))

(defn unseen [logged elsewhere _ignored ^File hinted]
  (macros/when-debugging (println logged))
  #?(:cljs (text/trim elsewhere))
  [::keys/id Part hinted ^"Date" (clojure.data/diff 1 2)])

(defn guarded [xs]
  (loop [value "a" [x & more] xs]
    (some-> nil inc)
    (if more (recur x more) (inc value)))
  (doseq [x xs :let [y x]] y)
  (for [x xs, y x] y)
  [(+ "one") (int \a) (first "text") (format "%2$s %1$s %<s 100%%%n" 1 2) (.sort (ArrayList.) compare)])

(declare fib)
(defn fib [n] n)
(def fib (memoize fib))
(def area nil)
(defmulti area :shape)

(letfn [(^String label [] "")]
  [(label) #(map label [])])

(defn returns-text [] "no docstring")

(defprotocol Shape
  (size [shape unit]))

(defrecord Square [side]
  Shape
  (size [square _] 1))

(deftype Tally []
  clojure.lang.Counted
  (count [_] 0))

(count (Tally.))

(deftest expects-failure
  (is (thrown? ClassCastException (inc "1"))))

#_:cress/ignore
(defn excused [unused] (inc "1"))

(defn partly-excused [#_{:cress/ignore [:unused-parameter]} unused])
