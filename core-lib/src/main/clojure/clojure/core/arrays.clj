;;; Java arrays.

;;;; Making arrays

(defn long-array
  "Returns an array of longs, given its size or its items. With two arguments, fills size elements
  with one number, or with as many items of a sequence as there are."
  ([size-or-seq] (cress.runtime.arrays.ArrayFactory/longArray size-or-seq))
  ([size init-val-or-seq] (cress.runtime.arrays.ArrayFactory/longArray size init-val-or-seq)))

(defn int-array
  "Returns an array of ints, given its size or its items. With two arguments, fills size elements
  with one number, or with as many items of a sequence as there are."
  ([size-or-seq] (cress.runtime.arrays.ArrayFactory/intArray size-or-seq))
  ([size init-val-or-seq] (cress.runtime.arrays.ArrayFactory/intArray size init-val-or-seq)))

(defn short-array
  "Returns an array of shorts, given its size or its items. With two arguments, fills size elements
  with one Short, or with as many items of a sequence as there are."
  ([size-or-seq] (cress.runtime.arrays.ArrayFactory/shortArray size-or-seq))
  ([size init-val-or-seq] (cress.runtime.arrays.ArrayFactory/shortArray size init-val-or-seq)))

(defn byte-array
  "Returns an array of bytes, given its size or its items. With two arguments, fills size elements
  with one Byte, or with as many items of a sequence as there are."
  ([size-or-seq] (cress.runtime.arrays.ArrayFactory/byteArray size-or-seq))
  ([size init-val-or-seq] (cress.runtime.arrays.ArrayFactory/byteArray size init-val-or-seq)))

(defn char-array
  "Returns an array of chars, given its size or its items. With two arguments, fills size elements
  with one character, or with as many items of a sequence as there are."
  ([size-or-seq] (cress.runtime.arrays.ArrayFactory/charArray size-or-seq))
  ([size init-val-or-seq] (cress.runtime.arrays.ArrayFactory/charArray size init-val-or-seq)))

(defn double-array
  "Returns an array of doubles, given its size or its items. With two arguments, fills size
  elements with one number, or with as many items of a sequence as there are."
  ([size-or-seq] (cress.runtime.arrays.ArrayFactory/doubleArray size-or-seq))
  ([size init-val-or-seq] (cress.runtime.arrays.ArrayFactory/doubleArray size init-val-or-seq)))

(defn float-array
  "Returns an array of floats, given its size or its items. With two arguments, fills size elements
  with one number, or with as many items of a sequence as there are."
  ([size-or-seq] (cress.runtime.arrays.ArrayFactory/floatArray size-or-seq))
  ([size init-val-or-seq] (cress.runtime.arrays.ArrayFactory/floatArray size init-val-or-seq)))

(defn boolean-array
  "Returns an array of booleans, given its size or its items. With two arguments, fills size
  elements with one boolean, or with as many items of a sequence as there are."
  ([size-or-seq] (cress.runtime.arrays.ArrayFactory/booleanArray size-or-seq))
  ([size init-val-or-seq] (cress.runtime.arrays.ArrayFactory/booleanArray size init-val-or-seq)))

(defn object-array
  "Returns an array of objects, given its size or its items."
  [size-or-seq]
  (cress.lang.RT/object_array size-or-seq))

(defn into-array
  "Returns an array of the items of aseq. Its element type is type, which may be primitive
  (Long/TYPE); else the class of the first item; else Object."
  ([aseq] (cress.lang.RT/seqToTypedArray (seq aseq)))
  ([type aseq] (cress.lang.RT/seqToTypedArray type (seq aseq))))

(defn make-array
  "Returns an array of the class type with the given dimensions, filled with nil, zero or false."
  ([type len] (java.lang.reflect.Array/newInstance ^Class type (int len)))
  ([type dim & more-dims]
   (java.lang.reflect.Array/newInstance ^Class type (int-array (cons dim more-dims)))))

(defn ^"[[Ljava.lang.Object;" to-array-2d
  "Returns an array that holds an object array for each collection in coll. Their lengths may
  differ."
  [^java.util.Collection coll]
  (into-array (class (object-array 0)) (map to-array (.toArray coll))))

(defn aclone
  "Returns a shallow copy of array."
  [array]
  (cress.runtime.values.ArrayAccess/aclone array))

;;;; Reading and writing

(defn alength
  "Returns the number of elements in array."
  [array]
  (cress.runtime.values.ArrayAccess/alength array))

(defn aget
  "Returns the element of array at idx. Further indices reach into nested arrays."
  ([array idx] (cress.runtime.values.ArrayAccess/aget array (int (num idx))))
  ([array idx & idxs] (apply aget (aget array idx) idxs)))

(defn aset
  "Stores val in array at idx and returns val. Further indices reach into nested arrays."
  ([array idx val]
   (java.lang.reflect.Array/set array idx val)
   val)
  ([array idx idx2 & idxv] (apply aset (aget array idx) idx2 idxv)))

