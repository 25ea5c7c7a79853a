;;; What all references share, then atoms, volatiles, delays and refs.

(defn deref
  "Returns the value of ref, which @ref abbreviates: the current state of an
  atom, ref, agent, var or volatile, or the result of a delay, future or
  promise, waiting for it if need be. A future or promise can be given
  timeout-ms, after which timeout-val is returned."
  ([ref]
   (cond
     (instance? cress.lang.Atom ref) (.deref ^cress.lang.Atom ref)
     (instance? cress.lang.Volatile ref) (.deref ^cress.lang.Volatile ref)
     (instance? cress.lang.IDeref ref) (.deref ^cress.lang.IDeref ref)
     :else (cress.runtime.concurrent.FutureRef/await ^java.util.concurrent.Future ref)))
  ([ref timeout-ms timeout-val]
   (if (instance? cress.lang.IBlockingDeref ref)
     (.deref ^cress.lang.IBlockingDeref ref (long timeout-ms) timeout-val)
     (cress.runtime.concurrent.FutureRef/await ^java.util.concurrent.Future ref (long timeout-ms) timeout-val))))

(defn realized?
  "Returns true if the delay, future, promise or lazy sequence x has its value."
  [^cress.lang.IPending x]
  (.isRealized x))

(defn alter-meta!
  "Atomically sets the metadata of a var, namespace, atom, ref or agent to
  (apply f its-metadata args), and returns it. f should have no side effects."
  [^cress.lang.IReference iref f & args]
  (cress.runtime.environment.Effects/changed iref)
  (.alterMeta iref ^cress.lang.IFn f ^cress.lang.ISeq args))

(defn reset-meta!
  "Sets the metadata of a var, namespace, atom, ref or agent, and returns it."
  [^cress.lang.IReference iref metadata-map]
  (cress.runtime.environment.Effects/changed iref)
  (.resetMeta iref ^cress.lang.IPersistentMap metadata-map))

(defn add-watch
  "Has (fn key reference old-state new-state) called after each change of an
  atom, ref, agent or var root, on the thread that made the change. Replaces
  any watch with an equal key. Returns reference."
  [^cress.lang.IRef reference key fn]
  (cress.runtime.environment.Effects/changed reference)
  (.addWatch reference key ^cress.lang.IFn fn))

(defn remove-watch
  "Removes the watch that was added to reference under key. Returns reference."
  [^cress.lang.IRef reference key]
  (cress.runtime.environment.Effects/changed reference)
  (.removeWatch reference key))

(defn set-validator!
  "Has validator-fn approve the current and every later state of an atom, ref,
  agent or var. A state for which it throws or returns a falsey value is
  refused with an exception. nil removes the validator."
  [^cress.lang.IRef iref validator-fn]
  (cress.runtime.environment.Effects/changed iref)
  (.setValidator iref ^cress.lang.IFn validator-fn))

(defn get-validator
  "Returns the validator of an atom, ref, agent or var, or nil if it has none."
  [^cress.lang.IRef iref]
  (.getValidator iref))

(defn- configure-reference [reference options]
  (when-let [metadata (:meta options)]
    (reset-meta! reference metadata))
  (when-let [validator (:validator options)]
    (set-validator! reference validator))
  reference)

;;; Atoms

(defn atom
  "Returns an atom that holds x: a reference for state that changes atomically
  and independently. Options: :meta map, :validator fn (see set-validator!)."
  ([x] (new cress.lang.Atom x))
  ([x & options] (configure-reference (atom x) (apply hash-map options))))

(defn swap!
  "Atomically sets atom to (apply f its-value args) and returns the new value.
  f is called again if another thread got there first, so it should have no
  side effects."
  ([^cress.lang.IAtom atom f] (.swap atom ^cress.lang.IFn f))
  ([^cress.lang.IAtom atom f x] (.swap atom ^cress.lang.IFn f x))
  ([^cress.lang.IAtom atom f x y] (.swap atom ^cress.lang.IFn f x y))
  ([^cress.lang.IAtom atom f x y & args] (.swap atom ^cress.lang.IFn f x y ^cress.lang.ISeq args)))

(defn swap-vals!
  "Like swap!, but returns [old-value new-value]."
  {:tag cress.lang.IPersistentVector}
  ([^cress.lang.IAtom2 atom f] (.swapVals atom ^cress.lang.IFn f))
  ([^cress.lang.IAtom2 atom f x] (.swapVals atom ^cress.lang.IFn f x))
  ([^cress.lang.IAtom2 atom f x y] (.swapVals atom ^cress.lang.IFn f x y))
  ([^cress.lang.IAtom2 atom f x y & args] (.swapVals atom ^cress.lang.IFn f x y ^cress.lang.ISeq args)))

