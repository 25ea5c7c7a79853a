(ns clojure.walk
  "Traverses and rebuilds nested data, keeping the kind and the metadata of each collection.")

(defn- map-children
  "Returns a collection like form that holds f of each of its items. Anything else is returned as it is."
  [f form]
  (cond
    (not (coll? form)) form
    (list? form) (with-meta (apply list (map f form)) (meta form))
    (instance? cress.lang.IMapEntry form) (cress.lang.MapEntry/create (f (key form)) (f (val form)))
    (seq? form) (with-meta (doall (map f form)) (meta form))
    (record? form) (reduce conj form (map f form))
    :else (into (empty form) (map f) form)))

(defn walk
  "Applies inner to each item of form, collects the results in a collection of the same kind, and returns
  outer of that. If form is no collection, returns (outer form)."
  [inner outer form]
  (outer (map-children inner form)))

(defn postwalk
  "Replaces each part of form, and at last form itself, with f of it. Children are replaced before their parent."
  [f form]
  (f (map-children #(postwalk f %) form)))

(defn prewalk
  "Replaces form with f of it, and then does the same to each child of the result."
  [f form]
  (map-children #(prewalk f %) (f form)))

(defn- announce [form]
  (print "Walked: ")
  (prn form)
  form)

(defn postwalk-demo
  "Prints each part of form in the order in which postwalk visits them. Returns form."
  [form]
  (postwalk announce form))

(defn prewalk-demo
  "Prints each part of form in the order in which prewalk visits them. Returns form."
  [form]
  (prewalk announce form))

(defn- convert-keys [convert? convert form]
  (let [convert-entry (fn [[k v]] [(if (convert? k) (convert k) k) v])]
    (postwalk #(if (map? %) (into {} (map convert-entry) %) %) form)))

(defn keywordize-keys
  "Returns m with the string keys of all maps in it, at any depth, turned into keywords."
  [m]
  (convert-keys string? keyword m))

(defn stringify-keys
  "Returns m with the keyword keys of all maps in it, at any depth, turned into their names."
  [m]
  (convert-keys keyword? name m))

(defn- replacer [smap]
  (fn [form]
    (if (contains? smap form)
      (smap form)
      form)))

(defn prewalk-replace
  "Replaces each part of form that is a key of smap with its value, from the outside in."
  [smap form]
  (prewalk (replacer smap) form))

(defn postwalk-replace
  "Replaces each part of form that is a key of smap with its value, from the leaves up."
  [smap form]
  (postwalk (replacer smap) form))

(defn macroexpand-all
  "Expands the macro calls at every depth of form. Takes no account of quoting or of locals that shadow macros."
  [form]
  (prewalk #(cond-> % (seq? %) macroexpand) form))
