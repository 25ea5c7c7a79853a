;;; Making numbers: from other numbers, from text and by chance.

;;;; Conversion

(defn ^Number num
  "Returns the number x, boxed."
  [x]
  (cress.lang.Numbers/num x))

(defn long
  "Returns the number or character x as a long, dropping any fraction. Throws if it does not fit."
  [x]
  (cress.runtime.numbers.Casts/longCast x))

(defn int
  "Returns the number or character x as an int, dropping any fraction. Throws if it does not fit."
  [x]
  (cress.runtime.numbers.Casts/intCast x))

(defn short
  "Returns the number or character x as a short, dropping any fraction. Throws if it does not fit."
  [x]
  (cress.runtime.numbers.Casts/shortCast x))

(defn byte
  "Returns the number or character x as a byte, dropping any fraction. Throws if it does not fit."
  [x]
  (cress.runtime.numbers.Casts/byteCast x))

(defn char
  "Returns the character whose UTF-16 code is x, or x if it is a character. Throws if there is
  none."
  [x]
  (cress.runtime.numbers.Casts/charCast x))

(defn double
  "Returns the number x as a double."
  [x]
  (cress.runtime.numbers.Casts/doubleCast x))

(defn float
  "Returns the number x as a float. Throws if it is too large for one."
  [x]
  (cress.runtime.numbers.Casts/floatCast x))

(defn boolean
  "Returns false if x is nil or false, and true for anything else."
  [x]
  (cress.runtime.numbers.Casts/booleanCast x))

(defn unchecked-long
  "Returns x as a long, as a Java cast would, with no check of its range."
  [x]
  (cress.runtime.numbers.Casts/uncheckedLongCast x))

(defn unchecked-int
  "Returns x as an int, as a Java cast would, with no check of its range."
  [x]
  (cress.runtime.numbers.Casts/uncheckedIntCast x))

(defn unchecked-short
  "Returns x as a short, as a Java cast would, with no check of its range."
  [x]
  (cress.runtime.numbers.Casts/uncheckedShortCast x))

(defn unchecked-byte
  "Returns x as a byte, as a Java cast would, with no check of its range."
  [x]
  (cress.runtime.numbers.Casts/uncheckedByteCast x))

(defn unchecked-char
  "Returns x as a char, as a Java cast would, with no check of its range."
  [x]
  (cress.runtime.numbers.Casts/uncheckedCharCast x))

(defn unchecked-double
  "Returns x as a double, as a Java cast would, with no check of its range."
  [x]
  (cress.runtime.numbers.Casts/uncheckedDoubleCast x))

(defn unchecked-float
  "Returns x as a float, as a Java cast would, with no check of its range."
  [x]
  (cress.runtime.numbers.Casts/uncheckedFloatCast x))

(defn ^cress.lang.BigInt bigint
  "Returns the number or string x as a BigInt, dropping any fraction."
  [x]
  (cress.runtime.numbers.Conversions/toBigInt x))

(defn ^java.math.BigInteger biginteger
  "Returns the number or string x as a java.math.BigInteger, dropping any fraction."
  [x]
  (cress.runtime.numbers.Conversions/toBigInteger x))

(defn ^java.math.BigDecimal bigdec
  "Returns the number or string x as a BigDecimal. Outside with-precision, throws for a ratio whose
  digits never end."
  [x]
  (cress.runtime.numbers.Conversions/toBigDecimal x))

(defn rationalize
  "Returns the ratio or integer that the printed digits of num spell: 0.1 gives 1/10."
  [num]
  (cress.lang.Numbers/rationalize num))

(defn ^java.math.BigInteger numerator
  "Returns the upper term of the ratio r."
  [r]
  (.-numerator ^cress.lang.Ratio r))

(defn ^java.math.BigInteger denominator
  "Returns the lower term of the ratio r."
  [r]
  (.-denominator ^cress.lang.Ratio r))

;;;; Parsing

(defn parse-long
  "Returns the long that the string s spells in decimal, with an optional sign, or nil if it spells
  none. Throws unless s is a string."
  ^java.lang.Long [s]
  (cress.runtime.text.Parsing/parseLong s))

(defn parse-double
  "Returns the double that the string s spells, as Double/valueOf reads it, or nil if it spells
  none. Throws unless s is a string."
  ^java.lang.Double [s]
  (cress.runtime.text.Parsing/parseDouble s))

(defn parse-boolean
  "Returns true for \"true\", false for \"false\" and nil for any other string. Throws unless s is
  a string."
  [s]
  (cress.runtime.text.Parsing/parseBoolean s))

(defn parse-uuid
  "Returns the UUID that the string s spells, or nil if it spells none. Throws unless s is a
  string."
  ^java.util.UUID [s]
  (cress.runtime.text.Parsing/parseUuid s))

;;;; Chance

(defn rand
  "Returns a random double from 0 up to but not including n, which defaults to 1. Not for secrets."
  ([]
   (cress.runtime.environment.Effects/untracked "draws a random number")
   (.nextDouble (java.util.concurrent.ThreadLocalRandom/current)))
  ([n] (* n (rand))))

(defn rand-int
  "Returns a random int from 0 up to but not including n."
  [n]
  (int (rand n)))

(defn rand-nth
  "Returns a random item of the sequential coll, at the cost of nth. Throws if coll is empty."
  [coll]
  (nth coll (rand-int (count coll))))

(defn ^java.util.UUID random-uuid
  "Returns a new version 4 UUID from a cryptographically strong generator."
  []
  (cress.runtime.environment.Effects/untracked "draws a random UUID")
  (java.util.UUID/randomUUID))