(defn aset-long
  "Stores val, converted by long, in array at idx, and returns val. Further indices reach into
  nested arrays."
  ([array idx val]
   (java.lang.reflect.Array/setLong array idx (long val))
   val)
  ([array idx idx2 & idxv] (apply aset-long (aget array idx) idx2 idxv)))

(defn aset-int
  "Stores val, converted by int, in array at idx, and returns val. Further indices reach into
  nested arrays."
  ([array idx val]
   (java.lang.reflect.Array/setInt array idx (int val))
   val)
  ([array idx idx2 & idxv] (apply aset-int (aget array idx) idx2 idxv)))

(defn aset-short
  "Stores val, converted by short, in array at idx, and returns val. Further indices reach into
  nested arrays."
  ([array idx val]
   (java.lang.reflect.Array/setShort array idx (short val))
   val)
  ([array idx idx2 & idxv] (apply aset-short (aget array idx) idx2 idxv)))

(defn aset-byte
  "Stores val, converted by byte, in array at idx, and returns val. Further indices reach into
  nested arrays."
  ([array idx val]
   (java.lang.reflect.Array/setByte array idx (byte val))
   val)
  ([array idx idx2 & idxv] (apply aset-byte (aget array idx) idx2 idxv)))

(defn aset-char
  "Stores val, converted by char, in array at idx, and returns val. Further indices reach into
  nested arrays."
  ([array idx val]
   (java.lang.reflect.Array/setChar array idx (char val))
   val)
  ([array idx idx2 & idxv] (apply aset-char (aget array idx) idx2 idxv)))

(defn aset-double
  "Stores val, converted by double, in array at idx, and returns val. Further indices reach into
  nested arrays."
  ([array idx val]
   (java.lang.reflect.Array/setDouble array idx (double val))
   val)
  ([array idx idx2 & idxv] (apply aset-double (aget array idx) idx2 idxv)))

(defn aset-float
  "Stores val, converted by float, in array at idx, and returns val. Further indices reach into
  nested arrays."
  ([array idx val]
   (java.lang.reflect.Array/setFloat array idx (float val))
   val)
  ([array idx idx2 & idxv] (apply aset-float (aget array idx) idx2 idxv)))

(defn aset-boolean
  "Stores val, converted by boolean, in array at idx, and returns val. Further indices reach into
  nested arrays."
  ([array idx val]
   (java.lang.reflect.Array/setBoolean array idx (boolean val))
   val)
  ([array idx idx2 & idxv] (apply aset-boolean (aget array idx) idx2 idxv)))

;;;; Types

(defn longs
  "Returns xs, known to the compiler as an array of longs. Throws if it is something else."
  [xs]
  (cress.runtime.values.ArrayAccess/longs xs))

(defn ints
  "Returns xs, known to the compiler as an array of ints. Throws if it is something else."
  [xs]
  (cress.runtime.values.ArrayAccess/ints xs))

(defn shorts
  "Returns xs, known to the compiler as an array of shorts. Throws if it is something else."
  [xs]
  (cress.runtime.values.ArrayAccess/shorts xs))

(defn bytes
  "Returns xs, known to the compiler as an array of bytes. Throws if it is something else."
  [xs]
  (cress.runtime.values.ArrayAccess/bytes xs))

(defn chars
  "Returns xs, known to the compiler as an array of chars. Throws if it is something else."
  [xs]
  (cress.runtime.values.ArrayAccess/chars xs))

(defn doubles
  "Returns xs, known to the compiler as an array of doubles. Throws if it is something else."
  [xs]
  (cress.runtime.values.ArrayAccess/doubles xs))

(defn floats
  "Returns xs, known to the compiler as an array of floats. Throws if it is something else."
  [xs]
  (cress.runtime.values.ArrayAccess/floats xs))

(defn booleans
  "Returns xs, known to the compiler as an array of booleans. Throws if it is something else."
  [xs]
  (cress.runtime.values.ArrayAccess/booleans xs))

(defn bytes?
  "Returns true if x is an array of bytes."
  [x]
  (instance? byte/1 x))

;;;; Loops

(defmacro amap
  "Returns a copy of the array a in which each element is the value of expr, evaluated with idx bound
  to the element's index and ret to the copy."
  [a idx ret expr]
  `(let [source# ~a
         length# (alength source#)
         ~ret (aclone source#)]
     (dotimes [~idx length#]
       (aset ~ret ~idx ~expr))
     ~ret))

(defmacro areduce
  "Evaluates expr once for each index of the array a, with idx bound to the index and ret to the
  previous value, at first init. Returns the last value."
  [a idx ret init expr]
  `(let [length# (alength ~a)]
     (loop [~idx 0
            ~ret ~init]
       (if (>= ~idx length#)
         ~ret
         (recur (unchecked-inc ~idx) ~expr)))))
