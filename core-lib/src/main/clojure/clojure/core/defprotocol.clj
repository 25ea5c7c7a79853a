;;; Interfaces and protocols.

(defn namespace-munge
  "Returns the Java package name for a namespace or its name: hyphens become underscores."
  [ns]
  (cress.runtime.base.Names/packageOf (str ns)))

(defn munge
  "Returns s with each character that Java names cannot have spelled out. A symbol gives a symbol,
  anything else a string."
  [s]
  (let [munged (cress.runtime.base.Names/munge (str s))]
    (if (symbol? s) (symbol munged) munged)))

(defn- class-name-here
  "Returns the full name, as a symbol, of the class called simple-name in the current namespace."
  [simple-name]
  (with-meta (symbol (str (namespace-munge *ns*) "." simple-name)) (meta simple-name)))

(defn- split-options
  "Returns [options specs]: a map of the keyword and value pairs at the front of forms, and the forms after them."
  [forms]
  (loop [options {} forms (seq forms)]
    (if (keyword? (first forms))
      (recur (assoc options (first forms) (second forms)) (nnext forms))
      [options forms])))

(defn- group-methods
  "Splits specs such as (A (f [x]) B (g [x]) (h [x])) into [heading methods] pairs."
  [specs]
  (loop [groups [] specs (seq specs)]
    (if specs
      (let [[methods more] (split-with seq? (rest specs))]
        (recur (conj groups [(first specs) methods]) (seq more)))
      groups)))

(defmacro gen-interface
  "Defines a Java interface when the form is compiled, and returns it. The options are not evaluated.

    :name     the interface's full name
    :extends  a vector of interfaces
    :methods  a vector of [name [parameter-types] return-type]"
  [& options]
  (let [options (apply hash-map options)
        class-name (str (:name options))]
    (cress.compiler.loader.MacroClasses/define class-name (cress.compiler.classgen.InterfaceGenerator/generate options))
    ;; Naming the interface would load it along with the namespace, which a protocol has no need of.
    (when-not (:cress/unused options)
      (symbol class-name))))

(defmacro definterface
  "Defines and imports a Java interface in the package of the current namespace. Each sig is
  (name [params]), without a parameter for the object itself. Hints give the types, which default to Object."
  [name & sigs]
  (let [class-name (class-name-here name)
        type-of (fn [hinted]
                  (let [tag (or (:tag (meta hinted)) 'Object)]
                    (with-meta (symbol (if (class? tag) (.getName ^Class tag) (str tag)))
                      (dissoc (meta hinted) :tag))))
        method (fn [sig]
                 (when-not (and (seq? sig) (symbol? (first sig)) (vector? (second sig)))
                   (syntax-error sig "a method of `definterface` needs a name and a parameter vector"
                                 "write (name [params])"))
                 [(first sig) (mapv type-of (second sig)) (type-of (first sig))])]
    `(do (gen-interface :name ~class-name :methods ~(mapv method sigs) :cress/unused true)
         (clojure.core/import* ~(str class-name))
         ~(with-meta class-name nil))))

(defn- qualified-tag
  "Spells a class hint in full, so that it means the same in every namespace."
  [tag]
  (let [resolved (when (symbol? tag) (resolve tag))]
    (if (and (class? resolved) (not (.isArray ^Class resolved)))
      (symbol (.getName ^Class resolved))
      tag)))

(defn- protocol-signature
  "Parses (name [params]+ docstring?) into the map that describes a protocol method."
  [protocol-name sig]
  (let [usage "write (name [this args] \"optional docstring\"), with one vector for each arity"
        [method-name & more] (when (seq? sig) sig)
        [arglists [doc]] (split-with vector? more)]
    (when-not (and (symbol? method-name) (seq arglists))
      (syntax-error sig (str "a method of protocol " protocol-name " needs a name and a parameter vector") usage))
    (when (some empty? arglists)
      (syntax-error sig (str "method " method-name " of protocol " protocol-name " must take at least one argument")
                    usage))
    (merge (meta method-name)
           {:tag (qualified-tag (:tag (meta method-name)))
            :name (with-meta method-name nil)
            :arglists (apply list arglists)
            :doc doc})))

(defn- protocol-signatures [protocol-name sigs]
  (reduce (fn [parsed sig]
            (let [{method-name :name :as signature} (protocol-signature protocol-name sig)]
              (when (some #(= method-name (:name %)) parsed)
                (syntax-error sig (str "method " method-name " appears twice in protocol " protocol-name)
                              "give all its arities together: (name [this] [this x])"))
              (conj parsed signature)))
          []
          sigs))

(defn- arities [signature]
  (distinct (map count (:arglists signature))))

(defn- interface-methods [signature]
  (for [arity (arities signature)]
    [(:name signature) (vec (repeat (dec arity) 'Object)) 'Object]))

(defn- inline-or-extended
  "Returns a call of the interface's method if the first of params implements it, and else of what finder gives."
  [interface method-name [target & args :as params] finder]
  `(if (instance? ~interface ~target)
     (. ~(with-meta target {:tag interface}) (~(munge method-name) ~@args))
     (~finder ~@params)))

(defn- direct-dispatcher
  "Returns the function for one protocol method. ProtocolMethod explains the order of its tests."
  [interface method-name param-lists method-args]
  `(fn* ~@(for [[target :as params] param-lists
                :let [method `method#]]
            `(~params
              (let* [~method (cress.core/once* (cress.runtime.dispatch.ProtocolMethod. ~@method-args))
                     extension# (.cached ~method ~target)]
                (if extension#
                  (extension# ~@params)
                  ~(inline-or-extended interface method-name params `(.find ~method ~target))))))))

