(ns clojure.math
  "The functions of java.lang.Math, on unboxed longs and doubles. Angles are in radians. An argument
  outside a function's domain gives NaN.")

(def ^:const ^{:tag 'double} E
  "The base of the natural logarithm."
  2.718281828459045)

(def ^:const ^{:tag 'double} PI
  "Half a turn, in radians."
  3.141592653589793)

(defn sin
  "Returns the sine of the angle a."
  ^double [^double a]
  (Math/sin a))

(defn cos
  "Returns the cosine of the angle a."
  ^double [^double a]
  (Math/cos a))

(defn tan
  "Returns the tangent of the angle a."
  ^double [^double a]
  (Math/tan a))

(defn asin
  "Returns the angle from -pi/2 to pi/2 whose sine is a."
  ^double [^double a]
  (Math/asin a))

(defn acos
  "Returns the angle from 0 to pi whose cosine is a."
  ^double [^double a]
  (Math/acos a))

(defn atan
  "Returns the angle from -pi/2 to pi/2 whose tangent is a."
  ^double [^double a]
  (Math/atan a))

(defn atan2
  "Returns the angle from -pi to pi between the x axis and the point (x, y)."
  ^double [^double y ^double x]
  (Math/atan2 y x))

(defn sinh
  "Returns the hyperbolic sine of x."
  ^double [^double x]
  (Math/sinh x))

(defn cosh
  "Returns the hyperbolic cosine of x."
  ^double [^double x]
  (Math/cosh x))

(defn tanh
  "Returns the hyperbolic tangent of x."
  ^double [^double x]
  (Math/tanh x))

(defn to-radians
  "Returns the angle of deg degrees in radians."
  ^double [^double deg]
  (Math/toRadians deg))

(defn to-degrees
  "Returns the angle of r radians in degrees."
  ^double [^double r]
  (Math/toDegrees r))

(defn exp
  "Returns e to the power a."
  ^double [^double a]
  (Math/exp a))

(defn expm1
  "Returns e to the power x, less one; accurate even when x is near zero."
  ^double [^double x]
  (Math/expm1 x))

(defn log
  "Returns the natural logarithm of a."
  ^double [^double a]
  (Math/log a))

(defn log10
  "Returns the logarithm of a to base ten."
  ^double [^double a]
  (Math/log10 a))

(defn log1p
  "Returns the natural logarithm of one plus x; accurate even when x is near zero."
  ^double [^double x]
  (Math/log1p x))

(defn pow
  "Returns a to the power b."
  ^double [^double a ^double b]
  (Math/pow a b))

(defn sqrt
  "Returns the square root of a."
  ^double [^double a]
  (Math/sqrt a))

(defn cbrt
  "Returns the cube root of a."
  ^double [^double a]
  (Math/cbrt a))

(defn hypot
  "Returns the distance from the origin to (x, y), without overflow on the way."
  ^double [^double x ^double y]
  (Math/hypot x y))

(defn ceil
  "Returns the least whole double that is not below a."
  ^double [^double a]
  (Math/ceil a))

(defn floor
  "Returns the greatest whole double that is not above a."
  ^double [^double a]
  (Math/floor a))

(defn rint
  "Returns the whole double nearest to a; a tie goes to the even one."
  ^double [^double a]
  (Math/rint a))

(defn signum
  "Returns -1.0 or 1.0 as d is negative or positive, and d itself if it is zero or NaN."
  ^double [^double d]
  (Math/signum d))

(defn copy-sign
  "Returns magnitude with the sign of sign."
  ^double [^double magnitude ^double sign]
  (Math/copySign magnitude sign))

(defn ulp
  "Returns the gap between d and the next double farther from zero."
  ^double [^double d]
  (Math/ulp d))

(defn next-after
  "Returns the double beside start on the side of direction."
  ^double [^double start ^double direction]
  (Math/nextAfter start direction))

(defn next-up
  "Returns the least double above d."
  ^double [^double d]
  (Math/nextUp d))

(defn next-down
  "Returns the greatest double below d."
  ^double [^double d]
  (Math/nextDown d))

(defn IEEE-remainder
  "Returns dividend less the nearest whole multiple of divisor, as IEEE 754 defines it."
  ^double [^double dividend ^double divisor]
  (Math/IEEEremainder dividend divisor))

(defn round
  "Returns the long nearest to a; a tie goes up. NaN gives 0, and a value out of range the nearest
  limit."
  ^long [^double a]
  (Math/round a))

(defn add-exact
  "Returns x plus y. Throws ArithmeticException if a long overflows."
  ^long [^long x ^long y]
  (Math/addExact x y))

(defn subtract-exact
  "Returns x minus y. Throws ArithmeticException if a long overflows."
  ^long [^long x ^long y]
  (Math/subtractExact x y))

(defn multiply-exact
  "Returns x times y. Throws ArithmeticException if a long overflows."
  ^long [^long x ^long y]
  (Math/multiplyExact x y))

(defn increment-exact
  "Returns a plus one. Throws ArithmeticException if a long overflows."
  ^long [^long a]
  (Math/incrementExact a))

(defn decrement-exact
  "Returns a minus one. Throws ArithmeticException if a long overflows."
  ^long [^long a]
  (Math/decrementExact a))

(defn negate-exact
  "Returns a negated. Throws ArithmeticException if a long overflows."
  ^long [^long a]
  (Math/negateExact a))

(defn floor-div
  "Returns x divided by y, rounded towards negative infinity."
  ^long [^long x ^long y]
  (Math/floorDiv x y))

(defn floor-mod
  "Returns what floor-div leaves over, which has the sign of y."
  ^long [^long x ^long y]
  (Math/floorMod x y))

(defn get-exponent
  "Returns the unbiased binary exponent of d."
  {:tag 'int}
  [^double d]
  (Math/getExponent d))

(defn scalb
  "Returns d times two to the power scaleFactor."
  ^double [^double d scaleFactor]
  (Math/scalb d (int scaleFactor)))

(defn random
  "Returns a random double from 0.0 up to but not including 1.0."
  ^double []
  (rand))
