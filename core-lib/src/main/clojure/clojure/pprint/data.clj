;; The layout of data.

(defn- write-meta [object]
  (when-let [metadata (and *print-meta* (meta object))]
    (emit "^")
    (write-out metadata)
    (gap :linear)))

(defn- write-reader-shorthand
  "Prints a form such as (quote x) as the reader abbreviates it and returns true, or else returns nil."
  [form]
  (let [shorthand (case (first form)
                    quote "'"
                    var "#'"
                    clojure.core/deref "@"
                    clojure.core/unquote "~"
                    nil)]
    (when (and shorthand (next form) (not (nnext form)))
      (emit shorthand)
      (write-out (second form))
      true)))

(defn- write-linear [prefix suffix items]
  (pprint-logical-block :prefix prefix :suffix suffix
    (write-each write-out " " items)))

(defn- write-array [items]
  (pprint-logical-block :prefix "[" :suffix "]"
    (write-run ", " [:fill] items)))

(defn- write-seq [items]
  (when-not (write-reader-shorthand items)
    (write-meta items)
    (write-linear "(" ")" items)))

(defn- write-vector [items]
  (write-meta items)
  (write-linear "[" "]" items))

(defn- write-set [items]
  (write-meta items)
  (write-linear "#{" "}" items))

(defn- write-queue [items]
  (write-linear "<-(" ")-<" items))

(defn- shared-namespace [m]
  (let [namespaces (map #(when (ident? %) (namespace %)) (keys m))]
    (when (and (first namespaces) (apply = namespaces))
      (first namespaces))))

(defn- without-namespace [ident]
  ((if (keyword? ident) keyword symbol) nil (name ident)))

(defn- write-entry [k v]
  (pprint-logical-block
    (write-out k)
    (gap :linear)
    (.resetObjectCount (PrettyWriter/current))
    (write-out v)))

(defn- write-map [m]
  (let [shared (when (and *print-namespace-maps* (not (record? m)))
                 (shared-namespace m))]
    (write-meta m)
    (pprint-logical-block :prefix (if shared (str "#:" shared "{") "{") :suffix "}"
      (write-each (fn [[k v]] (write-entry (cond-> k shared without-namespace) v)) ", " m))))

(defn- reference-kind [reference]
  (let [class-name (.getName (class reference))]
    (cond
      (future? reference) "Future"
      (and (instance? cress.lang.IBlockingDeref reference) (ifn? reference)) "Promise"
      :else (subs class-name (inc (.lastIndexOf class-name "."))))))

(defn- reference-value [reference]
  (cond
    (and (future? reference) (not (future-done? reference))) :pending
    (and (instance? cress.lang.IPending reference) (not (realized? reference))) :not-delivered
    :else @reference))

(defn- write-reference [reference]
  (let [failed? (and (instance? cress.lang.Agent reference) (agent-error reference))
        prefix (str "#<" (reference-kind reference) "@" (Integer/toHexString (System/identityHashCode reference))
                    (when failed? " FAILED") ": ")]
    (pprint-logical-block :prefix prefix :suffix ">"
      (pprint-indent :block (- 2 (count prefix)))
      (pprint-newline :linear)
      (write-out (reference-value reference)))))

(defn- write-other [object]
  (cond
    (some-> (class object) .isArray) (write-array object)
    (and *print-suppress-namespaces* (symbol? object)) (emit (name object))
    :else (ObjectWriter/writePlain object *out*)))

(defn- add-data-methods [^cress.lang.MultiFn dispatch]
  (doseq [[kind method] {cress.lang.IPersistentVector write-vector
                         cress.lang.IPersistentMap write-map
                         cress.lang.IPersistentSet write-set
                         cress.lang.PersistentQueue write-queue
                         cress.lang.IDeref write-reference
                         cress.lang.Var write-other
                         nil write-other
                         :default write-other}]
    (.addMethod dispatch kind method)))

(defmulti simple-dispatch
  "The dispatch function that lays out data. It is a multimethod on (type object), open to your own types."
  {:arglists '([object])}
  type)

(add-data-methods simple-dispatch)

(defmethod simple-dispatch cress.lang.ISeq [items]
  (write-seq items))
