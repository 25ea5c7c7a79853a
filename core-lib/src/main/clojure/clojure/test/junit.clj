(ns clojure.test.junit
  "Reports test results as JUnit XML: (with-junit-output (run-tests))."
  (:require [clojure.stacktrace :as stacktrace]
            [clojure.string :as string]
            [clojure.test :as test]))

(def ^:dynamic *depth*
  "How many indented elements are open."
  0)

(def ^:dynamic *var-context*
  "A list of the vars whose tests are running, innermost first."
  ())

(defn- escape [text]
  (string/escape (str text) {\< "&lt;", \> "&gt;", \& "&amp;", \" "&quot;", \' "&apos;"}))

(defn indent
  "Prints the margin for the current *depth*."
  []
  (print (.repeat "    " (int *depth*))))

(defn start-element
  "Prints an opening tag with the map attrs, on a line of its own if pretty."
  [tag pretty & [attrs]]
  (let [attributes (for [[attribute value] attrs]
                     (str " " (name attribute) "=\"" (escape value) "\""))]
    (when pretty
      (indent))
    (print (str "<" tag (string/join attributes) ">"))
    (when pretty
      (newline))
    (set! *depth* (inc *depth*))))

(defn element-content
  "Prints the string content, escaped for XML."
  [content]
  (print (escape content)))

(defn finish-element
  "Prints a closing tag, on a line of its own if pretty."
  [tag pretty]
  (set! *depth* (dec *depth*))
  (when pretty
    (indent))
  (print (str "</" tag ">"))
  (when pretty
    (newline)))

(defn test-name
  "Returns the names of vars, given innermost first, joined by dots from the outermost."
  [vars]
  (string/join "." (map (comp :name meta) (reverse vars))))

(defn package-class
  "Splits name at its last dot into [package class]. Without a dot, package is nil."
  [name]
  (if-let [dot (string/last-index-of name ".")]
    [(subs name 0 dot) (subs name (inc dot))]
    [nil name]))

(defn start-case
  "Opens a testcase element."
  [name classname]
  (start-element 'testcase true {:name name, :classname classname}))

(defn finish-case
  "Closes a testcase element."
  []
  (finish-element 'testcase true))

(defn suite-attrs
  "Returns the attributes of a testsuite element. package may be nil."
  [package classname]
  (cond-> {:name classname}
    package (assoc :package package)))

(defn start-suite
  "Opens a testsuite element for the namespace called name."
  [name]
  (start-element 'testsuite true (apply suite-attrs (package-class name))))

(defn finish-suite
  "Closes a testsuite element."
  []
  (finish-element 'testsuite true))

(def ^:private ^:dynamic *event* nil)

(defn message-el
  "Prints an element that describes a failure or error."
  [tag message expected-str actual-str]
  (indent)
  (start-element tag false (when message {:message message}))
  (element-content (str (some-> message (str "\n"))
                        "expected: " expected-str
                        "\n  actual: " actual-str
                        (when-let [{:keys [file line]} *event*]
                          (str "\n      at: " file ":" line))))
  (finish-element tag false)
  (newline))

(defn failure-el
  "Prints a failure element."
  [message expected actual]
  (message-el 'failure message (pr-str expected) (pr-str actual)))

(defn error-el
  "Prints an error element, with a stack trace if actual is an exception."
  [message expected actual]
  (message-el 'error message (pr-str expected)
              (if (instance? Throwable actual)
                (with-out-str (stacktrace/print-cause-trace actual test/*stack-trace-depth*))
                (pr-str actual))))

(defmulti ^:dynamic junit-report
  "Stands in for clojure.test/report, printing each event as JUnit XML."
  {:arglists '([m])}
  :type)

(defmethod junit-report :begin-test-ns [event]
  (test/with-test-out
    (start-suite (str (ns-name (:ns event))))))

(defmethod junit-report :end-test-ns [_]
  (test/with-test-out
    (finish-suite)))

(defmethod junit-report :begin-test-var [{tested :var}]
  (test/with-test-out
    (start-case (test-name (conj *var-context* tested))
                (str (ns-name (:ns (meta tested)))))))

(defmethod junit-report :end-test-var [_]
  (test/with-test-out
    (finish-case)))

(defmethod junit-report :pass [_]
  (test/inc-report-counter :pass))

(defn- report-problem [print-element {:keys [type message expected actual] :as event}]
  (test/inc-report-counter type)
  (binding [*event* event]
    (test/with-test-out
      (print-element message expected actual))))

(defmethod junit-report :fail [event]
  (report-problem failure-el event))

(defmethod junit-report :error [event]
  (report-problem error-el event))

(defmethod junit-report :default [_] nil)

(defmacro with-junit-output
  "Evaluates body with test results reported as one JUnit XML document, and
  returns its value."
  [& body]
  `(binding [test/report junit-report
             *var-context* (list)
             *depth* 1]
     (test/with-test-out
       (println "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>"))
     (let [value# (do ~@body)]
       (test/with-test-out
         (println "</testsuites>"))
       value#)))
