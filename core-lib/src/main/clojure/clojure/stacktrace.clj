(ns clojure.stacktrace
  "Prints exceptions and their stack traces to *out*.")

(defn root-cause
  "Returns the last exception in the chain of causes that starts at tr."
  [tr]
  (if-some [cause (ex-cause tr)]
    (recur cause)
    tr))

(defn print-trace-element
  "Prints the stack frame e, without a newline."
  [e]
  (print (cress.lib.trace.StackFrames/describe ^StackTraceElement e)))

(defn print-throwable
  "Prints the class and message of tr, and on a second line its ex-data if it has any."
  [tr]
  (print (str (.getName (class tr)) ": " (.getMessage ^Throwable tr)))
  (when-let [data (ex-data tr)]
    (newline)
    (pr data)))

(defn print-stack-trace
  "Prints tr and its stack frames, or only the first n of them. Leaves out its causes."
  ([tr] (print-stack-trace tr nil))
  ([^Throwable tr n]
   (let [frames (seq (cress.lib.trace.StackFrames/worthShowing tr))]
     (print-throwable tr)
     (newline)
     (when-not frames
       (println " at [empty stack trace]"))
     (doseq [[margin frame] (map vector
                                 (cons " at " (repeat "    "))
                                 (if n (take (max n 1) frames) frames))]
       (print margin)
       (print-trace-element frame)
       (newline)))))

(defn print-cause-trace
  "Prints tr and then each of its causes as print-stack-trace does."
  ([tr] (print-cause-trace tr nil))
  ([tr n]
   (print-stack-trace tr n)
   (doseq [cause (take-while some? (iterate ex-cause (ex-cause tr)))]
     (print "Caused by: ")
     (print-stack-trace cause n))))

(defn e
  "Prints the top eight frames of the root cause of *e, the REPL's last exception."
  []
  (print-stack-trace (root-cause *e) 8))
