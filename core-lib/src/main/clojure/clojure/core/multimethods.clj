;;; Hierarchies and multimethods.

(defn bases
  "Returns a sequence of the superclass of c followed by the interfaces that c names, or nil if it has none."
  [^Class c]
  (when c
    (seq (.toArray (cress.runtime.dispatch.Supertypes/shownDirect c)))))

(defn supers
  "Returns the set of all classes and interfaces above class, at any distance, or nil if there are none."
  [^Class class]
  (when class
    (not-empty (set (cress.runtime.dispatch.Supertypes/shownAll class)))))

(defn make-hierarchy
  "Returns an empty hierarchy, for derive, isa? and the :hierarchy option of defmulti."
  []
  {:parents {} :descendants {} :ancestors {}})

(def ^:private ^:cress/lazy global-hierarchy (make-hierarchy))

(defn isa?
  "Returns true if child equals parent or descends from it, through derive or Java inheritance.
  Two vectors of one length are compared item by item. h defaults to the global hierarchy."
  ([child parent] (cress.runtime.dispatch.Hierarchies/isA global-hierarchy child parent))
  ([h child parent] (cress.runtime.dispatch.Hierarchies/isA h child parent)))

(defn parents
  "Returns the set of tags that tag derives from directly, with its direct supertypes if it is a class,
  or nil if there are none. h defaults to the global hierarchy."
  ([tag] (parents global-hierarchy tag))
  ([h tag]
   (let [derived (get (:parents h) tag)]
     (not-empty (if (class? tag)
                  (into (set (bases tag)) derived)
                  derived)))))

