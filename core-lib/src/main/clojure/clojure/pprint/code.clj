;; The layout of code.

(def ^:private ^:dynamic *parameter-names*
  "Maps the parameters of the function literal that is being printed to their % names."
  {})

(defmacro ^:private in-parens [& body]
  `(pprint-logical-block :prefix "(" :suffix ")" ~@body))

(defn- write-call [form]
  (in-parens
    (pprint-indent :block 1)
    (write-each write-out " " form)))

(defn- write-with-subject
  "Keeps the first argument on the line of the operator."
  [form]
  (in-parens
    (write-run " " [:miser :linear] form)))

(defn- write-conditional [form]
  (in-parens
    (pprint-indent :block 1)
    (write-run " " [:miser :linear] form)))

(defn- write-operator
  "Prints the operator of a form whose body is indented, and the gap before its first argument."
  [form]
  (write-out (first form))
  (emit " ")
  (pprint-indent :block 1)
  (pprint-newline :miser))

(defn- write-pairs [items]
  (write-each (fn [pair]
                (pprint-logical-block
                  (write-out (first pair))
                  (when (next pair)
                    (gap :miser)
                    (write-out (second pair)))))
              " "
              (partition-all 2 items)))

(defn- split-optional [present? items]
  (if (present? (first items))
    [(first items) (next items)]
    [nil items]))

(defn- split-definition
  "Returns the docstring, the attribute map and the rest of what follows the name in a definition."
  [form]
  (let [[doc items] (split-optional string? (nnext form))]
    (cons doc (split-optional map? items))))

(defn- write-function [form]
  (let [[doc attributes body] (split-definition form)]
    (in-parens
      (write-operator form)
      (write-out (second form))
      (doseq [item [doc attributes] :when item]
        (gap :linear)
        (write-out item))
      (when body
        (gap (if (and (vector? (first body)) (not doc) (not attributes)) :miser :linear))
        (write-run " " [:linear] body)))))

(defn- write-binding-form [form]
  (in-parens
    (write-operator form)
    (pprint-logical-block :prefix "[" :suffix "]"
      (write-pairs (second form)))
    (gap :linear)
    (write-run " " [:linear] (nnext form))))

(defn- write-clauses
  "Prints a form that has head-count items, the operator included, and then pairs of a test and a result."
  [head-count form]
  (in-parens
    (pprint-indent :block 1)
    (write-run " " [:miser] (take head-count form))
    (gap :linear)
    (write-pairs (drop head-count form))))

(defn- write-function-literal [[_ parameters body]]
  (let [[fixed [_ variadic]] (split-with #(not= '& %) parameters)
        names (if (= 1 (count parameters))
                ["%"]
                (map #(str "%" (inc %)) (range)))]
    (binding [*parameter-names* (cond-> (zipmap fixed names) variadic (assoc variadic "%&"))]
      (pprint-logical-block :prefix "#(" :suffix ")"
        (write-run " " [:linear] body)))))

(defmacro ^:private in-brackets-of [form & body]
  `(pprint-logical-block :prefix (if (vector? ~form) "[" "(") :suffix (if (vector? ~form) "]" ")") ~@body))

(defn- write-libspec [[lib option value :as spec]]
  (in-brackets-of spec
    (cond
      (and (= 3 (count spec)) (keyword? option))
      (do (write-out lib)
          (emit " ")
          (write-out option)
          (emit " ")
          (if (sequential? value)
            (in-brackets-of value (write-run " " [:fill] value))
            (write-out value)))

      (seq spec)
      (do (write-out lib)
          (emit " ")
          (pprint-indent :current 0)
          (write-run " " [:fill] (rest spec))))))

(defn- write-ns-clause [clause]
  (if (and (sequential? clause) (seq clause))
    (in-brackets-of clause
      (write-out (first clause))
      (pprint-indent :current 0)
      (loop [[item & more :as items] (next clause)]
        (when items
          (emit " ")
          (if (sequential? item)
            (write-libspec item)
            (write-out item))
          (when more
            (pprint-newline (if (sequential? item) :linear :fill))
            (recur more)))))
    (write-out clause)))

(defn- write-ns [form]
  (let [[doc attributes clauses] (split-definition form)]
    (in-parens
      (write-operator form)
      (write-out (second form))
      (when doc
        (pprint-newline :mandatory)
        (emit (str \" doc \")))
      (when attributes
        (pprint-newline :mandatory)
        (write-out attributes))
      (when clauses
        (pprint-newline :mandatory)
        (write-ns-clause (first clauses)))
      (doseq [clause (next clauses)]
        (pprint-newline :linear)
        (write-ns-clause clause)))))

(defn- layout-for
  "Returns the function that prints form, or nil if form is an ordinary call or lacks its operator's usual shape."
  [[operator :as form]]
  (when (and (symbol? operator) (contains? #{nil "clojure.core"} (namespace operator)) (next form))
    (case (name operator)
      ("def" "defonce" "." ".." "->" "locking" "struct" "struct-map") write-with-subject
      ("if" "if-not" "when" "when-not") write-conditional
      ("defn" "defn-" "defmacro" "fn") write-function
      ("let" "loop" "binding" "with-local-vars" "with-open" "when-let" "if-let" "doseq" "dotimes" "when-first")
      (when (vector? (second form))
        write-binding-form)
      "cond" (partial write-clauses 1)
      "condp" (when (> (count form) 3)
                (partial write-clauses 3))
      "fn*" (when (and (vector? (second form)) (= 3 (count form)) (seq? (last form)))
              write-function-literal)
      "ns" write-ns
      nil)))

(defmulti code-dispatch
  "The dispatch function that lays out Clojure code by the operator of each form.
  It is a multimethod on (type object)."
  {:arglists '([object])}
  type)

(add-data-methods code-dispatch)

(defmethod code-dispatch cress.lang.ISeq [form]
  (when-not (write-reader-shorthand form)
    ((or (layout-for form) write-call) form)))

(defmethod code-dispatch cress.lang.Symbol [sym]
  (if-let [parameter-name (*parameter-names* sym)]
    (emit parameter-name)
    (write-other sym)))
