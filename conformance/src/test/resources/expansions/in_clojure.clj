(ns expansions.in-clojure
  "Evaluates each sample, and Cress's expansion of it. Prints the outcomes that differ from Clojure's own."
  (:require [clojure.string :as str]
            [expansions.support :as support]))

(defn -main [file]
  (let [results (read-string (slurp file))]
    (doseq [{:keys [name form expansion outcomes]} results
            :let [expected (support/outcome eval form)]
            [way actual] (cond-> outcomes
                           expansion (assoc "expanded for Clojure" (support/outcome eval (read-string expansion))))
            :when (or (not= expected actual) (str/starts-with? expected "threw"))]
      (println name way "gives" actual "and not" expected))
    (println "compared" (count results)))
  (shutdown-agents))
