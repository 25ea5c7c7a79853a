;;; Arithmetic, comparison and the predicates on numbers.

(defn- fold-operands
  "Combines result with each of operands in turn. Macros do arithmetic before reduce exists."
  [operator result operands]
  (if operands
    (recur operator (operator result (first operands)) (next operands))
    result))

(defn- chain?
  "Returns true if related? holds from x to the first of operands, and so on to the last."
  [related? x operands]
  (if operands
    (let [y (first operands)]
      (if (related? x y)
        (recur related? y (next operands))
        false))
    true))

;;;; Arithmetic

(defn +
  "Returns the sum of the arguments, or 0 for none. Throws if a long overflows; +' does not."
  ([] 0)
  ([x] (cress.lang.Numbers/num x))
  ([x y] (cress.lang.Numbers/add x y))
  ([x y & more] (fold-operands + (cress.lang.Numbers/add x y) more)))

(defn *
  "Returns the product of the arguments, or 1 for none. Throws if a long overflows; *' does not."
  ([] 1)
  ([x] (cress.lang.Numbers/num x))
  ([x y] (cress.lang.Numbers/multiply x y))
  ([x y & more] (fold-operands * (cress.lang.Numbers/multiply x y) more)))

(defn -
  "Returns x less all the other arguments, or x negated if it is alone. Throws if a long overflows;
  -' does not."
  ([x] (cress.lang.Numbers/minus x))
  ([x y] (cress.lang.Numbers/minus x y))
  ([x y & more] (fold-operands - (cress.lang.Numbers/minus x y) more)))

(defn inc
  "Returns x plus one. Throws if a long overflows; inc' does not."
  [x]
  (cress.lang.Numbers/inc x))

(defn dec
  "Returns x minus one. Throws if a long overflows; dec' does not."
  [x]
  (cress.lang.Numbers/dec x))

