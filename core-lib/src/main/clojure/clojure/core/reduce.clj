;; Reduction, and the eager functions that consume a whole sequence.

(defn reduced
  "Wraps x so that returning it from a reducing function ends the reduction with x."
  [x]
  (new cress.lang.Reduced x))

(defn reduced?
  "Returns true if x was made by reduced."
  [x]
  (instance? cress.lang.Reduced x))

(defn ensure-reduced
  "Returns x wrapped by reduced, unless it is wrapped already."
  [x]
  (if (reduced? x) x (reduced x)))

(defn unreduced
  "Returns the value that x wraps if x was made by reduced, else x."
  [x]
  (cress.runtime.values.Seqs/unreduced x))

(defn reduce
  "Folds coll from the left: calls f with val and the first item, then with that
  result and the second item, and so on, and returns the last result. f can stop
  early by returning (reduced x). Without val the first item takes its place, so
  a single item is returned as it is; an empty coll then gives (f).
  (reduce + 10 [1 2 3]) ;=> 16"
  ([f coll]
   (cress.runtime.seq.Reduce/reduce f coll))
  ([f val coll]
   (cress.runtime.seq.Reduce/reduce f val coll)))

(defn reduce-kv
  "Like reduce, but calls (f result key value) for each entry of a map, or
  (f result index item) for each item of a vector. An empty or nil coll gives init."
  [f init coll]
  (cress.runtime.seq.Reduce/reduceKv f init coll))

(defn transduce
  "Reduces coll with (xform f), and passes the result to that function's
  one-argument arity to finish it. init defaults to (f).
  (transduce (map inc) + [1 2 3]) ;=> 9"
  ([xform f coll]
   (cress.runtime.seq.Reduce/transduce xform f (f) coll))
  ([xform f init coll]
   (cress.runtime.seq.Reduce/transduce xform f init coll)))

(defn into
  "Returns the collection to with every item of from conjoined, after passing
  through the transducer xform if one is given. Keeps the metadata of to.
  (into #{} (map inc) [1 1 2]) ;=> #{3 2}"
  ([] [])
  ([to] to)
  ([to from]
   (cress.runtime.seq.Collecting/into to from))
  ([to xform from]
   (cress.runtime.seq.Collecting/into to xform from)))

(defn run!
  "Calls proc on each item of coll, by reduce, for its effects. Returns nil."
  [proc coll]
  (reduce (fn [_ item] (proc item)) nil coll)
  nil)

(defn mapv
  "Like map, but eager, and returns a vector."
  ([f coll]
   (cress.runtime.seq.Collecting/mapv f coll))
  ([f c1 c2]
   (into [] (map f c1 c2)))
  ([f c1 c2 c3]
   (into [] (map f c1 c2 c3)))
  ([f c1 c2 c3 & colls]
   (into [] (apply map f c1 c2 c3 colls))))

(defn filterv
  "Like filter, but eager, and returns a vector."
  [pred coll]
  (cress.runtime.seq.Collecting/filterv pred coll))

(defn group-by
  "Returns a map from each distinct (f item) to a vector of the items of coll
  that gave it, in their order.
  (group-by odd? [1 2 3]) ;=> {true [1 3], false [2]}"
  [f coll]
  (cress.runtime.seq.Collecting/groupBy f coll))

(defn frequencies
  "Returns a map from each distinct item of coll to how often it occurs."
  [coll]
  (cress.runtime.seq.Collecting/frequencies coll))

(defn reverse
  "Returns a list of the items of coll, last first. Eager; rseq takes constant
  time on vectors and sorted collections."
  [coll]
  (cress.runtime.seq.Collecting/reverse coll))

(defn sort
  "Returns a seq of the items of coll in the order of compare, or of comp, a
  java.util.Comparator or a function such as >. Equal items keep their order.
  A Java array of objects is also sorted in place."
  ([coll]
   (cress.runtime.seq.Sorting/sort cress.runtime.DefaultComparator/INSTANCE coll))
  ([comp coll]
   (cress.runtime.seq.Sorting/sort comp coll)))

(defn sort-by
  "Like sort, but orders the items by (keyfn item), which is computed once for each.
  (sort-by count > [\"a\" \"ccc\" \"bb\"]) ;=> (\"ccc\" \"bb\" \"a\")"
  ([keyfn coll]
   (cress.runtime.seq.Sorting/sortBy keyfn cress.runtime.DefaultComparator/INSTANCE coll))
  ([keyfn comp coll]
   (cress.runtime.seq.Sorting/sortBy keyfn comp coll)))

(defn shuffle
  "Returns a vector of the items of coll, a java.util.Collection, in random order."
  [^java.util.Collection coll]
  (cress.runtime.environment.Effects/untracked "shuffles")
  (let [items (new java.util.ArrayList coll)]
    (java.util.Collections/shuffle items)
    (cress.lang.PersistentVector/adopt (.toArray items))))

(defn some
  "Returns the first truthy (pred item) among the items of coll, or nil. Looks
  no further than that item.
  (some #{2 3} [1 3 2]) ;=> 3"
  [pred coll]
  (cress.runtime.seq.Searching/some pred coll))

(defn every?
  "Returns true if (pred item) is truthy for all items of coll, as it is when
  there are none. Stops at the first item that fails."
  {:tag Boolean}
  [pred coll]
  (cress.runtime.seq.Searching/every pred coll))

(defn not-every?
  "Returns true if (pred item) is false or nil for some item of coll."
  {:tag Boolean}
  [pred coll]
  (not (every? pred coll)))

(defn not-any?
  "Returns true if (pred item) is truthy for no item of coll."
  {:tag Boolean}
  [pred coll]
  (not (some pred coll)))

(defn dorun
  "Realizes the lazy sequence coll, or its first item and the n after it, for
  the effects of doing so. Holds on to none of it and returns nil."
  ([coll]
   (cress.runtime.seq.Searching/realize coll))
  ([n coll]
   (nthnext (seq coll) n)
   nil))

(defn doall
  "Like dorun, but returns coll, all of which is then in memory."
  ([coll]
   (dorun coll)
   coll)
  ([n coll]
   (dorun n coll)
   coll))

(defn bounded-count
  "Returns the count of coll if it is counted?, else counts no further than n."
  [n coll]
  (if (counted? coll)
    (count coll)
    (cress.runtime.seq.Slicing/countUpTo n coll)))
