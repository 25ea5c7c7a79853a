;;; Truth, equality, the first steps along a sequence, metadata and names.

(defn identity
  "Returns x."
  [x]
  x)

(defn instance?
  "Returns true if x is an instance of the class c."
  [^Class c x]
  (cress.compiler.host.FunctionClasses/isInstance c x))

(defn identical?
  "Returns true if x and y are the same object."
  [x y]
  (cress.lang.Util/identical x y))

(defn not
  "Returns true if x is nil or false, and false for anything else."
  {:tag Boolean}
  [x]
  (if x false true))

(defn nil?
  "Returns true if x is nil."
  {:tag Boolean}
  [x]
  (cress.lang.Util/identical x nil))

(defn some?
  "Returns true if x is anything but nil, even false."
  {:tag Boolean}
  [x]
  (if (nil? x) false true))

(defn true?
  "Returns true if x is the value true itself, not just truthy."
  {:tag Boolean}
  [x]
  (identical? x true))

(defn false?
  "Returns true if x is the value false itself, so not for nil."
  {:tag Boolean}
  [x]
  (identical? x false))

(defn any?
  "Returns true, whatever x is."
  {:tag Boolean}
  [x]
  true)

(defn first
  "Returns the first item of coll, or nil if it has none."
  [coll]
  (cress.lang.RT/first coll))

(defn next
  "Returns a sequence of the items of coll after the first, or nil if there
  are none. Realizes the second item to find out; rest does not."
  {:tag cress.lang.ISeq}
  [coll]
  (cress.lang.RT/next coll))

(defn rest
  "Returns a sequence of the items of coll after the first. It may be empty,
  but is never nil."
  {:tag cress.lang.ISeq}
  [coll]
  (cress.lang.RT/more coll))

(defn second
  "Returns the second item of x, or nil if it has none."
  [x]
  (cress.lang.RT/second x))

(defn ffirst
  "Returns the first item of the first item of x."
  [x]
  (first (first x)))

(defn nfirst
  "Returns what next gives for the first item of x."
  [x]
  (next (first x)))

(defn fnext
  "Returns the item that follows the first in x, as second does."
  [x]
  (first (next x)))

(defn nnext
  "Returns a sequence of the items of x after the second, or nil if there are none."
  [x]
  (next (next x)))

