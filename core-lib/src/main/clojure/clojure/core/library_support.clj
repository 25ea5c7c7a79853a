;; Private vars that libraries expect to find in clojure.core, most of them by #'. They are not API.

(defmacro ^:private assert-args
  "In a macro's body, takes pairs of a test and what the macro requires if the test fails."
  [& pairs]
  `(do ~@(for [[test requirement] (partition 2 pairs)]
           `(when-not ~test
              (throw (IllegalArgumentException. (str (first ~'&form) " requires " ~requirement)))))))

(defn- check-valid-options [options & valid-keys]
  (when-not (every? (set valid-keys) (keys options))
    (throw (IllegalArgumentException.
            (str "Only these options are valid: " (apply str (interpose ", " valid-keys)))))))

(defn- throw-if
  "If failed? is true, throws a CompilerException whose cause has the formatted message."
  [failed? template & args]
  (when failed?
    (throw (cress.compiler.diagnostic.CompileError. *file* 0 0 (Exception. ^String (apply format template args))))))

(defn- maybe-destructured
  "Returns an arity, (params body...), whose parameters are all plain symbols."
  [params body]
  (second (cress.compiler.macros.Functions/expandFn nil cress.compiler.macros.Dialect/PORTABLE (cons params body))))

(defn- parse-impls
  "Groups the method forms of deftype and its like under the name that they follow."
  [specs]
  (loop [groups {}
         [name & more :as remaining] (seq specs)]
    (if remaining
      (let [[methods others] (split-with seq? more)]
        (recur (assoc groups name methods) (seq others)))
      groups)))

(defn- sigs
  "Returns the :arglists of a function with these arities, each of the form (params body...)."
  [arities]
  (let [[_ name] (macroexpand-1 (list* `defn 'f arities))]
    (second (:arglists (meta name)))))

(defn- parse-opts [forms]
  (split-options forms))

(defn- implements? [protocol atype]
  (implements-inline? protocol atype))

(defn- super-chain
  "Returns the class c and its superclasses, or nil for nil."
  [c]
  (seq (take-while some? (iterate Class/.getSuperclass c))))

(defn- reduce1
  ([f coll] (reduce f coll))
  ([f init coll] (reduce f init coll)))

(defn- libspec? [x]
  (or (symbol? x)
      (and (vector? x) (or (< (count x) 2) (keyword? (x 1))))))

(defn- protocol? [x]
  (some? (:on-interface x)))

(defn- imap-cons
  "Adds x to the map-like type this by calling its assoc, as conj does for a map."
  [^cress.lang.IPersistentMap this x]
  (reduce (fn [^cress.lang.IPersistentMap m [k v]] (.assoc m k v))
          this
          (if (or (instance? java.util.Map$Entry x) (vector? x)) [x] x)))

(defn- spread [arglist]
  (apply list* arglist))

(defn- preserving-reduced
  "Wraps rf for a nested reduce, so that a reduced value also ends the outer one."
  [rf]
  (fn [acc x]
    (let [result (rf acc x)]
      (cond-> result (reduced? result) reduced))))

(defn- binding-conveyor-fn
  "Returns a function that calls f with the bindings that are in force now, as a future's body is called."
  [f]
  (let [frame (cress.lang.Var/cloneThreadBindingFrame)]
    (fn [& args]
      (cress.lang.Var/resetThreadBindingFrame frame)
      (apply f args))))

(defn- deref-future
  ([fut]
   (cress.runtime.concurrent.FutureRef/await fut))
  ([fut timeout-ms timeout-val]
   (cress.runtime.concurrent.FutureRef/await fut timeout-ms timeout-val)))

(defn- root-resource [lib]
  (str "/" (cress.runtime.base.Names/pathOf (name lib))))

(defn- load-lib [prefix lib & options]
  (require (into [(if prefix (symbol (str prefix "." lib)) lib)] options)))

(defn- load-data-readers
  "Reads the class path's data_readers files again, into the root of *data-readers*."
  []
  (alter-var-root #'*data-readers* merge (declared-data-readers)))

(defn- serialized-require [& args]
  (apply require args))

(def ^:private ^:cress/lazy system-newline
  (System/lineSeparator))

(defn- print-meta
  "Writes the metadata of o, if the print settings ask for it."
  [o ^java.io.Writer w]
  (when-let [m (and (or *print-dup* (and *print-meta* *print-readably*))
                    (not-empty (meta o)))]
    (.write w "^")
    (pr-on (if (= [:tag] (keys m)) (:tag m) m) w)
    (.write w " ")))

(defn- print-sequential
  "Writes the items with print-one, within *print-length* and *print-level*."
  [^String begin print-one ^String sep ^String end sequence ^java.io.Writer w]
  (let [level (when-not *print-dup* *print-level*)
        length (when-not *print-dup* *print-length*)]
    (if (and level (<= level 0))
      (.write w "#")
      (binding [*print-level* (some-> level dec)]
        (.write w begin)
        (doseq [[index item] (cond->> (map-indexed vector sequence) length (take (inc length)))]
          (when (pos? index)
            (.write w sep))
          (if (= index length)
            (.write w "...")
            (print-one item w)))
        (.write w end)))))

(defn- print-map [m print-one w]
  (let [print-entry (fn [[k v] ^java.io.Writer w]
                      (print-one k w)
                      (.write w " ")
                      (print-one v w))]
    (print-sequential "{" print-entry ", " "}" (seq m) w)))

(defn- print-tagged-object
  "Writes o as #object[class address summary]."
  [o summary ^java.io.Writer w]
  (.write w (format "#object[%s 0x%x " (.getName (class o)) (System/identityHashCode o)))
  (print-method summary w)
  (.write w "]"))

(defn- print-object [o w]
  ((get-method print-method Object) o w))

;;;; For libraries that build on the nodes of vectors (see cress.runtime.trie)

(defmacro ^:private mk-am
  "Makes an ArrayManager for arrays of the type t, such as long or object."
  [t]
  `(cress.runtime.trie.TypedArrays/named ~(name t)))

(def ^:private ^:cress/lazy ams
  (cress.runtime.trie.TypedArrays/forPrimitives))

(def ^:cress/lazy EMPTY-NODE
  "Internal. The root of a vector of primitives that has no full leaf."
  (cress.runtime.trie.VecNode. nil (object-array 32)))
