;; for and doseq, and their direct expansions. Both emit each of the user's forms once, so their code grows only
;; linearly with nesting.

(defn- comprehension-clauses
  "Checks the binding vector of for or doseq, and returns its pairs as a seq of [target expr]."
  [form bindings macro]
  (let [pairs (partition 2 (cress.compiler.macros.BindingMacros/pairs form bindings macro "[name coll ...] body"))]
    (loop [[[target] :as remaining] (seq pairs)]
      (when remaining
        (when (and (keyword? target) (not (#{:let :when :while} target)))
          (throw (syntax-fault bindings
                               form
                               (str "`" macro "` has no modifier " (show-form target))
                               "the modifiers are :let [name value ...], :when test and :while test")))
        (recur (next remaining))))
    (seq pairs)))

(defn- for-step
  "Returns what one item of a binding evaluates to, given the clauses that follow the binding."
  [clauses body]
  (if-let [[[target expr] & more] clauses]
    (case target
      :let `(let ~expr ~(for-step more body))
      :when `(if ~expr ~(for-step more body) cress.runtime.seq.Comprehension/SKIP)
      :while `(if ~expr ~(for-step more body) cress.runtime.seq.Comprehension/STOP)
      (let [item (generated-name "item")]
        (list (if (every? (fn [[target]] (keyword? target)) more)
                'cress.runtime.seq.Comprehension/innermost
                'cress.runtime.seq.Comprehension/outer)
              expr
              `(fn* [~item] (let [~target ~item] ~(for-step more body))))))
    body))

(defmacro for
  "Returns a lazy seq of the values of body-expr for each combination of items.
  seq-exprs holds pairs of a pattern and a collection; the last varies fastest, and
  each may use the names before it. After a pair may come :let [bindings],
  :when test, which skips an item, and :while test, which ends that collection.
  If the last collection is chunked, results are computed a chunk at a time.
  (for [x [1 2 3] :when (odd? x) y [:a :b]] [x y]) ;=> ([1 :a] [1 :b] [3 :a] [3 :b])"
  [seq-exprs body-expr]
  (let [clauses (comprehension-clauses &form seq-exprs "for")]
    (when (or (nil? clauses) (keyword? (first seq-exprs)))
      (throw (syntax-fault seq-exprs &form "the bindings of `for` must start with a name and a collection"
                           "write (for [name coll ...] body)")))
    (if (direct? &env)
      `(cress.runtime.seq.Comprehension/start ~(for-step clauses body-expr))
      (portable-for clauses body-expr))))

(defn- cursor-loop
  "Returns a loop over the items of coll. step makes its body from the forms that go on to the next item."
  [target coll step]
  (let [cursor (generated-name "cursor")
        item (generated-name "item")]
    `(let* [~cursor (new cress.runtime.values.Cursor ~coll)]
       (loop* []
         (let* [~item (. ~cursor (~'next))]
           (if (identical? ~item cress.runtime.values.Cursor/END)
             nil
             (let [~target ~item] ~(step '[(recur)]))))))))

(defn- doseq-step
  "Returns the code for the clauses and the body. continue is the forms, if any, that go on to the next item."
  [env clauses body continue]
  (if-let [[[target expr] & more] clauses]
    (case target
      :let `(let ~expr ~(doseq-step env more body continue))
      :when `(if ~expr ~(doseq-step env more body continue) ~@continue)
      :while `(if ~expr ~(doseq-step env more body continue))
      (let [step #(doseq-step env more body %)
            each (if (direct? env) (cursor-loop target expr step) (portable-loop target expr step))]
        (if continue `(do ~each ~@continue) each)))
    `(do ~@body ~@continue)))

(defmacro doseq
  "Evaluates body, for its effects, for each combination of items, with bindings and
  modifiers as in for. Does not hold the head of a seq. Returns nil."
  [seq-exprs & body]
  (doseq-step &env (comprehension-clauses &form seq-exprs "doseq") body nil))
