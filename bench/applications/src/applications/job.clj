(ns applications.job
  "What the applications share."
  (:import (java.util Random)))

(defn run
  "Prints what work returns, then the milliseconds that it took, and ends the process."
  [work]
  (let [start (System/nanoTime)
        result (work)]
    (prn result)
    (println (/ (- (System/nanoTime) start) 1e6))
    (System/exit 0)))

(defn dice
  "Returns a function like rand-int that gives the same numbers in every process."
  []
  (let [random (Random. 1)]
    (fn [bound] (.nextInt random (int bound)))))

(defn pick
  "Like rand-nth, with the dice."
  [roll choices]
  (nth choices (roll (count choices))))
