(ns clojure.core.protocols
  "The protocols behind reduce, reduce-kv, datafy and nav. Extend them to make
  your own types take part.")

(defprotocol CollReduce
  "What reduce calls for a collection that does not implement IReduceInit."
  (coll-reduce [coll f] [coll f val]
    "Reduces coll with f, from val if given, and honours reduced."))

(defprotocol InternalReduce
  "Lets a kind of seq reduce itself faster than first and next would."
  (internal-reduce [seq f start]
    "Reduces seq with f from start, and honours reduced."))

(defprotocol IKVReduce
  "What reduce-kv calls."
  (kv-reduce [amap f init]
    "Reduces amap from init with (f result key value), and honours reduced."))

(defprotocol Datafiable
  "What clojure.datafy/datafy calls. Can be extended through metadata."
  :extend-via-metadata true
  (datafy [o]
    "Returns a description of o as plain data; by default o itself."))

(defprotocol Navigable
  "What clojure.datafy/nav calls. Can be extended through metadata."
  :extend-via-metadata true
  (nav [coll k v]
    "Returns what v, found under k in coll, leads to; by default v itself."))

(defn iterator-reduce!
  "Like reduce over what the java.util.Iterator iter has left, which it uses up."
  ([iter f]
   (cress.runtime.seq.Reduce/iterator f iter))
  ([iter f val]
   (cress.runtime.seq.Reduce/iterator f val iter)))

(defn- reduced-as-seq? [coll]
  (not (or (instance? Iterable coll)
           (instance? cress.lang.IReduceInit coll))))

(extend-type nil
  CollReduce
  (coll-reduce
    ([_ f] (f))
    ([_ _ val] val))
  InternalReduce
  (internal-reduce [_ _ start] start)
  IKVReduce
  (kv-reduce [_ _ init] init)
  Datafiable
  (datafy [_] nil))

(extend-type Object
  CollReduce
  (coll-reduce
    ([coll f]
     (if (reduced-as-seq? coll)
       (if-let [items (seq coll)]
         (internal-reduce (next items) f (first items))
         (f))
       (cress.runtime.seq.Reduce/builtIn f coll)))
    ([coll f val]
     (if (reduced-as-seq? coll)
       (internal-reduce (seq coll) f val)
       (cress.runtime.seq.Reduce/builtIn f val coll))))
  InternalReduce
  (internal-reduce [items f start]
    (cress.runtime.seq.Reduce/seq f start items))
  IKVReduce
  (kv-reduce [amap f init]
    (cress.runtime.seq.Reduce/builtInKv f init amap))
  Datafiable
  (datafy [o] o)
  Navigable
  (nav [_ _ v] v))

(cress.runtime.seq.Reduce/useProtocols #'coll-reduce #'kv-reduce)
