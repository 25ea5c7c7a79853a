(ns clojure.main
  "The parts from which to build a REPL, and the wording of its errors."
  (:refer-clojure :exclude [with-bindings]))

(defn demunge
  "Returns the name in source code for fn-name, a name as the JVM has it."
  [fn-name]
  (cress.runtime.base.Names/demunge ^String fn-name))

(defn root-cause
  "Returns the last exception in the chain of causes that starts at t."
  [t]
  (if-some [cause (ex-cause t)]
    (recur cause)
    t))

(defn stack-element-str
  "Returns the stack frame el as text, with Clojure functions under their own names."
  [el]
  (cress.lib.trace.StackFrames/describe ^StackTraceElement el))

;;; Errors

(defn- execution-place [trace]
  (when-let [frame (->> trace
                        (map (fn [[class-name method file line]]
                               (StackTraceElement. (str class-name) (str method) file (int line))))
                        (remove #(cress.lib.trace.StackFrames/isInternal ^StackTraceElement %))
                        first)]
    #:clojure.error{:symbol (symbol (cress.lib.trace.StackFrames/functionName ^StackTraceElement frame))
                    :source (.getFileName ^StackTraceElement frame)
                    :line (.getLineNumber ^StackTraceElement frame)}))

(defn- compilation-place [{:clojure.error/keys [source] :as data}]
  (assoc data
         :clojure.error/source (some-> ^String source java.io.File. .getName)
         :clojure.error/path source))

