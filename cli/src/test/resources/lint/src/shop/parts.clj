(ns shop.parts
  (:require [clojure.set :as set]
            [clojure.string]))

(defrecord Part [])

(defn- shared [])

(defn secret [] (resolve 'shop.clean/for-test))

(load "parts/more")