(defn +'
  "Returns the sum of the arguments, or 0 for none. Gives a BigInt where a long would overflow; +
  throws."
  ([] 0)
  ([x] (cress.lang.Numbers/num x))
  ([x y] (cress.lang.Numbers/addP x y))
  ([x y & more] (fold-operands +' (cress.lang.Numbers/addP x y) more)))

(defn *'
  "Returns the product of the arguments, or 1 for none. Gives a BigInt where a long would overflow;
  * throws."
  ([] 1)
  ([x] (cress.lang.Numbers/num x))
  ([x y] (cress.lang.Numbers/multiplyP x y))
  ([x y & more] (fold-operands *' (cress.lang.Numbers/multiplyP x y) more)))

(defn -'
  "Returns x less all the other arguments, or x negated if it is alone. Gives a BigInt where a long
  would overflow; - throws."
  ([x] (cress.lang.Numbers/minusP x))
  ([x y] (cress.lang.Numbers/minusP x y))
  ([x y & more] (fold-operands -' (cress.lang.Numbers/minusP x y) more)))

(defn inc'
  "Returns x plus one. Gives a BigInt where a long would overflow; inc throws."
  [x]
  (cress.lang.Numbers/incP x))

(defn dec'
  "Returns x minus one. Gives a BigInt where a long would overflow; dec throws."
  [x]
  (cress.lang.Numbers/decP x))

(defn /
  "Returns x divided by all the other arguments, or the reciprocal of x if it is alone. Integers
  that do not divide evenly give a ratio."
  ([x] (cress.lang.Numbers/divide 1 x))
  ([x y] (cress.lang.Numbers/divide x y))
  ([x y & more] (fold-operands / (cress.lang.Numbers/divide x y) more)))

(defn quot
  "Returns num divided by div, truncated towards zero. Throws if div is zero."
  [num div]
  (cress.lang.Numbers/quotient num div))

(defn rem
  "Returns what quot leaves over, which has the sign of num. Throws if div is zero."
  [num div]
  (cress.lang.Numbers/remainder num div))

(defn mod
  "Returns num modulo div, which has the sign of div. Throws if div is zero."
  [num div]
  (cress.lang.Numbers/mod num div))

(defn abs
  "Returns the magnitude of a. Long/MIN_VALUE, having no positive long, is returned as it is."
  [a]
  (cress.lang.Numbers/abs a))

(defn max
  "Returns the largest argument, or NaN if any is NaN."
  ([x] x)
  ([x y] (cress.lang.Numbers/max x y))
  ([x y & more] (fold-operands max (cress.lang.Numbers/max x y) more)))

(defn min
  "Returns the smallest argument, or NaN if any is NaN."
  ([x] x)
  ([x y] (cress.lang.Numbers/min x y))
  ([x y & more] (fold-operands min (cress.lang.Numbers/min x y) more)))

(defmacro with-precision
  "Evaluates exprs with BigDecimal arithmetic rounded to precision significant digits. The exprs may
  begin with :rounding and the bare name of a java.math.RoundingMode; the default is HALF_UP.
  (with-precision 2 :rounding FLOOR (/ 2M 3)) ;=> 0.66M"
  [precision & exprs]
  (let [rounding? (= :rounding (first exprs))
        mode (if rounding? (first (next exprs)) 'HALF_UP)
        body (if rounding? (next (next exprs)) exprs)]
    `(clojure.core/binding [clojure.core/*math-context*
                            (java.math.MathContext. ~precision (. java.math.RoundingMode ~mode))]
       ~@body)))

;;;; Comparison

(defn <
  "Returns true if each argument is below the next. Any comparison with NaN is false."
  ([x] true)
  ([x y] (cress.lang.Numbers/lt x y))
  ([x y & more] (and (cress.lang.Numbers/lt x y) (chain? < y more))))

(defn <=
  "Returns true if no argument is above the next. Any comparison with NaN is false."
  ([x] true)
  ([x y] (cress.lang.Numbers/lte x y))
  ([x y & more] (and (cress.lang.Numbers/lte x y) (chain? <= y more))))

(defn >
  "Returns true if each argument is above the next. Any comparison with NaN is false."
  ([x] true)
  ([x y] (cress.lang.Numbers/gt x y))
  ([x y & more] (and (cress.lang.Numbers/gt x y) (chain? > y more))))

(defn >=
  "Returns true if no argument is below the next. Any comparison with NaN is false."
  ([x] true)
  ([x y] (cress.lang.Numbers/gte x y))
  ([x y & more] (and (cress.lang.Numbers/gte x y) (chain? >= y more))))

(defn ==
  "Returns true if the arguments have the same numeric value, whatever their types. Any comparison
  with NaN is false."
  ([x] true)
  ([x y] (cress.lang.Numbers/equiv x y))
  ([x y & more] (and (cress.lang.Numbers/equiv x y) (chain? == y more))))

;;;; Predicates

(defn zero?
  "Returns true if the number num is zero."
  [num]
  (cress.lang.Numbers/isZero num))

(defn pos?
  "Returns true if the number num is above zero."
  [num]
  (cress.lang.Numbers/isPos num))

(defn neg?
  "Returns true if the number num is below zero."
  [num]
  (cress.lang.Numbers/isNeg num))

(defn even?
  "Returns true if two divides n. Throws unless n is an integer."
  [n]
  (cress.lang.Numbers/isEven n))

(defn odd?
  "Returns true if two does not divide n. Throws unless n is an integer."
  [n]
  (if (cress.lang.Numbers/isEven n) false true))

(defn NaN?
  "Returns true if the number num is NaN."
  [num]
  (Double/isNaN num))

(defn infinite?
  "Returns true if the number num is infinite as a double."
  [num]
  (Double/isInfinite num))

(defn number?
  "Returns true if x is a java.lang.Number."
  [x]
  (instance? Number x))

(defn integer?
  "Returns true if n is an integer, of fixed or arbitrary precision."
  [n]
  (cress.lang.Numbers/isInteger n))

(defn int?
  "Returns true if x is a Long, Integer, Short or Byte."
  [x]
  (cress.lang.Numbers/isFixedInteger x))

(defn pos-int?
  "Returns true if x satisfies int? and is above zero."
  [x]
  (and (int? x) (pos? x)))

(defn neg-int?
  "Returns true if x satisfies int? and is below zero."
  [x]
  (and (int? x) (neg? x)))

(defn nat-int?
  "Returns true if x satisfies int? and is zero or above."
  [x]
  (and (int? x) (>= x 0)))

(defn double?
  "Returns true if x is a Double."
  [x]
  (instance? Double x))

(defn float?
  "Returns true if n is a Double or a Float."
  [n]
  (or (instance? Double n) (instance? Float n)))

(defn ratio?
  "Returns true if n is a ratio. An integer is not one."
  [n]
  (instance? cress.lang.Ratio n))

(defn decimal?
  "Returns true if n is a BigDecimal."
  [n]
  (instance? java.math.BigDecimal n))

(defn rational?
  "Returns true if n is exact: an integer, a ratio or a BigDecimal."
  [n]
  (or (integer? n) (ratio? n) (decimal? n)))