(defn- extension-finder
  "Returns a function from a value to the extension of one protocol method that serves it."
  [protocol-var method-name via-metadata?]
  (let [method (cress.runtime.dispatch.ProtocolMethod. protocol-var method-name via-metadata?)]
    (fn [target]
      (or (.cached method target) (.find method target)))))

(defn- portable-dispatcher [interface method-name param-lists method-args]
  (let [finder (generated-name "finder")]
    `(let* [~finder (#'extension-finder ~@method-args)]
       (fn* ~@(for [[target :as params] param-lists]
                (list params (inline-or-extended interface method-name params (list finder target))))))))

(defn- protocol-function
  "Returns the definition of the function for one protocol method."
  [env protocol-name interface via-metadata? signature]
  (let [method-name (:name signature)
        param-lists (for [arity (arities signature)]
                      (mapv #(symbol (str "arg" %)) (range arity)))
        dispatcher (if (direct? env) direct-dispatcher portable-dispatcher)
        quote-code (fn [quoted k v] (assoc quoted k (if (or (symbol? v) (coll? v)) (list 'quote v) v)))
        var-meta (assoc (reduce-kv quote-code {} (dissoc signature :name)) :protocol (list 'var protocol-name))]
    `(def ~(with-meta method-name var-meta)
       ~(dispatcher interface method-name param-lists [`(var ~protocol-name) (str method-name) via-metadata?]))))

(defn- make-protocol [^cress.lang.Var protocol-var ^Class interface options signatures extensions]
  (let [method-keys (map (comp keyword :name) signatures)
        method-vars (map #(.intern (.-ns protocol-var) (:name %)) signatures)
        ;; Defined again, a protocol keeps its extensions.
        earlier (when (.isRealized protocol-var) (.getRawRoot protocol-var))
        extensions (merge extensions (when (map? earlier) (:impls earlier)))]
    (cond-> (merge ^{:cress/watched protocol-var} {:on (symbol (.getName interface)) :on-interface interface}
                   options
                   {:sigs (not-empty (zipmap method-keys signatures))
                    :var protocol-var
                    :method-map (zipmap method-keys method-keys)
                    ;; Libraries find a protocol's vars here. A method never has to be rebuilt.
                    :method-builders (zipmap method-vars (map (fn [method-var] (fn [_] @method-var)) method-vars))})
      extensions (assoc :impls extensions))))

(defn- warn-of-overwriting
  "Warns if a method of the protocol takes the name of a function, or of another protocol's method, in this namespace."
  [protocol-name method-name]
  (when-let [existing (.findInternedVar ^cress.lang.Namespace *ns* method-name)]
    (let [owner (some-> (:protocol (meta existing)) meta :name)]
      (when (and (bound? existing) (not= owner protocol-name))
        (binding [*out* *err*]
          (println (str "Warning: protocol #'" *ns* "/" protocol-name " is overwriting "
                        (if owner
                          (str "method " method-name " of protocol " owner)
                          (str "function " method-name)))))))))

(defmacro defprotocol
  "Defines a protocol: a set of functions that dispatch on the class of their first argument.

    (defprotocol Shape
      \"An optional docstring.\"
      (area [shape] \"An optional docstring.\")
      (scale [shape factor] [shape x y]))

  Implement it inside deftype, defrecord or reify, or for an existing class with extend.
  Java code can implement the interface of the same name. With the option :extend-via-metadata true,
  a value may also carry implementations in its metadata, under the functions' qualified symbols;
  those come after inline implementations and before extensions."
  [name & opts+sigs]
  (when-not (symbol? name)
    (syntax-error &form "`defprotocol` needs a name" "write (defprotocol Name (method [this]))"))
  (let [[docs forms] (split-with string? opts+sigs)
        [options sigs] (split-options forms)
        [later-docs sigs] (split-with string? sigs)
        options (merge (when-let [doc (last (concat docs later-docs))] {:doc doc}) options)
        signatures (protocol-signatures name sigs)
        interface (with-meta (class-name-here (munge name)) nil)
        plain-name (with-meta name nil)]
    (doseq [signature signatures]
      (warn-of-overwriting plain-name (:name signature)))
    `(do (gen-interface :name ~interface :methods ~(vec (mapcat interface-methods signatures)) :cress/unused true)
         ;; :cress/impls lets a bundled protocol start out extended without running anything as its namespace loads.
         (def ~(vary-meta name assoc :doc (:doc options) :cress/lazy true)
           (#'make-protocol (var ~plain-name) ~interface '~(dissoc options :cress/impls) '~signatures
                            ~(:cress/impls options)))
         ~@(map #(protocol-function &env plain-name interface (boolean (:extend-via-metadata options)) %)
                signatures)
         '~plain-name)))

(defn find-protocol-impl
  "Returns x if it implements protocol inline, or else the map of methods that extends protocol to x, or nil."
  [protocol x]
  (cress.runtime.dispatch.Protocols/implementation protocol x))

(defn find-protocol-method
  "Returns the function under the keyword methodk in the extension of protocol that serves x, or nil."
  [protocol methodk x]
  (get (find-protocol-impl protocol x) methodk))

(defn satisfies?
  "Returns true if x implements protocol, inline or through extend. Implementations in metadata do not count."
  [protocol x]
  (some? (find-protocol-impl protocol x)))

(defn- implements-inline? [protocol atype]
  (and (some? atype) (.isAssignableFrom ^Class (:on-interface protocol) atype)))

(defn extends?
  "Returns true if the class atype implements protocol inline, or protocol was extended to exactly that class."
  [protocol atype]
  (or (implements-inline? protocol atype)
      (some? (get (:impls protocol) atype))))

(defn extenders
  "Returns a sequence of the classes that protocol was extended to, or nil if there are none."
  [protocol]
  (keys (:impls protocol)))

(defn- follow-moved-protocol
  "Methods watch the var of their protocol for extensions. A reloader may keep a protocol but give it new vars, and the
  methods in those must watch the new one."
  [{protocol-var :var ^Class interface :on-interface :as protocol}]
  (doseq [^cress.lang.Var method-var (keys (:method-builders protocol))
          :let [original @method-var
                find-extension (extension-finder protocol-var (name (.-sym method-var))
                                                 (boolean (:extend-via-metadata protocol)))]]
    (.bindRoot method-var (fn [target & args]
                            (apply (if (.isInstance interface target) original (find-extension target)) target args))))
  (alter-var-root protocol-var vary-meta assoc :cress/watched protocol-var))

(defn extend
  "Implements protocols for atype, which is a class, an interface or nil. Each protocol is followed by a map
  from method names, as keywords, to functions; the map replaces any earlier one for that type. Returns nil.

    (extend String Shape {:area count})"
  [atype & proto+mmaps]
  (doseq [[protocol method-map] (partition 2 proto+mmaps)]
    (when-not (:on-interface protocol)
      (throw (IllegalArgumentException. (str protocol " is not a protocol"))))
    (when (implements-inline? protocol atype)
      (throw (IllegalArgumentException. (str atype " already directly implements " (:on-interface protocol)
                                             ", so the protocol cannot be extended to it"))))
    (let [extended (alter-var-root (:var protocol) assoc-in [:impls atype] method-map)]
      (when-not (identical? (:var extended) (:cress/watched (meta extended) (:var extended)))
        (follow-moved-protocol extended)))))

(defn- extension-methods
  "Returns the map form that extend takes for the method forms, with each first parameter hinted as atype
  if that names a class. Its own hint never counts."
  [atype methods]
  (let [hint (if (and (symbol? atype) (class? (resolve atype)))
               #(assoc % :tag atype)
               #(dissoc % :tag))
        hint-target (fn [[params & body :as arity]]
                      (if (and (vector? params) (symbol? (first params)))
                        (cons (update params 0 vary-meta hint) body)
                        arity))]
    (into {}
          (for [[method-name & tail :as method] methods]
            (let [method-arities (if (vector? (first tail)) [tail] tail)]
              (when-not (and (symbol? method-name) (seq tail) (every? seq? method-arities))
                (syntax-error method "a method needs a name and a parameter vector" "write (name [this args] body)"))
              [(keyword (name method-name))
               (with-meta `(fn ~@(map hint-target method-arities)) (meta method))])))))

(defmacro extend-type
  "Implements protocols for the type t, as extend does, with methods written as in letfn.

    (extend-type String
      Shape
      (area [s] (count s)))"
  [t & specs]
  `(extend ~t ~@(mapcat (fn [[protocol methods]] [protocol (extension-methods t methods)])
                        (group-methods specs))))

(defmacro extend-protocol
  "Implements the protocol p for several types, as extend-type does for each.

    (extend-protocol Shape
      String (area [s] (count s))
      nil (area [_] 0))"
  [p & specs]
  ;; As in Clojure, more than eight types are extended in the order of a hash map.
  `(do ~@(for [[atype methods] (into {} (group-methods specs))]
           `(extend-type ~atype ~p ~@methods))))