(defn ex-triage
  "Returns what a short report needs from an exception in the form that
  Throwable->map gives. The keys are in the namespace clojure.error: always
  :phase, and where known :source, :path, :line, :column, :symbol, :class, :cause
  and :spec."
  [datafied-throwable]
  (let [{:keys [via trace phase] :or {phase :execution}} datafied-throwable
        {:keys [type message data]} (last via)
        place (if (#{:execution :print-eval-result} phase)
                (execution-place trace)
                (compilation-place (:data (first via))))]
    (into {}
          (remove #(contains? #{nil "NO_SOURCE_FILE" "NO_SOURCE_PATH"} (val %)))
          (merge place
                 #:clojure.error{:phase phase
                                 :class (when-not (= phase :read-source) type)
                                 :cause message
                                 :spec (when (:clojure.spec.alpha/problems data) data)}))))

(defn- class-note
  "Returns the simple name of an exception class in parentheses, unless it tells nothing."
  [class-name]
  (when-let [simple (some->> class-name str (re-find #"[^.]+$"))]
    (when-not (#{"Exception" "RuntimeException"} simple)
      (str " (" simple ")"))))

(defn ex-str
  "Returns a report for the result of ex-triage: a line that says what failed and
  where, then the cause."
  [{:clojure.error/keys [phase source path line column symbol class cause spec]
    :as triage-data}]
  (let [place (str "(" (or path source "REPL") ":" (or line 1) (some->> column (str ":")) ")")
        subject (some-> symbol (str " "))
        kind (class-note class)]
    (str (case phase
           :read-source "Syntax error reading source at "
           :macro-syntax-check (str "Syntax error macroexpanding " subject "at ")
           :macroexpansion (str "Unexpected error" kind " macroexpanding " subject "at ")
           :compile-syntax-check (str "Syntax error" kind " compiling " subject "at ")
           :compilation (str "Unexpected error" kind " compiling " subject "at ")
           :read-eval-result (str "Error reading eval result" kind " at " subject)
           :print-eval-result (str "Error printing return value" kind " at " subject)
           :execution (str "Execution error" kind " at " subject))
         place "." (System/lineSeparator)
         (if-let [explain (and spec (resolve 'clojure.spec.alpha/explain-out))]
           (with-out-str (explain spec))
           (str cause (System/lineSeparator))))))

(defn err->msg
  "Returns the report that ex-str gives for the exception e."
  [e]
  (ex-str (ex-triage (Throwable->map e))))

(defn report-error
  "Prints a short report of the exception t to *err*. The :target option says
  where the full one goes: \"file\" (a temporary one, the default), \"stderr\" or \"none\"."
  [t & {:keys [target] :or {target "file"} :as opts}]
  (let [trace (Throwable->map t)
        triage (ex-triage trace)
        message (ex-str triage)
        full (binding [*print-namespace-maps* false]
               (with-out-str
                 ((requiring-resolve 'clojure.pprint/pprint) {::message message, ::triage triage, ::trace trace})))]
    (binding [*out* *err*]
      (when (= target "stderr")
        (println full))
      (println message)
      (when (= target "file")
        (cress.runtime.io.Gate/change (System/getProperty "java.io.tmpdir"))
        (let [file (java.io.File/createTempFile "cress-" ".edn")]
          (spit file full)
          (println "Full report at:")
          (println (str file)))))))

;;; The REPL

(def repl-requires
  "The libspecs that a REPL requires when it starts."
  '[[clojure.repl :refer (source apropos dir pst doc find-doc)]
    [clojure.java.javadoc :refer (javadoc)]
    [clojure.pprint :refer (pp pprint)]
    [clojure.repl.deps :refer (add-libs add-lib sync-deps)]])

(defmacro with-bindings
  "Evaluates body with thread bindings for the vars that a REPL user may set!,
  such as *ns*, *print-length* and *1."
  [& body]
  (let [inherited `[*ns* *warn-on-reflection* *math-context* *print-meta* *print-length* *print-level*
                    *data-readers* *default-data-reader-fn* *compile-path* *command-line-args*
                    *unchecked-math* *assert*]]
    `(binding [~@(interleave inherited inherited)
               *print-namespace-maps* true
               *1 nil
               *2 nil
               *3 nil
               *e nil]
       ~@body)))

(defmacro with-read-known
  "Evaluates body with *read-eval* true if it was :unknown."
  [& body]
  `(binding [*read-eval* (or (= :unknown *read-eval*) *read-eval*)]
     ~@body))

(defn skip-if-eol
  "Consumes the next character of the pushback reader s if it is a newline.
  Returns :line-start if it was, :stream-end at the end of input, else :body."
  [s]
  (let [code (.read ^java.io.PushbackReader s)]
    (case code
      -1 :stream-end
      10 :line-start
      (do (.unread ^java.io.PushbackReader s code)
          :body))))

(defn skip-whitespace
  "Consumes white space, commas and a comment from the pushback reader s, up to the
  end of the line. Returns :line-start, :stream-end, or :body if a form follows."
  [s]
  (loop [in-comment? false]
    (let [position (skip-if-eol s)]
      (if (not= position :body)
        position
        (let [code (.read ^java.io.PushbackReader s)]
          (cond
            (or in-comment? (= (char code) \;)) (recur true)
            (or (Character/isWhitespace code) (= (char code) \,)) (recur false)
            :else (do (.unread ^java.io.PushbackReader s code)
                      :body)))))))

(defn renumbering-read
  "Reads a form from reader with the options opts, as if it began on line-number,
  or on the line that its own metadata gives."
  [opts reader line-number]
  (let [[form text] (read+string opts reader)
        {:keys [line clojure.core/eval-file]} (meta form)
        again (clojure.lang.LineNumberingPushbackReader. (java.io.StringReader. text))]
    (.setLineNumber again (int (if (and eval-file line) line line-number)))
    (read opts again)))

(defn repl-prompt
  "Prints the name of the current namespace as a prompt."
  []
  (print (str (ns-name *ns*) "=> ")))

(defn repl-read
  "Returns the next form in *in*, or request-prompt after a blank line, or
  request-exit at the end of input."
  [request-prompt request-exit]
  (case (skip-whitespace *in*)
    :line-start request-prompt
    :stream-end request-exit
    :body (let [form (renumbering-read {:read-cond :allow} *in* 1)]
            (skip-if-eol *in*)
            form)))

(defn repl-exception
  "Returns the root cause of throwable."
  [throwable]
  (root-cause throwable))

(defn repl-caught
  "Prints a short report of the exception e to *err*."
  [e]
  (binding [*out* *err*]
    (print (err->msg e))
    (flush)))

(defn- at-line-start? []
  (or (not (instance? clojure.lang.LineNumberingPushbackReader *in*))
      (.atLineStart ^clojure.lang.LineNumberingPushbackReader *in*)))

(defn- in-phase [phase step]
  (try
    (step)
    (catch Throwable thrown
      (throw (ex-info nil {:clojure.error/phase phase} thrown)))))

(defn- read-eval-print
  "Takes one turn of a REPL. Returns :exit, :prompt or :continue."
  [{:keys [read eval print]}]
  (let [prompt-request (Object.)
        exit-request (Object.)
        form (in-phase :read-source #(with-read-known (read prompt-request exit-request)))]
    (condp identical? form
      prompt-request :prompt
      exit-request :exit
      (let [value (eval form)]
        (set! *3 *2)
        (set! *2 *1)
        (set! *1 value)
        (in-phase :print-eval-result #(print value))
        :continue))))

(defn repl
  "Reads, evaluates and prints until the input ends. options are keys and functions
  that replace a step:
    :init         called once, inside the REPL's bindings
    :need-prompt  says whether to prompt; by default, at the start of a line
    :prompt       repl-prompt by default
    :flush        called after prompting
    :read         repl-read by default
    :eval         eval by default
    :print        prn by default
    :caught       given each exception; repl-caught by default"
  [& options]
  (let [steps (merge {:init (constantly nil), :need-prompt at-line-start?, :prompt repl-prompt, :flush flush
                      :read repl-read, :eval eval, :print prn, :caught repl-caught}
                     (apply hash-map options))
        guarded (fn [step]
                  (try
                    (step)
                    (catch Throwable thrown
                      ((:caught steps) thrown)
                      (set! *e thrown))))]
    (with-bindings
      (binding [*repl* true]
        (guarded (:init steps))
        (loop [outcome :prompt]
          (when-not (= outcome :exit)
            (when (or (= outcome :prompt) ((:need-prompt steps)))
              ((:prompt steps))
              ((:flush steps)))
            (recur (guarded #(read-eval-print steps)))))))))

(defn load-script
  "Loads the file at path, or the class path resource if path starts with @ or @/."
  [path]
  (if-let [[_ resource] (re-matches #"@/?(.*)" path)]
    (let [url (or (cress.runtime.io.Gate/resource ^String resource (clojure.lang.RT/baseLoader))
                  (throw (java.io.FileNotFoundException. (str resource " is not on the class path"))))]
      (binding [*file* resource]
        (load-string (slurp url))))
    (load-file path)))

;;; The command line

(defn- evaluate-and-print [source]
  (let [reader (clojure.lang.LineNumberingPushbackReader. (java.io.StringReader. source))
        end (Object.)]
    (loop []
      (let [form (with-read-known (read reader false end))]
        (when-not (identical? form end)
          (some-> (eval form) prn)
          (recur))))))

(defn- parse-arguments
  "Returns a map of :steps to take first, the :report target, and the :action with its :args."
  [args]
  (loop [options {:steps [], :report (System/getProperty "clojure.main.report" "file")}
         [option value & more :as remaining] args]
    (case option
      ("-i" "--init") (recur (update options :steps conj #(load-script value)) more)
      ("-e" "--eval") (recur (update options :steps conj #(evaluate-and-print value)) more)
      "--report" (recur (assoc options :report value) more)
      ("-m" "--main") (assoc options :action :main, :target value, :args more)
      ("-r" "--repl") (assoc options :action :repl, :args (next remaining))
      ("-h" "-?" "--help") (assoc options :action :help)
      nil (assoc options :action (if (seq args) :nothing :repl))
      (assoc options :action :script, :target option, :args (next remaining)))))

(declare main)

(defn- run-action [{:keys [steps action target args]}]
  (let [start (fn []
                (in-ns 'user)
                (set! *command-line-args* args)
                (run! #(%) steps))]
    (case action
      :help (println (:doc (meta #'main)))
      :repl (do (repl :init (fn []
                              (start)
                              (apply require repl-requires)))
                (prn))
      (with-bindings
        (start)
        (case action
          :main (apply (requiring-resolve (symbol target "-main")) args)
          :script (if (= target "-") (load-reader *in*) (load-script target))
          :nothing nil)))))

(defn main
  "Does what the command line of clojure.main does. args are strings: first any of
    -i PATH          load a file, or a resource if PATH starts with @
    -e CODE          evaluate the forms, and print each value but nil
    --report TARGET  where report-error puts the full report of a failure
  and then at most one of these, followed by the *command-line-args*
    -m NS            call the -main of a namespace
    -r               run a REPL, as happens with no args at all
    PATH             load a script, or standard input for -
    -h               print this text
  An exception is reported, and ends the process with status 1."
  [& args]
  (let [options (parse-arguments args)]
    (try
      (run-action options)
      (flush)
      (catch Throwable thrown
        (flush)
        (report-error thrown :target (:report options))
        (cress.runtime.process.Sandbox/require cress.runtime.process.Sandbox$Capability/PROCESS "ending the process")
        (System/exit 1)))))
