;; The transducers that have no lazy twin, and the ways to run a transducer other than transduce and into.

(defn cat
  "A transducer that passes on the items of each input, which is a collection."
  [rf]
  (cress.runtime.seq.Transducers/cat rf))

(defn halt-when
  "Returns a transducer that ends the whole process at the first input for which
  pred is truthy. That input becomes the outcome, or, if retf is given,
  (retf finished-result-so-far input) does."
  ([pred]
   (halt-when pred nil))
  ([pred retf]
   (cress.runtime.seq.Transducers/haltWhen pred retf)))

(defn completing
  "Returns a reducing function fit for transduce: it is f, except that its
  one-argument, finishing arity is cf (default identity)."
  ([f]
   (completing f identity))
  ([f cf]
   (fn
     ([] (f))
     ([result] (cf result))
     ([result input] (f result input)))))

(defn sequence
  "Returns coll as a sequence, () rather than nil if it is empty, and without
  realizing a lazy one. With the transducer xform, returns a lazy sequence of its
  outputs, computed 32 at a time; with several collections xform gets an item of
  each, until the shortest ends."
  ([coll]
   (if (seq? coll)
     coll
     (or (seq coll) ())))
  ([xform coll]
   (or (iterator-seq (cress.lang.TransformerIterator/create xform (cress.lang.RT/iter coll)))
       ()))
  ([xform coll & colls]
   (let [sources (mapv (fn [source] (cress.lang.RT/iter source)) (cons coll colls))]
     (or (iterator-seq (cress.lang.TransformerIterator/createMulti xform sources))
         ()))))

(defn ->Eduction
  "Returns the eduction of coll through the one transducer xform."
  [xform coll]
  (new cress.runtime.seq.Eduction xform coll))

(defn eduction
  "Returns a reducible, iterable view of coll through the transducers, which
  apply from left to right. Nothing is kept: each use runs them again."
  {:arglists '([xform* coll])}
  [& args]
  (->Eduction (apply comp (butlast args)) (last args)))

(defn stream-reduce!
  "Like reduce over the java.util.stream.BaseStream s, which it uses up."
  ([f ^java.util.stream.BaseStream s]
   (cress.runtime.seq.Reduce/iterator f (.iterator s)))
  ([f init ^java.util.stream.BaseStream s]
   (cress.runtime.seq.Reduce/iterator f init (.iterator s))))

(defn stream-seq!
  "Returns a seq of the items of the java.util.stream.BaseStream stream, which it
  uses up, or nil if there are none."
  [^java.util.stream.BaseStream stream]
  (iterator-seq (.iterator stream)))

(defn stream-transduce!
  "Like transduce over the java.util.stream.BaseStream stream, which it uses up."
  ([xform f stream]
   (stream-transduce! xform f (f) stream))
  ([xform f init stream]
   (let [rf (xform f)]
     (rf (stream-reduce! rf init stream)))))

(defn stream-into!
  "Like into from the java.util.stream.BaseStream stream, which it uses up."
  ([to stream]
   (stream-into! to identity stream))
  ([to xform ^java.util.stream.BaseStream stream]
   (into to xform (cress.lang.IteratorSeq/create (.iterator stream)))))
