(ns applications.clojurescript
  "The ClojureScript compiler, on a program that requires some 20,000 lines of libraries."
  (:require [applications.job :as job]
            [cljs.build.api :as build]
            [clojure.java.io :as io]
            [clojure.string :as str])
  (:import (java.io File)
           (java.nio.file Files)
           (java.nio.file.attribute FileAttribute)))

(def program
  '(ns shop.main
     (:require [cljs.pprint] [cljs.reader] [cljs.spec.alpha] [cljs.test] [clojure.core.rrb-vector] [clojure.data]
               [clojure.data.avl] [clojure.math.combinatorics] [clojure.test.check] [clojure.tools.cli] [clojure.zip])))

(defn outline
  "Returns the names that a compiled file defines. The rest has generated names, which differ between runs."
  [file]
  (sort (re-seq #"(?m)^[a-z][\w.]+(?= = )" (str/replace (slurp file) #"\d+" ""))))

(defn work []
  (let [folder (.toFile (Files/createTempDirectory "clojurescript" (make-array FileAttribute 0)))
        source (io/file folder "src" "shop" "main.cljs")
        output (io/file folder "out")]
    (io/make-parents source)
    (spit source (pr-str program))
    (build/build (str (io/file folder "src")) {:output-dir (str output) :output-to (str (io/file output "main.js"))
                                      :optimizations :none :aot-cache false})
    (let [compiled (filter #(.exists (io/file (str % ".map"))) (file-seq output))
          result [(count compiled) (hash (set (map outline compiled)))]]
      (run! #(.delete ^File %) (reverse (file-seq folder)))
      result)))

(defn -main []
  (job/run work))
