(ns expansions.in-cress
  "Expands each sample, and writes what Clojure is to compare to the file that is given. Prints what is amiss."
  (:require [clojure.string :as str]
            [clojure.tools.analyzer.jvm :as analyzer]
            [clojure.walk :as walk]
            [expansions.support :as support]))

(defn- publics-with [flag]
  (for [ns support/standard-namespaces
        [name var] (ns-publics ns)
        :when (flag (meta var))]
    (if (= ns 'clojure.core) name (symbol var))))

(defn- inline-sample
  "Returns a call of the inlined function, whose value prints alike everywhere."
  [function]
  (let [text (name function)]
    (cond
      (str/ends-with? text "-array") `(vec (~function 2))
      (re-matches #"(boolean|byte|char|short|int|long|float|double)s" text)
      `(vec (~function (~(symbol (str/replace text #"s$" "-array")) 2)))

      :else
      (case function
        aclone '(vec (aclone (int-array 2)))
        aget '(aget (int-array 2) 1)
        alength '(alength (int-array 2))
        aset '(aset (long-array 2) 1 5)
        count '(count [1])
        (get nth) (list function [1] 0)
        (NaN? infinite?) (list function 1.5)
        (if ((:inline-arities (meta (resolve function))) 2)
          (list function 7 2)
          (list function 65))))))

(defn- expand-uses
  "Expands by one step each call of the macro or inlined function in the form."
  [name form]
  (let [inline (:inline (meta (resolve name)))]
    (walk/postwalk #(cond
                      (not (and (seq? %) (= name (first %)))) %
                      inline (apply inline (rest %))
                      :else (macroexpand-1 %))
                   form)))

(defn- expand-in-turn
  "As expand-uses, but evaluates each part of a do before it expands the next, as a compiler does."
  [name form]
  (if (and (seq? form) (= 'do (first form)))
    (cons 'do (mapv #(doto (expand-uses name %) eval) (rest form)))
    (expand-uses name form)))

(defn- examine [name form]
  (let [expansion (support/in-new-namespace #(expand-in-turn name form))
        text (binding [*print-meta* true] (pr-str expansion))]
    (when (= form expansion)
      (println name "is not used by its sample"))
    (when-let [foreign (re-find #"cress\.[\w.]+" text)]
      (println name "names" foreign))
    {:name name
     :form form
     :expansion (when-not (:here (meta form)) text)
     :outcomes {"compiled by Cress" (support/outcome eval form)
                "walked by tools.analyzer" (support/outcome #(:result (analyzer/analyze+eval %)) form)}}))

(defn -main [file]
  (doseq [name (remove support/macro-samples (publics-with :macro))]
    (println name "has no sample"))
  (let [samples (concat support/macro-samples (map (juxt identity inline-sample) (publics-with :inline)))
        results (mapv #(apply examine %) samples)]
    (spit file (binding [*print-meta* true] (pr-str results)))))
