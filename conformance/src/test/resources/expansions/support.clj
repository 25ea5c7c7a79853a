(ns expansions.support
  "What both implementations do with the samples."
  (:require [clojure.edn :as edn]
            [clojure.java.io :as io]))

(def standard-namespaces
  '[clojure.core clojure.core.protocols clojure.core.reducers clojure.core.server clojure.data clojure.datafy clojure.edn
    clojure.instant clojure.java.io clojure.java.process clojure.java.shell clojure.main clojure.math clojure.pprint
    clojure.reflect clojure.repl clojure.repl.deps clojure.set clojure.stacktrace clojure.string clojure.template
    clojure.test clojure.test.junit clojure.test.tap clojure.walk clojure.xml clojure.zip])

(apply require standard-namespaces)

(def macro-samples
  (edn/read-string (slurp (io/resource "expansions/samples.edn"))))

(defn in-new-namespace
  "Calls f in an empty namespace that refers core, and always has the same name."
  [f]
  (remove-ns 'sample)
  (binding [*ns* (create-ns 'sample)]
    (refer-clojure)
    (f)))

(defn outcome
  "Returns the printed value that evaluate gives for the form, or what it throws."
  [evaluate form]
  (try
    (in-new-namespace #(pr-str (evaluate form)))
    (catch Throwable e
      (str "threw " (last (take-while some? (iterate ex-cause e)))))))
