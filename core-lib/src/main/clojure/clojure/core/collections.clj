;; Access to collections of any kind, and the making of vectors and sets.

(defn count
  "Returns the number of items in coll, which may also be a string, an array or a Java collection or map.
  A nil coll has 0. Takes constant time if coll is counted?, and otherwise walks all of it."
  [coll]
  (cress.lang.RT/count coll))

(defn nth
  "Returns the item of coll at the zero-based index. Beyond either end, returns not-found if it is given
  and otherwise throws. Also takes strings, arrays, Java lists and regex matchers; walks a sequence."
  ([coll index]
   (cress.lang.RT/nth coll index))
  ([coll index not-found]
   (cress.lang.RT/nth coll index not-found)))

(defn get
  "Returns what key leads to in map, which may also be a set, a vector, a string, an array or a Java map.
  Returns not-found, or nil, if the key is absent or map supports no lookup."
  ([map key]
   (cress.lang.RT/get map key))
  ([map key not-found]
   (cress.lang.RT/get map key not-found)))

(defn contains?
  "Returns true if coll has key. The keys of a set are its items; those of a vector, a string or an array
  are its indexes. It never searches among values (use some for that) and throws for a list."
  [coll key]
  (cress.lang.RT/contains coll key))

(defn empty
  "Returns a collection of the same kind as coll with no items, or nil if coll is not a persistent collection."
  [coll]
  (when (instance? cress.lang.IPersistentCollection coll)
    (.empty ^cress.lang.IPersistentCollection coll)))

(defn not-empty
  "Returns coll if it has any items, and otherwise nil."
  [coll]
  (when (seq coll)
    coll))

(defn peek
  "Returns the item that pop would remove: the last of a vector, the first of a list or a queue.
  Returns nil if coll is empty."
  [coll]
  (cress.lang.RT/peek coll))

(defn pop
  "Returns a vector without its last item, or a list or a queue without its first.
  Throws for an empty vector or list."
  [coll]
  (cress.lang.RT/pop coll))

(defn rseq
  "Returns a seq of the items of a vector or a sorted collection from last to first, or nil if there are none.
  Does not copy rev."
  [^cress.lang.Reversible rev]
  (.rseq rev))

(defn vec
  "Returns a vector of the items of coll, without metadata. The vector may share a Java object array
  that is passed as coll, so leave the array unchanged afterwards."
  [coll]
  (if (or (instance? cress.lang.PersistentVector coll)
          (and (instance? cress.lang.IPersistentVector coll) (instance? cress.lang.IObj coll)))
    (with-meta coll nil)
    (cress.lang.LazilyPersistentVector/create coll)))

(defn subvec
  "Returns the part of the vector v from index start up to, but excluding, end (by default its length).
  Takes constant time, since the result shares v and keeps all of it in memory."
  ([v start]
   (subvec v start (count v)))
  ([v start end]
   (cress.lang.RT/subvec ^cress.lang.IPersistentVector v start end)))

(defn vector-of
  "Returns a vector that stores its elements unboxed as the type t, which is one of :long, :int, :short, :byte,
  :double, :float, :char and :boolean. Each item that is added is coerced to t."
  ([t]
   (cress.lang.PrimitiveVector/create t nil))
  ([t & elements]
   (cress.lang.PrimitiveVector/create t elements)))

(defn set
  "Returns a set of the items of coll, without metadata. A set keeps its kind."
  [coll]
  (cond
    (instance? cress.lang.IPersistentSet coll) (with-meta coll nil)
    (instance? cress.lang.IReduceInit coll) (persistent! (.reduce ^cress.lang.IReduceInit coll conj! (transient #{})))
    :else (cress.lang.PersistentHashSet/create (cress.lang.RT/seq coll))))

(defn disj
  "Returns set without the given keys. A nil set gives nil."
  ([set]
   set)
  ([set key]
   (when set
     (.disjoin ^cress.lang.IPersistentSet set key)))
  ([set key & ks]
   (reduce disj (disj set key) ks)))
