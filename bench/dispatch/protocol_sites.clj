;; One protocol with several implementations, where each call site sees only one of them.
(ns bench.protocol-sites)

(defprotocol Vector
  (add [a b])
  (norm [a]))

(defrecord Plane [^double x ^double y]
  Vector
  (add [_ other] (Plane. (+ x (.x ^Plane other)) (+ y (.y ^Plane other))))
  (norm [_] (+ (* x x) (* y y))))

(deftype Line [^double x]
  Vector
  (add [_ other] (Line. (+ x (.x ^Line other))))
  (norm [_] (* x x)))

(deftype Steps [^long n]
  Vector
  (add [_ other] (Steps. (+ n (.n ^Steps other))))
  (norm [_] (double n)))

(defmacro defwalk [name start step]
  `(defn ~name []
     (loop [i# 0, position# ~start, total# 0.0]
       (if (< i# 2000000)
         (recur (inc i#) (add position# ~step) (+ total# (double (norm position#))))
         total#))))

(defwalk walk-plane (Plane. 0 0) (Plane. 1 2))
(defwalk walk-line (Line. 0) (Line. 1))
(defwalk walk-steps (Steps. 0) (Steps. 1))

(defn work []
  (+ (walk-plane) (walk-line) (walk-steps)))
