;; Vars: their roots, their per-thread bindings, and temporary redefinition.

(defn var?
  "Returns true if v is a var."
  [v]
  (instance? cress.lang.Var v))

(defn var-get
  "Returns the value of the var x, as deref does."
  [^cress.lang.Var x]
  (.get x))

(defn var-set
  "Sets the var x, which this thread must have bound, to val. Returns val."
  [^cress.lang.Var x val]
  (.set x val))

(defn find-var
  "Returns the var that the qualified symbol sym names, or nil. Its namespace must exist."
  [sym]
  (cress.lang.Var/find sym))

(defn bound?
  "Returns true if each of the vars has a value, at its root or on this thread."
  [& vars]
  (every? (fn [^cress.lang.Var v] (.isBound v)) vars))

(defn thread-bound?
  "Returns true if each of the vars has a binding on this thread."
  [& vars]
  (every? (fn [^cress.lang.Var v] (some? (.getThreadBinding v))) vars))

(defn alter-var-root
  "Atomically sets the root of the var v to (apply f root args), and returns the new root."
  [^cress.lang.Var v f & args]
  (.alterRoot v f args))

(defn intern
  "Returns the var called name in the namespace ns (or the one that the symbol ns
  names), creating it if need be. Sets its root to val if that is given, and its
  metadata to that of name if it has any."
  ([ns name]
   (let [v (cress.lang.Var/intern ^cress.lang.Namespace (the-ns ns) ^cress.lang.Symbol name)]
     (when-let [m (meta name)]
       (.setMeta v m))
     v))
  ([ns name val]
   (let [v (cress.lang.Var/intern ^cress.lang.Namespace (the-ns ns) ^cress.lang.Symbol name ^Object val)]
     (when-let [m (meta name)]
       (.setMeta v m))
     v)))

(defn push-thread-bindings
  "Binds, on this thread, each dynamic var that is a key of the map bindings to its
  value. Call pop-thread-bindings in a finally to undo it; binding does both."
  [bindings]
  (cress.lang.Var/pushThreadBindings bindings))

(defn pop-thread-bindings
  "Undoes this thread's latest push-thread-bindings. Throws if there is none."
  []
  (cress.lang.Var/popThreadBindings))

(defn get-thread-bindings
  "Returns a map from each var that is bound on this thread to its value."
  []
  (cress.lang.Var/getThreadBindings))

(defn- var-map-form
  "Returns the code for a map from vars to values, given a vector of names and expressions."
  [form bindings macro]
  (let [shape "[var-name value ...] body..."
        pairs (partition 2 (cress.compiler.macros.BindingMacros/pairs form bindings macro shape))]
    (doseq [[name] pairs]
      (when-not (symbol? name)
        (throw (syntax-fault name
                             bindings
                             (str "`" macro "` takes the names of vars, but got " (show-form name))
                             (str "write (" macro " " shape ")")))))
    (cons 'clojure.core/array-map (mapcat (fn [[name value]] [(list 'var name) value]) pairs))))

(defmacro binding
  "Takes a vector of names of dynamic vars and values. Evaluates all the values,
  then evaluates body with the vars bound to them on this thread only."
  [bindings & body]
  `(let []
     (push-thread-bindings ~(var-map-form &form bindings "binding"))
     (try
       ~@body
       (finally
         (pop-thread-bindings)))))

(defn with-bindings*
  "Returns (apply f args), called with each dynamic var that is a key of binding-map
  bound to its value on this thread."
  [binding-map f & args]
  (push-thread-bindings binding-map)
  (try
    (apply f args)
    (finally
      (pop-thread-bindings))))

(defmacro with-bindings
  "Evaluates body with each dynamic var that is a key of binding-map bound to its
  value on this thread."
  [binding-map & body]
  `(with-bindings* ~binding-map (fn [] ~@body)))

(defn bound-fn*
  "Returns a function that calls f with the bindings that are in force now, on
  whichever thread it is called."
  [f]
  (partial with-bindings* (get-thread-bindings) f))

(defmacro bound-fn
  "Like fn, but the function runs with the bindings that are in force where it is
  made, on whichever thread it is called."
  [& fntail]
  `(bound-fn* (fn ~@fntail)))

(defn- bind-roots [roots]
  (doseq [[^cress.lang.Var v root] roots]
    (if (instance? cress.lang.Var$Unbound root)
      (.unbindRoot v)
      (.bindRoot v root))))

(defn with-redefs-fn
  "Calls func with the root of each var that is a key of binding-map set to its
  value, and puts the old roots back afterwards. All threads see the change."
  [binding-map func]
  (let [old-roots (mapv (fn [[^cress.lang.Var v]] [v (.getRawRoot v)]) binding-map)]
    (try
      (bind-roots binding-map)
      (func)
      (finally
        (bind-roots old-roots)))))

(defmacro with-redefs
  "Takes a vector of names of vars and values. Evaluates all the values, then
  evaluates body with the roots of the vars set to them, and puts the old roots back
  afterwards. All threads see the change. Meant for tests."
  [bindings & body]
  ;; Macros pass the bindings as any sequence, which Clojure allows here though not in binding.
  (let [bindings (if (or (nil? bindings) (seq? bindings)) (vec bindings) bindings)]
    `(with-redefs-fn ~(var-map-form &form bindings "with-redefs") (fn [] ~@body))))

(defmacro with-local-vars
  "Takes a vector of names and values. Evaluates body with each name bound to a new
  var that holds its value on this thread. Use var-get and var-set on them."
  [name-vals-vec & body]
  (cress.compiler.macros.BindingMacros/pairs &form name-vals-vec "with-local-vars" "[name value ...] body...")
  `(let [~@(mapcat (fn [name] [name '(.setDynamic (. clojure.lang.Var (create)))]) (take-nth 2 name-vals-vec))]
     (push-thread-bindings (array-map ~@name-vals-vec))
     (try
       ~@body
       (finally
         (pop-thread-bindings)))))

(defn test
  "Calls the function under :test in the metadata of the var v, which should throw
  on failure. Returns :ok, or :no-test if there is none."
  [v]
  (if-let [check (:test (meta v))]
    (do (check) :ok)
    :no-test))
