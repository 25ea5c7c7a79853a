;; What dispatch functions are written with: logical blocks, conditional newlines and indentation.

(defn get-pretty-writer
  "Returns a writer onto writer that tracks columns and takes layout directives, or writer itself if it is one.
  Bind *out* to it to let several calls of cl-format share a column count, and flush it afterwards."
  [writer]
  (PrettyWriter/of writer))

(defn write-out
  "Prints object to *out* as the next item of the current logical block; for use in dispatch functions.
  If the block already has *print-length* items, prints ... instead and returns true."
  [object]
  (when (ObjectWriter/writeOut object)
    true))

(defn fresh-line
  "Prints a newline unless *out* is a pretty writer at the start of a line."
  []
  (when-not (and (instance? PrettyWriter *out*) (zero? (.column (PrettyWriter/current))))
    (prn)))

(defn- bad-choice [value choices]
  (IllegalArgumentException. (str "Expected one of " choices ", but got " (pr-str value))))

(defn pprint-newline
  "Marks a place where the line may break. A newline of kind :linear breaks if the block does not fit on one
  line; :miser does so only near the right margin; :fill breaks if the next item does not fit; :mandatory
  always breaks. *out* must be a pretty writer."
  [kind]
  (let [newline-kind (case kind
                       :linear NewlineKind/LINEAR
                       :miser NewlineKind/MISER
                       :fill NewlineKind/FILL
                       :mandatory NewlineKind/MANDATORY
                       (throw (bad-choice kind [:linear :miser :fill :mandatory])))]
    (.newline (PrettyWriter/current) ^NewlineKind newline-kind)))

(defn pprint-indent
  "Indents the following lines of the current logical block by n columns from its start (if relative-to is
  :block) or from the present column (:current). *out* must be a pretty writer."
  [relative-to n]
  (when-not (#{:block :current} relative-to)
    (throw (bad-choice relative-to [:block :current])))
  (.indent (PrettyWriter/current) (= :current relative-to) (int n)))

(defn pprint-tab
  "Reserved for tabbing within a logical block. As in Clojure, it throws UnsupportedOperationException;
  the ~T directive of cl-format does tab."
  [kind colnum colinc]
  (let [kinds [:line :section :line-relative :section-relative]]
    (throw (if (some #{kind} kinds)
             (UnsupportedOperationException. "pprint-tab is not supported; use the ~T directive of cl-format")
             (bad-choice kind kinds)))))

(defn- begin-block
  "Opens a logical block and returns the writer that it is in, or nil if it is beyond *print-level*."
  [prefix per-line-prefix suffix]
  (let [writer (PrettyWriter/current)]
    (when (.startBlock writer prefix per-line-prefix suffix)
      writer)))

(defn- finish-block [^PrettyWriter writer]
  (.endBlock writer))

(defmacro pprint-logical-block
  "Evaluates body as a logical block, whose conditional newlines are decided together and share an indentation.
  The options :prefix, :per-line-prefix and :suffix, each followed by a string, may come first.
  Beyond *print-level* it prints # instead. Returns nil. *out* must be a pretty writer."
  {:arglists '([options* body])}
  [& args]
  (let [options (take-while (comp #{:prefix :per-line-prefix :suffix} first) (partition 2 args))
        {:keys [prefix per-line-prefix suffix]} (into {} (map vec) options)]
    `(when-let [writer# (#'begin-block ~prefix ~per-line-prefix ~suffix)]
       ~@(drop (* 2 (count options)) args)
       (#'finish-block writer#))))

(defmacro print-length-loop
  "Like loop, but after *print-length* passes through body it prints ... and stops."
  [bindings & body]
  `(let [passes# (volatile! 0)]
     (loop ~bindings
       (if (and *print-length* (> (vswap! passes# inc) *print-length*))
         (.write ^Writer *out* "...")
         (do ~@body)))))

(defn- emit [^String text]
  (.write ^Writer *out* text))

(defn- gap
  "Prints a separator, by default a space, after which the line may break."
  ([kind]
   (gap " " kind))
  ([separator kind]
   (emit separator)
   (pprint-newline kind)))

(defn- write-each
  "Calls write-item on up to *print-length* of items, with a separator and a linear newline between them."
  [write-item separator items]
  (print-length-loop [items (seq items)]
    (when items
      (write-item (first items))
      (when-let [more (next items)]
        (gap separator :linear)
        (recur more)))))

(defn- write-run
  "Prints items until the block is full. Between them goes separator and a newline of each of kinds in turn,
  the last of which repeats."
  [separator kinds items]
  (when-let [items (seq items)]
    (when (and (not (write-out (first items))) (next items))
      (gap separator (first kinds))
      (recur separator (or (next kinds) kinds) (next items)))))

(defn- write-to
  "Calls f with the writer that stream stands for: true is *out*, and nil collects a string, which is returned."
  [stream f]
  (if stream
    (do (f (if (true? stream) *out* stream))
        nil)
    (let [text (StringWriter.)]
      (f text)
      (str text))))
