(ns clojure.test.tap
  "Reports test results in the Test Anything Protocol: (with-tap-output (run-tests))."
  (:require [clojure.stacktrace :as stacktrace]
            [clojure.test :as test]))

(defn print-tap-plan
  "Prints the line that says there are n assertions."
  [n]
  (println (str "1.." n)))

(defn print-tap-diagnostic
  "Prints each line of the string data as a comment."
  [data]
  (run! #(println "#" %) (.split ^String data "\n")))

(defn print-tap-pass
  "Prints the line for a passed assertion described by msg."
  [msg]
  (println "ok" msg))

(defn print-tap-fail
  "Prints the line for a failed assertion described by msg."
  [msg]
  (println "not ok" msg))

(defn- actual-text [{:keys [type actual]}]
  (if (and (not= type :pass) (instance? Throwable actual))
    (with-out-str (stacktrace/print-cause-trace actual test/*stack-trace-depth*))
    (pr-str actual)))

(defn print-diagnostics
  "Prints the context, message, expected and actual value of the event data as comments."
  [data]
  (->> [(when (seq test/*testing-contexts*)
          (test/testing-contexts-str))
        (:message data)
        (str "expected:" (pr-str (:expected data)))
        (str "  actual:" (actual-text data))]
       (remove nil?)
       (run! (comp print-tap-diagnostic str))))

(defmulti ^:dynamic tap-report
  "Stands in for clojure.test/report, printing each event as TAP."
  {:arglists '([data])}
  :type)

(defn- report-assertion [print-verdict event]
  (test/inc-report-counter (:type event))
  (test/with-test-out
    (print-verdict (test/testing-vars-str event))
    (print-diagnostics event)))

(defmethod tap-report :pass [event]
  (report-assertion print-tap-pass event))

(defmethod tap-report :fail [event]
  (report-assertion print-tap-fail event))

(defmethod tap-report :error [event]
  (report-assertion print-tap-fail event))

(defmethod tap-report :summary [{:keys [pass fail error]}]
  (test/with-test-out
    (print-tap-plan (+ pass fail error))))

(defmethod tap-report :default [event]
  (test/with-test-out
    (print-tap-diagnostic (pr-str event))))

(defmacro with-tap-output
  "Evaluates body with test results reported as TAP."
  [& body]
  `(binding [test/report tap-report]
     ~@body))