(defn ancestors
  "Returns the set of everything that tag descends from, through derive or Java inheritance,
  or nil if there is nothing. h defaults to the global hierarchy."
  ([tag] (ancestors global-hierarchy tag))
  ([h tag]
   (let [derived #(get (:ancestors h) %)]
     (not-empty (if (class? tag)
                  (into (set (supers tag)) (mapcat derived) (cons tag (supers tag)))
                  (derived tag))))))

(defn descendants
  "Returns the set of tags that derive from tag, at any distance, or nil if there are none.
  Throws for a class, whose subclasses cannot be listed. h defaults to the global hierarchy."
  ([tag] (descendants global-hierarchy tag))
  ([h tag]
   (when (class? tag)
     (throw (UnsupportedOperationException. (str "The descendants of a class cannot be listed: " tag))))
   (not-empty (get (:descendants h) tag))))

(defn- check-derivation [valid? requirement value]
  (when-not valid?
    (throw (AssertionError. (str "derive needs " requirement ", but got " (pr-str value))))))

(defn- relate-all
  "Adds all of targets to the set that relation holds for each of sources."
  [relation sources targets]
  (reduce (fn [relation source]
            (assoc relation source (reduce conj (get relation source #{}) targets)))
          relation
          sources))

(defn- add-derivation [h tag parent]
  (let [lower (cons tag (get (:descendants h) tag))
        upper (cons parent (get (:ancestors h) parent))]
    {:parents (relate-all (:parents h) [tag] [parent])
     :ancestors (relate-all (:ancestors h) lower upper)
     :descendants (relate-all (:descendants h) upper lower)}))

(defn derive
  "Makes tag (a keyword, symbol or class) a child of parent (a keyword or symbol).
  Given a hierarchy h, returns the new hierarchy. Otherwise changes the global one, in which
  names must have a namespace, and returns nil. Throws if the link is circular or already implied."
  ([tag parent]
   (check-derivation (namespace parent) "a parent with a namespace" parent)
   (check-derivation (or (class? tag) (qualified-ident? tag)) "a class or a tag with a namespace" tag)
   (alter-var-root #'global-hierarchy derive tag parent)
   nil)
  ([h tag parent]
   (check-derivation (not= tag parent) "a parent other than the tag itself" parent)
   (check-derivation (or (class? tag) (instance? cress.lang.Named tag)) "a class, keyword or symbol as the tag" tag)
   (check-derivation (instance? cress.lang.Named parent) "a keyword or symbol as the parent" parent)
   (let [parents-of (:parents h)
         ancestors-of (:ancestors h)]
     (cond
       (contains? (parents-of tag) parent) h
       (contains? (ancestors-of tag) parent) (throw (Exception. (str tag " already has " parent " as ancestor")))
       (contains? (ancestors-of parent) tag) (throw (Exception. (str "Cyclic derivation: " parent " has " tag
                                                                     " as ancestor")))
       :else (add-derivation h tag parent)))))

(defn underive
  "Removes the direct link from tag to parent, with all that followed only from it.
  Given a hierarchy h, returns the new hierarchy. Otherwise changes the global one and returns nil."
  ([tag parent]
   (alter-var-root #'global-hierarchy underive tag parent)
   nil)
  ([h tag parent]
   (if (contains? ((:parents h) tag) parent)
     (reduce-kv (fn [rebuilt child kept-parents]
                  (reduce #(add-derivation %1 child %2) rebuilt kept-parents))
                (make-hierarchy)
                (update (:parents h) tag disj parent))
     h)))

(defn- syntax-error
  "Throws an error that the compiler reports at form."
  [form message hint]
  (throw (cress.compiler.diagnostic.SyntaxError. form message hint)))

(defn- multimethod-options [form options]
  (let [usage "write (defmulti name dispatch-fn :default value :hierarchy #'hierarchy); both options may be left out"]
    (when (odd? (count options))
      (syntax-error form "`defmulti` takes one dispatch function and then pairs of option and value" usage))
    (doseq [option (take-nth 2 options)]
      (when-not (#{:default :hierarchy} option)
        (syntax-error form (str "`defmulti` has no option " (pr-str option)) usage)))
    (apply hash-map options)))

(defmacro defmulti
  "Defines a multimethod, which calls dispatch-fn on its arguments and then the method that
  defmethod added for the result, or for an ancestor of it. Does nothing if the var already holds a multimethod.

  Options:
    :default    the dispatch value of the fallback method; :default if not given
    :hierarchy  a var or other reference that holds the hierarchy; the global one if not given"
  {:arglists '([name docstring? attr-map? dispatch-fn & options])}
  [multi-name & args]
  (when-not (and (symbol? multi-name) args)
    (syntax-error &form "`defmulti` needs a name and a dispatch function" "write (defmulti name dispatch-fn)"))
  (let [[doc args] (if (string? (first args)) [{:doc (first args)} (next args)] [nil args])
        [attributes args] (if (map? (first args)) [(first args) (next args)] [nil args])
        options (multimethod-options &form (next args))
        var-name (vary-meta multi-name merge attributes doc)]
    `(when-not (instance? clojure.lang.MultiFn (.getRawRoot ~(with-meta `(def ~var-name) {:tag 'clojure.lang.Var})))
       (def ~var-name
         (clojure.lang.MultiFn. ~(name multi-name)
                                ~(first args)
                                ~(get options :default :default)
                                ~(get options :hierarchy `(var global-hierarchy)))))))

(defmacro defmethod
  "Adds a method to multifn for dispatch-val, replacing any that it had. fn-tail is what follows fn in a function."
  [multifn dispatch-val & fn-tail]
  `(. ~(vary-meta multifn assoc :tag 'clojure.lang.MultiFn) ~'addMethod ~dispatch-val (fn ~@fn-tail)))

(defn remove-method
  "Removes the method of multifn for dispatch-val. Returns multifn."
  [^cress.lang.MultiFn multifn dispatch-val]
  (.removeMethod multifn dispatch-val))

(defn remove-all-methods
  "Removes every method and preference of multifn. Returns multifn."
  [^cress.lang.MultiFn multifn]
  (.reset multifn))

(defn prefer-method
  "Makes multifn choose the method for dispatch-val-x when that for dispatch-val-y matches as well.
  Throws if the opposite preference holds. Returns multifn."
  [^cress.lang.MultiFn multifn dispatch-val-x dispatch-val-y]
  (.preferMethod multifn dispatch-val-x dispatch-val-y))

(defn methods
  "Returns the map from dispatch values to the methods of multifn."
  [^cress.lang.MultiFn multifn]
  (.getMethodTable multifn))

(defn get-method
  "Returns the method that multifn would call for dispatch-val, which may be its fallback, or nil if none applies."
  [^cress.lang.MultiFn multifn dispatch-val]
  (.getMethod multifn dispatch-val))

(defn prefers
  "Returns the preferences of multifn: a map from each dispatch value to the set of those that it beats."
  [^cress.lang.MultiFn multifn]
  (.getPreferTable multifn))
