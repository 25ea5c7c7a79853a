;; Sequences made from something other than a collection, and the chunks that sequences are built of.

(defn range
  "Returns a lazy sequence of the numbers from start (default 0) up to but not
  including end, step apart (default 1). A negative step counts down, and a step
  of 0 repeats start. Without arguments, counts from 0 without end."
  ([]
   (iterate inc' 0))
  ([end]
   (if (int? end)
     (cress.lang.LongRange/create (long end))
     (cress.lang.Range/create end)))
  ([start end]
   (range start end 1))
  ([start end step]
   (if (and (int? start) (int? end) (int? step))
     (cress.lang.LongRange/create (long start) (long end) (long step))
     (cress.lang.Range/create start end step))))

(defn repeat
  "Returns a lazy sequence of x, n times or without end."
  ([x]
   (cress.lang.Repeat/create x))
  ([n x]
   (cress.lang.Repeat/create (long (num n)) x)))

(defn replicate
  "Returns a lazy sequence of x, n times. Deprecated: use repeat."
  {:deprecated "1.3"}
  [n x]
  (take n (repeat x)))

(defn repeatedly
  "Returns a lazy sequence of the results of calling f with no arguments, n
  times or without end. Each call happens when its item is first needed."
  ([f]
   (cress.runtime.seq.Weaving/repeatedly f))
  ([n f]
   (take n (repeatedly f))))

(defn iterate
  "Returns the endless lazy sequence x, (f x), (f (f x)) and so on. f may be
  called more than once for an item, so it must have no side effects."
  [f x]
  (cress.lang.Iterate/create f x))

(defn cycle
  "Returns a lazy sequence of the items of coll repeated without end; an empty
  one if coll is empty."
  [coll]
  (cress.lang.Cycle/create (seq coll)))

(defn iteration
  "Returns a seqable, reducible source that calls (step k) again and again, as
  for the pages of an API. Nothing is kept: each use starts over. Options:
    :initk  the first k (default nil)
    :somef  given what step returned, whether it holds a value (default some?)
    :vf     given the same, the value to yield (default identity)
    :kf     given the same, the next k, or nil to stop (default identity)"
  [step & {:keys [somef vf kf initk]
           :or {vf identity, kf identity, somef some?, initk nil}}]
  (new cress.runtime.seq.Iteration step somef vf kf initk))

(defn iterator-seq
  "Returns a seq of what the java.util.Iterator iter has left, or nil if that is
  nothing. Takes up to 32 items at a time, so iter must not reuse a mutable item."
  [iter]
  (cress.lang.IteratorSeq/chunked iter))

(defn enumeration-seq
  "Returns a seq of what the java.util.Enumeration e has left, or nil if that is
  nothing."
  [e]
  (cress.lang.EnumerationSeq/create e))

(defn resultset-seq
  "Returns a lazy seq of the rows of the java.sql.ResultSet rs, each a struct map
  from the column labels, as lower-case keywords, to the values. Throws if two
  labels give the same keyword."
  [^java.sql.ResultSet rs]
  (let [description (.getMetaData rs)
        columns (range 1 (inc (.getColumnCount description)))
        labels (mapv (fn [column] (keyword (.toLowerCase (.getColumnLabel description (int column)))))
                     columns)]
    (when-not (apply distinct? labels)
      (throw (new Exception ^String (str "The columns of the result set need distinct labels, but are " labels))))
    (let [shape (apply create-struct labels)
          rows (fn rows []
                 (when (.next rs)
                   (cons (apply struct shape (mapv (fn [column] (.getObject rs (int column))) columns))
                         (lazy-seq (rows)))))]
      (rows))))

(defn chunked-seq?
  "Returns true if s is a seq that can give up its items a chunk at a time."
  [s]
  (cress.runtime.values.Seqs/isChunked s))

(defn chunk-buffer
  "Returns a buffer that chunk-append can add up to capacity items to."
  {:tag cress.lang.ChunkBuffer}
  [capacity]
  (new cress.lang.ChunkBuffer (int capacity)))

(defn chunk-append
  "Adds x to the chunk buffer b. Returns nil."
  [^cress.lang.ChunkBuffer b x]
  (.add b x))

(defn chunk
  "Returns the items of the chunk buffer b as a chunk. b cannot be added to again."
  {:tag cress.lang.IChunk}
  [^cress.lang.ChunkBuffer b]
  (.chunk b))

(defn chunk-first
  "Returns the first chunk of the chunked seq s."
  {:tag cress.lang.IChunk}
  [^cress.lang.IChunkedSeq s]
  (.chunkedFirst s))

(defn chunk-rest
  "Returns what follows the first chunk of s, possibly empty, without realizing it."
  {:tag cress.lang.ISeq}
  [^cress.lang.IChunkedSeq s]
  (.chunkedMore s))

(defn chunk-next
  "Returns a seq of what follows the first chunk of s, or nil if nothing does."
  {:tag cress.lang.ISeq}
  [^cress.lang.IChunkedSeq s]
  (.chunkedNext s))

(defn chunk-cons
  "Returns a seq of the items of chunk followed by the seq rest; rest itself if
  the chunk is empty."
  [^cress.lang.IChunk chunk rest]
  (if (zero? (.count chunk))
    rest
    (new cress.lang.ChunkedCons chunk rest)))