(defn conj
  "Returns coll with the items added where that is cheapest: at the end of a
  vector, at the front of a list or sequence. A map takes entries, pairs or
  maps. A nil coll acts as an empty list; no arguments give []."
  {:arglists '([] [coll] [coll x] [coll x & xs])}
  ([] [])
  ([coll] coll)
  ([coll x] (cress.lang.RT/conj ^Object coll x))
  ([coll x y] (cress.lang.RT/conj ^Object (cress.lang.RT/conj ^Object coll x) y))
  ([coll x y & more]
   (loop [coll (conj coll x y)
          more more]
     (if more
       (recur (conj coll (first more)) (next more))
       coll))))

(defn =
  "Returns true if all the arguments are equal. Collections are compared by
  their contents, and numbers by value within a category: 1 equals 1N, but
  not 1.0 (see ==). Works on nil."
  ([x] true)
  ([x y] (cress.lang.Util/equiv x y))
  ([x y & more]
   (loop [x x
          y y
          more more]
     (if (cress.lang.Util/equiv x y)
       (if more
         (recur y (first more) (next more))
         true)
       false))))

(defn not=
  "Returns true unless all the arguments are equal, as = sees it."
  {:tag Boolean}
  ([x] false)
  ([x y] (if (cress.lang.Util/equiv x y) false true))
  ([x y & more] (not (apply = x y more))))

(defn compare
  "Returns a negative number, zero or a positive number as x comes before,
  with or after y. nil comes first, numbers of all types compare by value, and
  anything else must be Comparable with the other."
  [x y]
  (cress.lang.Util/compare x y))

(defn hash
  "Returns a hash of x that is the same for values that are =, which Java's
  hashCode is not."
  [x]
  (cress.lang.Util/hasheq x))

(defn hash-combine
  "Returns the hash x mixed with the Java hash code of y."
  [x y]
  (cress.lang.Util/hashCombine x (cress.lang.Util/hash y)))

(defn mix-collection-hash
  "Returns the final hash of a collection of count items whose hashes combine
  to hash-basis."
  ^long [^long hash-basis ^long count]
  (cress.lang.RT/longCast
   (cress.lang.Murmur3/mixCollHash (cress.lang.RT/intCast hash-basis) (cress.lang.RT/intCast count))))

(defn hash-ordered-coll
  "Returns the hash that a vector of the items of the Iterable coll would have."
  ^long [coll]
  (cress.lang.RT/longCast (cress.lang.Murmur3/hashOrdered ^Iterable coll)))

(defn hash-unordered-coll
  "Returns the hash that a set of the items of the Iterable coll would have.
  For a map, the items are its entries."
  ^long [coll]
  (cress.lang.RT/longCast (cress.lang.Murmur3/hashUnordered ^Iterable coll)))

(defn meta
  "Returns the metadata map of obj, or nil if it has none."
  [obj]
  (cress.lang.RT/meta obj))

(defn vary-meta
  "Returns a value equal to obj whose metadata is (apply f (meta obj) args)."
  [obj f & args]
  (with-meta obj (apply f (meta obj) args)))

(defn class
  "Returns the class of x, or nil for nil."
  ^Class [x]
  (cress.compiler.host.FunctionClasses/classOf x))

(defn type
  "Returns the :type in the metadata of x if there is one, else its class."
  [x]
  (let [declared (:type (meta x))]
    (if declared declared (class x))))

(defn cast
  "Returns x if it is nil or an instance of the class c, and otherwise throws
  ClassCastException."
  [^Class c x]
  (.cast c x))

(defn name
  "Returns the name of a keyword or symbol as a string, without its namespace.
  A string is returned as it is."
  {:tag String}
  [x]
  (cress.runtime.text.Identifiers/name x))

(defn namespace
  "Returns the namespace of a keyword or symbol as a string, or nil if it has none."
  {:tag String}
  [^cress.lang.Named x]
  (.getNamespace x))

(defn symbol
  "Returns the symbol for a string, keyword, symbol or var, or the one with the
  namespace ns (a string or nil) and the given name."
  {:tag cress.lang.Symbol}
  ([name] (cress.runtime.text.Identifiers/symbol name))
  ([ns name] (cress.lang.Symbol/intern ^String ns ^String name)))

(defn keyword
  "Returns the keyword for a string, symbol or keyword (nil for anything else),
  or the one with the namespace ns (a string or nil) and the given name. The
  colon is not part of the name."
  {:tag cress.lang.Keyword}
  ([name] (cress.runtime.text.Identifiers/keyword name))
  ([ns name] (cress.lang.Keyword/intern ^String ns ^String name)))

(defn find-keyword
  "Like keyword, but returns nil rather than create a keyword that is not in use."
  {:tag cress.lang.Keyword}
  ([name] (cress.runtime.text.Identifiers/findKeyword name))
  ([ns name] (cress.lang.Keyword/find ^String ns ^String name)))

(defn gensym
  "Returns a new symbol named by prefix-string (G__ by default) and a unique number."
  ([] (gensym "G__"))
  ([prefix-string] (cress.runtime.text.Identifiers/gensym prefix-string)))

(defn list*
  "Returns a sequence of the leading arguments followed by the items of the last,
  which must be seqable, or nil if that makes no items."
  ([args] (seq args))
  ([a args] (cons a args))
  ([a b args] (cons a (cons b args)))
  ([a b c args] (cons a (cons b (cons c args))))
  ([a b c d & more] (list* a b c (cons d (cress.runtime.functions.Apply/spread ^cress.lang.ISeq more)))))

(defn empty?
  "Returns true if coll has no items. Also takes a transient. To test for the
  opposite, use (seq coll)."
  [coll]
  (if (instance? cress.lang.Counted coll)
    (cress.lang.Util/equiv (cress.lang.RT/longCast (.count ^cress.lang.Counted coll)) 0)
    (nil? (seq coll))))

(defn to-array
  "Returns an array of Objects that holds the items of coll."
  {:tag "[Ljava.lang.Object;"}
  [coll]
  (cress.lang.RT/toArray coll))

(def ^{:doc "What ~form is read as a call to, outside a syntax-quote. It has no value."}
  unquote)

(def ^{:doc "What ~@form is read as a call to, outside a syntax-quote. It has no value."}
  unquote-splicing)
