;;; deftype, defrecord and reify.

(defn- interface-symbol
  "Returns the full name of the interface that a heading in a type's body stands for, or nil for Object."
  [heading]
  (let [resolved (if (symbol? heading) (resolve heading) heading)
        ^Class interface (if (var? resolved) (:on-interface @resolved) resolved)]
    (cond
      (nil? resolved)
      (syntax-error heading (or (cress.runtime.environment.Classes/missingMessage (str heading))
                                (str "unable to resolve the protocol or interface `" (pr-str heading) "`"))
                    nil)

      (= interface Object) nil
      (and (class? interface) (.isInterface interface)) (symbol (.getName interface))

      :else
      (syntax-error heading (str "`" (pr-str heading) "` is neither a protocol nor an interface")
                    (when (class? interface) "use `proxy` to extend a class")))))

(defn- plain-method
  "Rewrites a method so that its name has no namespace and its parameters are simple symbols.
  A qualified parameter, as syntax-quote makes of _, is accepted but binds nothing."
  [[method-name params & body :as method]]
  (when-not (and (symbol? method-name) (vector? params) (seq params))
    (syntax-error method "a method needs a name and a parameter vector that starts with the object itself"
                  "write (name [this args] body), once for each arity"))
  (let [plain-params (mapv #(if (simple-symbol? %) % (with-meta (gensym "param") (meta %))) params)
        patterns (mapcat (fn [param plain] (when-not (symbol? param) [param plain])) params plain-params)]
    (with-meta (list* (with-meta (symbol (name method-name)) (meta method-name))
                      (with-meta plain-params (meta params))
                      (if (seq patterns) [`(let [~@patterns] ~@body)] body))
      (meta method))))

(defn- parse-type-body
  "Parses the options, interfaces and methods of a deftype, defrecord or reify form."
  [form opts+specs]
  (let [[options specs] (split-options opts+specs)
        groups (group-methods specs)]
    (when-let [unknown (first (remove #{:load-ns :no-print} (keys options)))]
      (syntax-error form (str "`" (first form) "` has no option " unknown) "the only option is :load-ns"))
    {:options (select-keys options [:load-ns])
     :interfaces (vec (distinct (keep (comp interface-symbol first) groups)))
     :methods (map plain-method (mapcat second groups))}))

(defn- check-fields [form type-name fields]
  (let [fail (fn [problem] (throw (AssertionError. (str "`" (first form) " " type-name "` " problem))))]
    (when-not (symbol? type-name)
      (syntax-error form (str "`" (first form) "` needs a name") (str "write (" (first form) " Name [fields])")))
    (when-not (vector? fields)
      (fail "needs a vector of fields after its name"))
    (doseq [field fields]
      (when-not (symbol? field)
        (fail (str "has a field that is not a symbol: " (pr-str field))))
      (when ('#{__meta __extmap __hash __hasheq} field)
        (fail (str "cannot have a field called " field ", which is reserved"))))))

(defn- positional-factory [type-name class-name fields]
  (let [factory (symbol (str "->" type-name))
        doc (str "Returns a new " class-name " with the given field values.")
        ;; A function has at most 20 named parameters.
        [params overflow] (split-at 20 (map #(with-meta % nil) fields))]
    (if (empty? overflow)
      `(defn ~factory ~doc [~@params] (new ~class-name ~@params))
      (let [more (gensym "more")]
        `(defn ~factory ~doc [~@params & ~more]
           (if (= (count ~more) ~(count overflow))
             (new ~class-name ~@params ~@(for [index (range (count overflow))] `(nth ~more ~index)))
             (throw (clojure.lang.ArityException. (+ 20 (count ~more)) ~(str *ns* "/" factory)))))))))

(defn- map-factory [type-name class-name]
  `(defn ~(symbol (str "map->" type-name))
     ~(str "Returns a new " class-name " with the entries of the map m. Fields that m lacks are nil.")
     [~'m]
     (. ~class-name ~'create (if (instance? clojure.lang.MapEquivalence ~'m) ~'m (into {} ~'m)))))

(defn- names-other-var? [spec]
  (let [resolved (when (symbol? spec) (resolve spec))]
    (and (var? resolved) (not (:on-interface @resolved)))))

(defn- type-definition
  "Returns the form that defines and imports a class with its factories, which its methods may call."
  [form type-name fields opts+specs record?]
  ;; A var that is no protocol is left for deftype* to refuse, since macros expand such a type to take its methods.
  (let [stray (first (filter names-other-var? opts+specs))
        {:keys [options interfaces methods]} (parse-type-body form (remove names-other-var? opts+specs))
        annotated-name (class-name-here type-name)
        class-name (with-meta annotated-name nil)
        factories (cond-> [(positional-factory type-name class-name fields)]
                    record? (conj (map-factory type-name class-name)))
        marker (if record? 'clojure.lang.IRecord 'clojure.lang.IType)
        supertypes [:implements (cond-> (vec (distinct (conj interfaces marker)))
                                  stray (with-meta {:cress/stray stray}))]
        tag (symbol (str *ns*) (name type-name))]
    `(do (declare ~@(map second factories))
         ~(with-meta `(deftype* ~tag ~annotated-name ~fields ~@supertypes ~@(apply concat options) ~@methods)
            (meta form))
         (clojure.core/import* ~(str class-name))
         ~@factories
         ~class-name)))

(defmacro deftype
  "Defines and imports a class with the given fields, and the factory function ->name. Returns the class.

    (deftype Counter [^:unsynchronized-mutable ^long n]
      Tally
      (bump [this] (set! n (inc n))))

  Each spec is a protocol, an interface or Object, followed by methods. A method's first parameter is
  the object itself, which recur leaves out. Methods see the fields by name, but no surrounding locals.
  Fields are public and final unless marked ^:volatile-mutable or ^:unsynchronized-mutable, which
  makes them private and open to set!. A primitive hint gives a field that type.
  With the option :load-ns true, using the class loads its namespace."
  {:arglists '([name [& fields] & opts+specs])}
  [name fields & opts+specs]
  (check-fields &form name fields)
  (type-definition &form name fields opts+specs false))

(defmacro defrecord
  "Defines and imports a class that is an immutable map with a field for each of the given keys,
  and the factory functions ->name and map->name. Returns the class. Specs and options are as in deftype.

  A record takes further keys and metadata as any map does, and becomes a plain map if a field is
  removed. It is = only to a record of the same class with the same entries."
  {:arglists '([name [& fields] & opts+specs])}
  [name fields & opts+specs]
  (check-fields &form name fields)
  (when-let [mutable (first (filter #(some (or (meta %) {}) [:volatile-mutable :unsynchronized-mutable]) fields))]
    (syntax-error mutable (str "the record field `" mutable "` cannot be mutable") "use `deftype` for mutable fields"))
  (type-definition &form name fields opts+specs true))

(defmacro reify
  "Returns an object of an anonymous class that implements protocols and interfaces.
  Specs are as in deftype, but the methods close over surrounding locals. The object takes metadata.

    (reify Shape (area [this] size))"
  [& opts+specs]
  (let [{:keys [interfaces methods]} (parse-type-body &form opts+specs)]
    (with-meta `(reify* ~interfaces ~@methods) (meta &form))))