(defn reset!
  "Sets atom to newval, whatever it held, and returns newval."
  [^cress.lang.IAtom atom newval]
  (.reset atom newval))

(defn reset-vals!
  "Like reset!, but returns [old-value newval]."
  {:tag cress.lang.IPersistentVector}
  [^cress.lang.IAtom2 atom newval]
  (.resetVals atom newval))

(defn compare-and-set!
  "Sets atom to newval only if it holds the very object oldval (equal is not
  enough). Returns whether it did."
  [^cress.lang.IAtom atom oldval newval]
  (.compareAndSet atom oldval newval))

;;; Volatiles

(defn volatile!
  "Returns a mutable cell that holds val. It is cheaper than an atom, but its
  updates are not atomic."
  {:tag cress.lang.Volatile}
  [val]
  (new cress.lang.Volatile val))

(defn volatile?
  "Returns true if x was made by volatile!."
  [x]
  (instance? cress.lang.Volatile x))

(defn vreset!
  "Sets the volatile vol to newval and returns newval."
  [^cress.lang.Volatile vol newval]
  (.reset vol newval))

(defmacro vswap!
  "Sets the volatile vol to (f its-value args...), not atomically, and returns
  the new value."
  [vol f & args]
  (let [cell (with-meta (gensym "cell") {:tag 'clojure.lang.Volatile})]
    `(let [~cell ~vol]
       (.reset ~cell (~f (.deref ~cell) ~@args)))))

;;; Delays

(defn delay?
  "Returns true if x was made by delay."
  [x]
  (instance? cress.lang.Delay x))

(defn force
  "Returns the value of x if it is a delay, and otherwise x."
  [x]
  (cress.lang.Delay/force x))

;;; Refs and transactions

(defn ref-min-history
  "Returns how many past values ref always keeps, or sets that to n and returns ref."
  ([^cress.lang.Ref ref] (.getMinHistory ref))
  ([^cress.lang.Ref ref n] (.setMinHistory ref (int n))))

(defn ref-max-history
  "Returns how many past values ref may keep, or sets that to n and returns ref."
  ([^cress.lang.Ref ref] (.getMaxHistory ref))
  ([^cress.lang.Ref ref n] (.setMaxHistory ref (int n))))

(defn ref-history-count
  "Returns how many past values ref is keeping."
  [^cress.lang.Ref ref]
  (.getHistoryCount ref))

(defn ref
  "Returns a ref that holds x: a reference that changes together with others,
  inside dosync. Options: :meta map, :validator fn, and :min-history (0) and
  :max-history (10), the bounds on how many past values it keeps so that slow
  readers need not retry."
  ([x] (new cress.lang.Ref x))
  ([x & options]
   (let [{:keys [min-history max-history] :as options} (apply hash-map options)]
     (cond-> (configure-reference (ref x) options)
       min-history (ref-min-history min-history)
       max-history (ref-max-history max-history)))))

(defmacro sync
  "Like dosync. The first argument is ignored; pass nil."
  [flags-ignored-for-now & body]
  `(clojure.lang.LockingTransaction/runInTransaction (fn [] ~@body)))

(defmacro dosync
  "Evaluates exprs in a transaction, or as part of the one already running, and
  returns the last value. They see a consistent snapshot of all refs, and their
  changes take effect together or, after an exception, not at all. A conflict
  runs them again, so they should have no other side effects."
  [& exprs]
  `(sync nil ~@exprs))

(defmacro io!
  "Evaluates body, but throws IllegalStateException inside a transaction, where
  it might be repeated. A leading string literal is the exception's message."
  [& body]
  (let [message? (string? (first body))]
    `(if (clojure.lang.LockingTransaction/isRunning)
       (throw (new IllegalStateException ~(if message? (first body) "I/O in transaction")))
       (do ~@(if message? (next body) body)))))

(defn ref-set
  "Sets ref to val in the running transaction, and returns val."
  [^cress.lang.Ref ref val]
  (.set ref val))

(defn alter
  "Sets ref to (apply fun its-value args) in the running transaction, and
  returns the new value."
  [^cress.lang.Ref ref fun & args]
  (.alter ref ^cress.lang.IFn fun ^cress.lang.ISeq args))

(defn commute
  "Like alter, but never conflicts: at commit, fun is applied afresh to the
  latest value of ref. Use it where the order of updates does not matter."
  [^cress.lang.Ref ref fun & args]
  (.commute ref ^cress.lang.IFn fun ^cress.lang.ISeq args))

(defn ensure
  "Returns the value of ref in the running transaction, whose changes will then
  commit only if no other transaction has changed ref."
  [^cress.lang.Ref ref]
  (.touch ref)
  (.deref ref))
