;;; Operations on the bits of machine integers.

(defn bit-and
  "Returns the long whose bits are those set in every argument."
  ([x y] (cress.lang.Numbers/and x y))
  ([x y & more] (fold-operands bit-and (cress.lang.Numbers/and x y) more)))

(defn bit-or
  "Returns the long whose bits are those set in any argument."
  ([x y] (cress.lang.Numbers/or x y))
  ([x y & more] (fold-operands bit-or (cress.lang.Numbers/or x y) more)))

(defn bit-xor
  "Returns the long whose bits are those set in an odd number of the arguments."
  ([x y] (cress.lang.Numbers/xor x y))
  ([x y & more] (fold-operands bit-xor (cress.lang.Numbers/xor x y) more)))

(defn bit-and-not
  "Returns the long whose bits are those set in x and in none of the other arguments."
  ([x y] (cress.lang.Numbers/andNot x y))
  ([x y & more] (fold-operands bit-and-not (cress.lang.Numbers/andNot x y) more)))

(defn bit-not
  "Returns x with all 64 bits inverted."
  [x]
  (cress.lang.Numbers/not x))

(defn bit-shift-left
  "Returns x shifted left by n bits, n being taken modulo 64."
  [x n]
  (cress.lang.Numbers/shiftLeft x n))

(defn bit-shift-right
  "Returns x shifted right by n bits, keeping its sign; n is taken modulo 64."
  [x n]
  (cress.lang.Numbers/shiftRight x n))

(defn unsigned-bit-shift-right
  "Returns x shifted right by n bits, filling with zeros; n is taken modulo 64."
  [x n]
  (cress.lang.Numbers/unsignedShiftRight x n))

(defn bit-set
  "Returns x with bit n on. Bit 0 is the lowest."
  [x n]
  (cress.lang.Numbers/setBit x n))

(defn bit-clear
  "Returns x with bit n off. Bit 0 is the lowest."
  [x n]
  (cress.lang.Numbers/clearBit x n))

(defn bit-flip
  "Returns x with bit n inverted. Bit 0 is the lowest."
  [x n]
  (cress.lang.Numbers/flipBit x n))

(defn bit-test
  "Returns true if bit n of x is on. Bit 0 is the lowest."
  [x n]
  (cress.lang.Numbers/testBit x n))

;;;; Arithmetic that wraps around

(defn unchecked-add
  "Returns x plus y, wrapping around if a long overflows."
  [x y]
  (cress.lang.Numbers/unchecked_add x y))

(defn unchecked-subtract
  "Returns x minus y, wrapping around if a long overflows."
  [x y]
  (cress.lang.Numbers/unchecked_minus x y))

(defn unchecked-multiply
  "Returns x times y, wrapping around if a long overflows."
  [x y]
  (cress.lang.Numbers/unchecked_multiply x y))

(defn unchecked-negate
  "Returns x negated, wrapping around if a long overflows."
  [x]
  (cress.lang.Numbers/unchecked_minus x))

(defn unchecked-inc
  "Returns x plus one, wrapping around if a long overflows."
  [x]
  (cress.lang.Numbers/unchecked_inc x))

(defn unchecked-dec
  "Returns x minus one, wrapping around if a long overflows."
  [x]
  (cress.lang.Numbers/unchecked_dec x))

(defn unchecked-add-int
  "Returns x plus y in 32-bit arithmetic, wrapping around on overflow."
  [x y]
  (cress.lang.Numbers/unchecked_int_add x y))

(defn unchecked-subtract-int
  "Returns x minus y in 32-bit arithmetic, wrapping around on overflow."
  [x y]
  (cress.lang.Numbers/unchecked_int_subtract x y))

(defn unchecked-multiply-int
  "Returns x times y in 32-bit arithmetic, wrapping around on overflow."
  [x y]
  (cress.lang.Numbers/unchecked_int_multiply x y))

(defn unchecked-negate-int
  "Returns x negated in 32-bit arithmetic, wrapping around on overflow."
  [x]
  (cress.lang.Numbers/unchecked_int_negate x))

(defn unchecked-inc-int
  "Returns x plus one in 32-bit arithmetic, wrapping around on overflow."
  [x]
  (cress.lang.Numbers/unchecked_int_inc x))

(defn unchecked-dec-int
  "Returns x minus one in 32-bit arithmetic, wrapping around on overflow."
  [x]
  (cress.lang.Numbers/unchecked_int_dec x))

(defn unchecked-divide-int
  "Returns the truncated quotient of x by y in 32-bit arithmetic, wrapping around on overflow."
  [x y]
  (cress.lang.Numbers/unchecked_int_divide x y))

(defn unchecked-remainder-int
  "Returns the remainder of x by y in 32-bit arithmetic, which has the sign of x."
  [x y]
  (cress.lang.Numbers/unchecked_int_remainder x y))
