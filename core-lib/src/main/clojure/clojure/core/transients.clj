;; Transients. Each function tests for the common class first, which is cheaper than a cast to an interface.

(defn transient
  "Returns a version of a vector, an unsorted map or an unsorted set that conj!, assoc! and the like change
  in place, for use by one thread at a time. Takes constant time and leaves coll as it is."
  [coll]
  (.asTransient ^cress.lang.IEditableCollection coll))

(defn persistent!
  "Returns the persistent collection of what the transient coll holds, in constant time.
  Any later use of coll throws."
  [coll]
  (if (instance? cress.lang.PersistentVector$TransientVector coll)
    (.persistent ^cress.lang.PersistentVector$TransientVector coll)
    (.persistent ^cress.lang.ITransientCollection coll)))

(defn conj!
  "Adds x to the transient coll and returns the transient to use from then on.
  With no arguments, returns a new transient vector."
  ([]
   (transient []))
  ([coll]
   coll)
  ([coll x]
   (if (instance? cress.lang.PersistentVector$TransientVector coll)
     (.conj ^cress.lang.PersistentVector$TransientVector coll x)
     (.conj ^cress.lang.ITransientCollection coll x))))

(defn assoc!
  "Maps each key to the val after it in a transient map or vector, and returns the transient to use
  from then on. A last key without a value gets nil."
  ([coll key val]
   (if (instance? cress.lang.ATransientMap coll)
     (.assoc ^cress.lang.ATransientMap coll key val)
     (.assoc ^cress.lang.ITransientAssociative coll key val)))
  ([coll key val & kvs]
   (loop [coll (assoc! coll key val)
          kvs kvs]
     (if kvs
       (recur (assoc! coll (first kvs) (second kvs)) (nnext kvs))
       coll))))

(defn dissoc!
  "Removes keys from the transient map and returns the transient to use from then on."
  ([map key]
   (.without ^cress.lang.ITransientMap map key))
  ([map key & ks]
   (reduce dissoc! (dissoc! map key) ks)))

(defn pop!
  "Removes the last item of the transient vector coll and returns the transient to use from then on.
  Throws if coll is empty."
  [coll]
  (.pop ^cress.lang.ITransientVector coll))

(defn disj!
  "Removes keys from the transient set and returns the transient to use from then on."
  ([set]
   set)
  ([set key]
   (.disjoin ^cress.lang.ITransientSet set key))
  ([set key & ks]
   (reduce disj! (disj! set key) ks)))
