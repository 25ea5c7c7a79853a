;; What the rest of the language is written with: the defining and binding macros, and the functions that a syntax
;; quote calls. Only special forms exist when this file begins.

(def ^{:macro true
       :special-form true
       :arglists '([& sigs])
       :forms '[(fn name? [params*] exprs*) (fn name? ([params*] exprs*) +)]
       :doc "Makes a function, with one parameter vector and body or with several, each in
  its own list. A parameter is a name or a pattern, as in let; the one after &
  gets the remaining arguments as a seq, or nil. Inside the body, the optional
  name stands for the function itself. A body may open with a map of conditions
  to assert, {:pre [test ...] :post [test ...]}, where % is the result."}
  fn
  (fn* [&form &env & sigs]
    (cress.compiler.macros.Functions/expandFn &form (cress.compiler.macros.Dialect/of &env) sigs)))

(def ^{:macro true
       :arglists '([name doc-string? attr-map? [params*] prepost-map? body]
                   [name doc-string? attr-map? ([params*] prepost-map? body) + attr-map?])
       :doc "Defines name as a function, written as for fn, and returns the var. The
  docstring, the attribute maps and the parameter vectors (as :arglists) become
  the var's metadata."}
  defn
  (fn* [&form &env & args]
    (cress.compiler.macros.Functions/expandDefn &form args)))

(def ^{:macro true
       :arglists '([name doc-string? attr-map? [params*] body]
                   [name doc-string? attr-map? ([params*] body) + attr-map?])
       :doc "Defines name as a macro, written as for defn, and returns the var. The compiler
  calls it with unevaluated forms and compiles what it returns. In the body, &form
  is the whole call and &env a map whose keys are the locals in scope."}
  defmacro
  (fn* [&form &env & args]
    (cress.compiler.macros.Functions/expandDefmacro &form args)))

(defmacro defn-
  "Like defn, but the var is private to its namespace."
  {:arglists '([name & decls])}
  [& args]
  (cress.compiler.macros.Functions/expandPrivateDefn &form (cress.compiler.macros.Dialect/of &env) args))

(defmacro let
  "Binds each name or pattern to the value of the expression after it, in order,
  then evaluates body and returns its last value. A vector pattern takes a value
  apart by position, [a b & more :as all]; a map pattern by key,
  {a :a, :keys [b], :strs [c], :syms [d], :or {b 1}, :as all}. Patterns nest."
  {:special-form true, :forms '[(let [bindings*] exprs*)]}
  [bindings & body]
  (cress.compiler.macros.BindingMacros/expandLet &form (cress.compiler.macros.Dialect/of &env) bindings body))

(defmacro loop
  "Like let, but also a target for recur, which evaluates body again with new
  values for the bindings and uses no stack."
  {:special-form true, :forms '[(loop [bindings*] exprs*)]}
  [bindings & body]
  (cress.compiler.macros.BindingMacros/expandLoop &form (cress.compiler.macros.Dialect/of &env) bindings body))

(defn destructure
  "Rewrites a vector of bindings, as let takes it, into an equivalent one that
  binds only plain symbols. For use in macros."
  [bindings]
  (cress.compiler.macros.Destructuring/destructure bindings))

(defn seq-to-map-for-destructuring
  "Returns the map that a map pattern sees in the seq s: alternating keys and
  values, optionally followed by a map of further entries."
  [s]
  (cress.runtime.expansion.KeywordArguments/fromSeq s))

(defn cons
  "Returns a seq of x followed by the items of seq, which is not realised."
  [x seq]
  (cress.lang.RT/cons x seq))

(defn seq
  "Returns a seq of the items in coll, or nil if it has none. Takes collections,
  strings, arrays, Iterables, Java maps and nil."
  {:tag cress.lang.ISeq}
  [coll]
  (cress.lang.RT/seq coll))

(defn list
  "Returns a list of the items."
  [& items]
  (cress.runtime.expansion.Literals/list items))

(defn concat
  "Returns a lazy seq of the items of each collection in turn."
  ([] (cress.runtime.seq.Concat/of))
  ([x] (cress.runtime.seq.Concat/of x))
  ([x y] (cress.runtime.seq.Concat/of x y))
  ([x y & zs] (cress.runtime.seq.Concat/of x y zs)))

(defn apply
  "Calls f with the items of the last argument as its arguments, after any that
  are given before it. A variadic f receives its rest arguments unrealised."
  ([f args] (cress.runtime.functions.Apply/apply f args))
  ([f x args] (cress.runtime.functions.Apply/apply f x args))
  ([f x y args] (cress.runtime.functions.Apply/apply f x y args))
  ([f x y z args] (cress.runtime.functions.Apply/apply f x y z args))
  ([f a b c d & args] (cress.runtime.functions.Apply/applySpread f a b c d args)))

(defn vector
  "Returns a vector of the arguments."
  ([] [])
  ([a] [a])
  ([a b] [a b])
  ([a b c] [a b c])
  ([a b c d] [a b c d])
  ([a b c d e] [a b c d e])
  ([a b c d e f] [a b c d e f])
  ([a b c d e f & args]
   (cress.runtime.expansion.Literals/vector [a b c d e f] args)))

(defn hash-map
  "Returns a hash map of the alternating keys and values. Of equal keys, the last
  gives the value."
  ([] {})
  ([& keyvals] (cress.lang.PersistentHashMap/create ^cress.lang.ISeq keyvals)))

(defn hash-set
  "Returns a hash set of the keys, which may repeat."
  ([] #{})
  ([& keys] (cress.lang.PersistentHashSet/create ^cress.lang.ISeq keys)))

(defn with-meta
  "Returns a value equal to obj, and of the same type, whose metadata is the map m."
  [obj m]
  (.withMeta ^cress.lang.IObj obj ^cress.lang.IPersistentMap m))
