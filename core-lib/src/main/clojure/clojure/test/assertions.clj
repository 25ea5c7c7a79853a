;;; `is` and the code that it expands to.
(in-ns 'clojure.test)

(defn get-possibly-unbound-var
  "Returns the value of the var v without throwing if it has none."
  [v]
  (deref v))

(defn function?
  "Returns true if x is a function, or a symbol that names a function and not a macro."
  [x]
  (if-not (symbol? x)
    (fn? x)
    (let [target (resolve x)]
      (when (var? target)
        (and (not (:macro (meta target)))
             (fn? (get-possibly-unbound-var target)))))))

(defn- report-form
  "Returns code that reports on the assertion form. type and actual are code too."
  [type msg form actual]
  `(do-report {:type ~type, :expected '~form, :actual ~actual, :message ~msg}))

(defn assert-predicate
  "Returns the code for an assertion form that calls a function. A failure shows
  the call with its arguments evaluated."
  [msg form]
  (let [[operator & operands] form
        args (gensym "args")
        result (gensym "result")
        call `(cons '~operator ~args)]
    `(let [~args (list ~@operands)
           ~result (apply ~operator ~args)]
       ~(report-form `(if ~result :pass :fail) msg form `(if ~result ~call (list '~'not ~call)))
       ~result)))

(defn assert-any
  "Returns the code for an assertion that form, of whatever kind, is truthy."
  [msg form]
  (let [result (gensym "result")]
    `(let [~result ~form]
       ~(report-form `(if ~result :pass :fail) msg form result)
       ~result)))

(defmulti assert-expr
  "Returns the code that (is form msg) runs, which should call do-report.
  Dispatches on the first item of form."
  {:arglists '([msg form])}
  (fn [_ form]
    (cond
      (seq? form) (first form)
      (some? form) :default
      :else :always-fail)))

(defmethod assert-expr :always-fail [msg _]
  `(do-report {:type :fail, :message ~msg}))

(defmethod assert-expr :default [msg form]
  (let [call? (and (sequential? form) (function? (first form)))]
    ((if call? assert-predicate assert-any) msg form)))

(defmethod assert-expr 'instance? [msg [_ class-form value-form :as form]]
  (let [value (gensym "value")
        result (gensym "result")]
    `(let [class# ~class-form
           ~value ~value-form
           ~result (instance? class# ~value)]
       ~(report-form `(if ~result :pass :fail) msg form `(class ~value))
       ~result)))

(defn- assert-throws
  "Returns code that expects body to throw a class-name. verdict takes the symbol
  bound to the exception, and returns code that gives :pass or :fail."
  [msg form class-name body verdict]
  (let [thrown (gensym "thrown")]
    `(try
       ~@body
       ~(report-form :fail msg form nil)
       (catch ~class-name ~thrown
         ~(report-form (verdict thrown) msg form thrown)
         ~thrown))))

(defmethod assert-expr 'thrown? [msg [_ class-name & body :as form]]
  (assert-throws msg form class-name body (constantly :pass)))

(defmethod assert-expr 'thrown-with-msg? [msg [_ class-name pattern & body :as form]]
  (assert-throws msg form class-name body
                 (fn [thrown]
                   `(if (re-find ~pattern (ex-message ~thrown)) :pass :fail))))

(defmacro try-expr
  "Runs the assertion form, and reports an exception from it as an error. This is
  what `is` expands to."
  [msg form]
  (let [thrown (gensym "thrown")]
    `(try
       ~(assert-expr msg form)
       (catch Throwable ~thrown
         ~(report-form :error msg form thrown)))))

(defmacro is
  "Asserts that form is truthy, reports the outcome with the optional msg, and
  returns the value of form. Two forms are special, and return the exception:
    (is (thrown? Class body...))
    (is (thrown-with-msg? Class regex body...))"
  ([form] `(try-expr nil ~form))
  ([form msg] `(try-expr ~msg ~form)))

(defmacro are
  "Asserts expr once for each group of args, substituted for the symbols in argv.
  (are [n square] (= square (* n n))
    2 4
    3 9)"
  [argv expr & args]
  (let [width (count argv)
        supplied (count args)]
    (when-not (if (zero? width)
                (zero? supplied)
                (and (pos? supplied) (zero? (rem supplied width))))
      (throw (IllegalArgumentException.
              (str "`are` needs its values in groups of " width ", one for each of " argv ", but got " supplied))))
    `(template/do-template ~argv (is ~expr) ~@args)))

(defmacro testing
  "Evaluates body with string added to the description that failures show. May be nested."
  [string & body]
  `(binding [*testing-contexts* (conj *testing-contexts* ~string)]
     ~@body))
