;;; Tests for the kind of a value.

(defn seq?
  "Returns true if x is a sequence, such as a list or the result of map. Vectors, maps
  and sets are not sequences."
  [x]
  (instance? cress.lang.ISeq x))

(defn coll?
  "Returns true if x is a persistent collection or a sequence."
  [x]
  (instance? cress.lang.IPersistentCollection x))

(defn list?
  "Returns true if x is a persistent list or queue. Other sequences are not lists."
  [x]
  (instance? cress.lang.IPersistentList x))

(defn vector?
  "Returns true if x is a persistent vector."
  [x]
  (instance? cress.lang.IPersistentVector x))

(defn map?
  "Returns true if x is a persistent map or a record."
  [x]
  (instance? cress.lang.IPersistentMap x))

(defn set?
  "Returns true if x is a persistent set."
  [x]
  (instance? cress.lang.IPersistentSet x))

(defn map-entry?
  "Returns true if x is an entry of a map."
  [x]
  (instance? java.util.Map$Entry x))

(defn record?
  "Returns true if x is an instance of a type defined with defrecord."
  [x]
  (instance? cress.lang.IRecord x))

(defn sequential?
  "Returns true if coll is an ordered collection: a list, vector, queue or sequence."
  [coll]
  (instance? cress.lang.Sequential coll))

(defn associative?
  "Returns true if coll is a collection that assoc accepts, such as a map or vector."
  [coll]
  (instance? cress.lang.Associative coll))

(defn sorted?
  "Returns true if coll is a sorted map or sorted set."
  [coll]
  (instance? cress.lang.Sorted coll))

(defn counted?
  "Returns true if coll is a collection that can be counted in constant time."
  [coll]
  (instance? cress.lang.Counted coll))

(defn reversible?
  "Returns true if coll is a collection that rseq accepts."
  [coll]
  (instance? cress.lang.Reversible coll))

(defn indexed?
  "Returns true if coll is a collection with fast access by position."
  [coll]
  (instance? cress.lang.Indexed coll))

(defn string?
  "Returns true if x is a string."
  [x]
  (instance? String x))

(defn char?
  "Returns true if x is a character."
  [x]
  (instance? Character x))

(defn boolean?
  "Returns true if x is true or false."
  [x]
  (instance? Boolean x))

(defn symbol?
  "Returns true if x is a symbol."
  [x]
  (instance? cress.lang.Symbol x))

(defn keyword?
  "Returns true if x is a keyword."
  [x]
  (instance? cress.lang.Keyword x))

(defn fn?
  "Returns true if x is a true function, not merely callable as maps and keywords are."
  [x]
  (instance? cress.lang.Fn x))

(defn ifn?
  "Returns true if x is callable, as functions, keywords, maps, sets and vectors are."
  [x]
  (instance? cress.lang.IFn x))

(defn class?
  "Returns true if x is a Java class."
  [x]
  (instance? Class x))

(defn uuid?
  "Returns true if x is a java.util.UUID."
  [x]
  (instance? java.util.UUID x))

(defn uri?
  "Returns true if x is a java.net.URI."
  [x]
  (instance? java.net.URI x))

(defn seqable?
  "Returns true if seq accepts x: nil, a collection, a string, an array, an
  Iterable or a Java map."
  [x]
  (cress.lang.RT/canSeq x))

(defn ident?
  "Returns true if x is a keyword or a symbol."
  [x]
  (if (keyword? x) true (symbol? x)))

(defn simple-ident?
  "Returns true if x is a keyword or a symbol that has no namespace."
  [x]
  (if (ident? x) (nil? (namespace x)) false))

(defn qualified-ident?
  "Returns true if x is a keyword or a symbol that has a namespace."
  [x]
  (if (ident? x) (some? (namespace x)) false))

(defn simple-symbol?
  "Returns true if x is a symbol that has no namespace."
  [x]
  (if (symbol? x) (nil? (namespace x)) false))

(defn qualified-symbol?
  "Returns true if x is a symbol that has a namespace."
  [x]
  (if (symbol? x) (some? (namespace x)) false))

(defn simple-keyword?
  "Returns true if x is a keyword that has no namespace."
  [x]
  (if (keyword? x) (nil? (namespace x)) false))

(defn qualified-keyword?
  "Returns true if x is a keyword that has a namespace."
  [x]
  (if (keyword? x) (some? (namespace x)) false))
