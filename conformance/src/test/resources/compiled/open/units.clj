(ns units)

(defprotocol Measured
  (metres [this]))

(defrecord Feet [^long n]
  Measured
  (metres [_] (* n 0.25)))

(deftype Tally [^:unsynchronized-mutable n label]
  clojure.lang.IDeref
  (deref [_] (set! n (inc n))))

(defn scaled ^double [^double x ^long factor]
  (* x factor))

(defn snake_and-dash? [first-arg & more]
  [first-arg more])

(def renamed (fn other-name [x] [:renamed x]))

(defmacro compiler-name []
  (if (resolve 'cress.lang.RT) :source :classes))

(defn loaded-from []
  (compiler-name))
