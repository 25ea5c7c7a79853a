;; Conditionals, loops, and macros that delay or guard evaluation. Little of core exists yet when they first expand.

(defn- syntax-fault
  "Returns an error that the compiler reports at part, or at the form around it if part has no position."
  [part form message hint]
  (cress.compiler.diagnostic.SyntaxError. (cress.compiler.macros.Forms/locatable part form) message hint))

(defn- show-form [form]
  (cress.compiler.macros.Forms/show form))

(defn- generated-name [prefix]
  (cress.compiler.macros.Forms/gensym prefix))

(defn- direct?
  "Returns true if the macro that has this &env expands for the analyzer, and so need not be portable. See Dialect."
  [env]
  (cress.compiler.macros.Dialect/isDirect env))

(defmacro comment
  "Evaluates to nil. The body must be readable, but is never compiled."
  [& body]
  nil)

(defmacro when
  "If test is truthy, evaluates body and returns its last value; otherwise nil."
  [test & body]
  (list 'if test (cons 'do body)))

(defmacro when-not
  "If test is false or nil, evaluates body and returns its last value; otherwise nil."
  [test & body]
  (list 'if test nil (cons 'do body)))

(defn- negation [env test]
  (if (direct? env)
    (list 'if test false true)
    (list 'clojure.core/not test)))

(defmacro if-not
  "Evaluates then if test is false or nil, and otherwise else, which defaults to nil."
  ([test then] (list 'if (negation &env test) then nil))
  ;; The branches keep their order, since the second may name a var that the first defines.
  ([test then else] (list 'if (negation &env test) then else)))

(defn- check-clause-pairs [macro clauses form]
  (loop [clauses clauses]
    (when clauses
      (if (next clauses)
        (recur (next (next clauses)))
        (throw (syntax-fault (first clauses)
                             form
                             (str "`" macro "` takes its clauses in pairs, but nothing follows "
                                  (show-form (first clauses)))
                             "follow each test with one form; a test that always passes is written :else"))))))

(defmacro cond
  "Takes pairs of a test and an expression. Evaluates the tests in order and returns
  the value of the expression after the first truthy one, or nil if there is none."
  [& clauses]
  (check-clause-pairs "cond" clauses &form)
  (when clauses
    (list 'if (first clauses) (second clauses) (cons 'clojure.core/cond (next (next clauses))))))

(defmacro and
  "Evaluates the forms in order until one is false or nil, and returns that value;
  otherwise the last value. (and) is true."
  ([] true)
  ([x] x)
  ([x & next]
   (let [value (generated-name "and")]
     (list 'let* [value x] (list 'if value (cons 'clojure.core/and next) value)))))

(defmacro or
  "Evaluates the forms in order until one is truthy, and returns that value;
  otherwise the last value. (or) is nil."
  ([] nil)
  ([x] x)
  ([x & next]
   (let [value (generated-name "or")]
     (list 'let* [value x] (list 'if value value (cons 'clojure.core/or next))))))

(defn- conditional-binding
  "Expands if-let or when-let, or if nil-only? is true if-some or when-some. value is the name that holds what is tested."
  [pair value nil-only? then-forms else]
  (let [then (cons 'clojure.core/let (cons [(first pair) value] then-forms))]
    (list 'let* [value (second pair)]
          (if nil-only?
            (list 'if (list 'clojure.core/nil? value) else then)
            (list 'if value then else)))))

(defn- pair-before-branches [form macro bindings extra]
  (when extra
    (throw (syntax-fault (first extra)
                         form
                         (str "`" macro "` takes at most two branches, but got a third")
                         (str "write (" macro " [name test] then else?); group several steps with `do`"))))
  (cress.compiler.macros.BindingMacros/onePair form bindings macro "[name test] then else?"))

(defn- pair-before-body [form macro bindings]
  (cress.compiler.macros.BindingMacros/onePair form bindings macro "[name test] body..."))

(defn- expand-if-let [form bindings then else extra]
  (conditional-binding (pair-before-branches form "if-let" bindings extra) `temp# false (list then) else))

(defn- expand-if-some [form bindings then else extra]
  (conditional-binding (pair-before-branches form "if-some" bindings extra) `temp# true (list then) else))

(defmacro if-let
  "bindings is [pattern test]. If the value of test is truthy, evaluates then with
  the pattern bound to it; otherwise evaluates else, where the pattern is not bound."
  ([bindings then] (expand-if-let &form bindings then nil nil))
  ([bindings then else & oldform] (expand-if-let &form bindings then else oldform)))

(defmacro if-some
  "Like if-let, but takes the first branch for any value other than nil, even false."
  ([bindings then] (expand-if-some &form bindings then nil nil))
  ([bindings then else & oldform] (expand-if-some &form bindings then else oldform)))

(defmacro when-let
  "bindings is [pattern test]. If the value of test is truthy, evaluates body with
  the pattern bound to it; otherwise returns nil."
  [bindings & body]
  (conditional-binding (pair-before-body &form "when-let" bindings) `temp# false body nil))

(defmacro when-some
  "Like when-let, but evaluates body for any value other than nil, even false."
  [bindings & body]
  (conditional-binding (pair-before-body &form "when-some" bindings) `temp# true body nil))

(defmacro when-first
  "bindings is [pattern coll]. If coll has any items, evaluates body with the
  pattern bound to the first; otherwise returns nil."
  [bindings & body]
  (let [pair (cress.compiler.macros.BindingMacros/onePair &form bindings "when-first" "[name coll] body...")]
    `(when-let [xs# (seq ~(second pair))]
       (let [~(first pair) (first xs#)]
         ~@body))))

(defmacro case
  "Takes pairs of a constant and an expression, and then optionally a default.
  Returns the value of the expression whose constant equals the value of e, found
  in constant time. The constants are not evaluated and may not repeat; a list of
  them matches any of its members. With no match and no default, throws
  IllegalArgumentException."
  [e & clauses]
  (cress.compiler.macros.CaseClauses/expand &form (cress.compiler.macros.Dialect/of &env) e clauses))

(defn- condp-branches [env pred value clauses]
  (let [[test result receiver] clauses]
    (cond
      (nil? clauses)
      (cress.compiler.macros.CaseClauses/noMatch (cress.compiler.macros.Dialect/of env) value)

      (nil? (next clauses))
      test

      (and (identical? :>> result) (next (next clauses)))
      `(if-let [match# (~pred ~test ~value)]
         (~receiver match#)
         ~(condp-branches env pred value (next (next (next clauses)))))

      :else
      (list 'if (list pred test value) result (condp-branches env pred value (next (next clauses)))))))

(defmacro condp
  "Takes clauses of the shape `test result` or `test :>> f`, and then optionally a
  default. Finds the first for which (pred test expr) is truthy, and returns its
  result, or f applied to that truthy value. pred and expr are evaluated once. With
  no match and no default, throws IllegalArgumentException."
  [pred expr & clauses]
  (let [pred-name (generated-name "pred")
        value (generated-name "value")]
    (list 'let* [pred-name pred, value expr] (condp-branches &env pred-name value clauses))))

(defmacro while
  "Evaluates body again and again, for as long as test is truthy. Returns nil."
  [test & body]
  `(loop []
     (when ~test
       ~@body
       (recur))))

(defmacro dotimes
  "bindings is [name n]. Evaluates body with name bound to each long from 0 up to,
  but not including, n. Returns nil."
  [bindings & body]
  (let [[index n] (cress.compiler.macros.BindingMacros/onePair &form bindings "dotimes" "[name count] body...")]
    `(let [limit# (long ~n)]
       (loop [~index 0]
         (when (< ~index limit#)
           ~@body
           (recur (unchecked-inc ~index)))))))

(defmacro letfn
  "fnspecs is a vector of (name [params] body...), or of (name ([params] body...) ...).
  Evaluates body with each name bound to its function. All the functions see all
  the names, so they can call one another."
  {:special-form true, :forms '[(letfn [fnspecs*] exprs*)]}
  [fnspecs & body]
  (cress.compiler.macros.Functions/expandLetfn &form fnspecs body))

(defmacro lazy-seq
  "Returns a seq whose items are those of the value of body. The body is evaluated
  once, when the seq is first used, and its result is kept."
  [& body]
  (list 'new 'clojure.lang.LazySeq (cress.compiler.macros.Forms/onceFn body)))

(defn- map-forms [f forms]
  (when forms
    (cons (f (first forms)) (map-forms f (next forms)))))

(defmacro lazy-cat
  "Like concat, but evaluates each expression only when its items are needed."
  [& colls]
  (cons 'clojure.core/concat (map-forms (fn [coll] (list 'clojure.core/lazy-seq coll)) colls)))

(defmacro delay
  "Returns a Delay: body is evaluated once, at the first deref or force, and every
  later one gives the same value, or throws the same exception."
  [& body]
  (list 'new 'clojure.lang.Delay (cress.compiler.macros.Forms/onceFn body)))

(defmacro locking
  "Evaluates body while holding the monitor of x, and releases it however body ends."
  [x & body]
  `(let [monitor# ~x]
     (monitor-enter monitor#)
     (try
       ~@body
       (finally
         (monitor-exit monitor#)))))

(defn- assertion [env test & message]
  (list 'if test nil
        (list 'throw
              (if (direct? env)
                `(cress.runtime.expansion.Failures/assertion '~test ~@message)
                `(new AssertionError (str "Assert failed: " ~@message ~@(when message ["\n"]) (pr-str '~test)))))))

(defmacro assert
  "Throws an AssertionError that shows x, and message if given, unless the value of x
  is truthy. Compiles to nothing while *assert* is false."
  ([x]
   (when *assert*
     (assertion &env x)))
  ([x message]
   (when *assert*
     (assertion &env x message))))

(defmacro time
  "Evaluates expr, prints how many milliseconds that took, and returns its value."
  [expr]
  `(let [start# (java.lang.System/nanoTime)
         value# ~expr]
     (prn (str "Elapsed time: " (/ (double (- (java.lang.System/nanoTime) start#)) 1000000.0) " msecs"))
     value#))

(defmacro declare
  "Creates a var for each of the names, without a value, so that code can refer to
  it before it is defined."
  [& names]
  (cress.compiler.macros.Functions/expandDeclare &form names))

(defmacro defonce
  "Defines name as the value of expr, unless it has a root value already; then expr
  is not evaluated. Returns the var if it was defined, and otherwise nil."
  [name expr]
  `(do
     (def ~name)
     (if (.hasRoot (var ~name))
       nil
       (def ~name ~expr))))

(defmacro definline
  "Like defmacro with one parameter vector and one template, but defines a function:
  direct calls expand in place, and the name is still usable as a value. It cannot
  take rest arguments."
  [name & decl]
  (let [[preamble [params template]] (split-with (complement vector?) decl)]
    (when-not (and (symbol? name) params)
      (throw (syntax-fault &form &form "`definline` needs a name and a vector of parameters"
                           "write (definline name [params] template)")))
    (let [expander `(fn ~params ~template)]
      `(defn ~(vary-meta name assoc :inline expander)
         ~@preamble
         ~params
         ~(apply (eval expander) params)))))
