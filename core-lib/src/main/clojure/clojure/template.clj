(ns clojure.template
  "Repeats an expression with different forms substituted into it."
  (:require [clojure.walk :as walk]))

(defn apply-template
  "Returns the form expr with each symbol of the vector argv replaced, wherever
  it appears, by the corresponding one of values.
  (apply-template '[x] '(+ x x) '[2]) ;=> (+ 2 2)"
  [argv expr values]
  (assert (and (vector? argv) (every? symbol? argv))
          "the parameters of a template must be a vector of symbols")
  (walk/postwalk-replace (zipmap argv values) expr))

(defmacro do-template
  "Expands to a do that holds a copy of expr for each group of values, with the
  group substituted for the symbols in argv.
  (do-template [k v] (def k v) a 1 b 2) is (do (def a 1) (def b 2))."
  [argv expr & values]
  (cons 'do (for [group (partition (count argv) values)]
              (apply-template argv expr group))))
