;; Prints the log entries on standard input that are at a given level or above.

(def levels ["TRACE" "DEBUG" "INFO" "WARN" "ERROR"])

(def severity (zipmap levels (range)))

(def entry-start #"^\S+ +(TRACE|DEBUG|INFO|WARN|ERROR)\b")

(defn filter-log
  "Copies the wanted entries to standard output as they arrive. A line that starts no entry, such as one
  of a stack trace, goes with the entry before it."
  [threshold]
  (loop [wanted? false]
    (when-let [line (io/read-line)]
      (let [wanted? (if-let [[_ level] (re-find entry-start line)]
                      (>= (severity level) threshold)
                      wanted?)]
        (when wanted?
          (println line))
        (recur wanted?)))))

(let [level (or (first *command-line-args*) "WARN")]
  (if-let [threshold (severity level)]
    (filter-log threshold)
    (do (io/println-error "unknown level" (pr-str level) "- choose one of" levels)
        (System/exit 2))))
