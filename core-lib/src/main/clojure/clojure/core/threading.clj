;; Macros that pass a value through a series of forms.

(defn- thread-first [x form]
  (if (seq? form)
    (with-meta (cons (first form) (cons x (next form))) (meta form))
    (list form x)))

(defn- thread-last [x form]
  (if (seq? form)
    (with-meta (apply list (first form) (concat (next form) [x])) (meta form))
    (list form x)))

(defn- thread-through [thread x forms]
  (if forms
    (recur thread (thread x (first forms)) (next forms))
    x))

(defmacro ->
  "Makes x the first argument of the first form, that the first argument of the
  next, and so on. A form that is not a list, f, is taken as (f)."
  [x & forms]
  (thread-through thread-first x forms))

(defmacro ->>
  "Makes x the last argument of the first form, that the last argument of the next,
  and so on. A form that is not a list, f, is taken as (f)."
  [x & forms]
  (thread-through thread-last x forms))

(defmacro ..
  "Chains Java member accesses, each on the result of the one before:
  (.. s trim (substring 1)) is (.substring (.trim s) 1)."
  ([x form] (list '. x form))
  ([x form & more] (cons 'clojure.core/.. (cons (list '. x form) more))))

(defmacro doto
  "Evaluates x, then each of the forms with that value as its first argument, and
  returns the value."
  [x & forms]
  (let [target (generated-name "G")]
    `(let [~target ~x]
       ~@(map-forms (fn [form] (thread-first target form)) forms)
       ~target)))

(defn- rebind-through
  "Binds name to init, then to each step in turn. The last step is the body, and so is in tail position."
  [name init steps]
  (loop [bindings [name init]
         steps steps]
    (if (next steps)
      (recur (conj (conj bindings name) (first steps)) (next steps))
      (list 'clojure.core/let bindings (if steps (first steps) name)))))

(defmacro as->
  "Binds name to the value of expr, then to the value of each form in turn, and
  returns the last."
  [expr name & forms]
  (rebind-through name expr forms))

(defn- thread-while-some [thread expr forms]
  (let [value (generated-name "G")
        step (fn [form] (list 'if (list 'clojure.core/nil? value) nil (thread value form)))]
    (rebind-through value expr (map-forms step forms))))

(defmacro some->
  "Like ->, but stops and returns nil as soon as a value is nil."
  [expr & forms]
  (thread-while-some thread-first expr forms))

(defmacro some->>
  "Like ->>, but stops and returns nil as soon as a value is nil."
  [expr & forms]
  (thread-while-some thread-last expr forms))

(defn- conditional-steps [thread value clauses]
  (when clauses
    (cons (list 'if (first clauses) (thread value (second clauses)) value)
          (conditional-steps thread value (next (next clauses))))))

(defmacro cond->
  "Takes pairs of a test and a form. Threads expr, as -> does, through each form
  whose test is truthy. Unlike cond, it evaluates every test."
  [expr & clauses]
  (check-clause-pairs "cond->" clauses &form)
  (let [value (generated-name "G")]
    (rebind-through value expr (conditional-steps thread-first value clauses))))

(defmacro cond->>
  "Takes pairs of a test and a form. Threads expr, as ->> does, through each form
  whose test is truthy. Unlike cond, it evaluates every test."
  [expr & clauses]
  (check-clause-pairs "cond->>" clauses &form)
  (let [value (generated-name "G")]
    (rebind-through value expr (conditional-steps thread-last value clauses))))
