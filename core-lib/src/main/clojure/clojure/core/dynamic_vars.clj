;; The dynamic vars that the runtime creates, with their roots. Here they get their documentation.

(def ^:dynamic ^java.io.Writer ^{:doc "The java.io.Writer that printing goes to. At the root it writes UTF-8 to standard output."}
  *out*)

(def ^:dynamic ^java.io.Writer ^{:doc "The java.io.Writer for warnings and errors. At the root it writes UTF-8 to standard error."}
  *err*)

(def ^:dynamic ^{:doc "The reader that read and read-line take from. At the root it reads UTF-8 from standard input."}
  *in*)

(def ^:dynamic ^cress.lang.Namespace ^{:doc "The namespace in which forms are read and compiled."}
  *ns*)

(def ^:dynamic ^{:doc "The name of the file that is loading, as a string, or \"NO_SOURCE_PATH\" outside any."}
  *file*)

(def ^:dynamic ^{:doc "While logical false, assert and :pre and :post conditions compile to nothing. True at the root."}
  *assert*)

(def ^:dynamic ^cress.lang.Agent ^{:doc "The agent whose action this thread is running, or nil."}
  *agent*)

(def ^:dynamic ^{:doc "The java.math.MathContext for BigDecimal arithmetic, or nil for exact results. See with-precision."}
  ^java.math.MathContext *math-context*)

(def ^:dynamic ^{:doc "While logical true, arithmetic and casts on primitives compile without checks for overflow.
  While it is :warn-on-boxed, the compiler also warns of arithmetic on boxed numbers."}
  *unchecked-math*)

(def ^:dynamic ^{:doc "While logical true, the compiler warns of each use of Java that it has to leave to run time."}
  *warn-on-reflection*)

(def ^:dynamic ^{:doc "While logical false, the reader refuses #= and constructor literals. While :unknown, it refuses to read.
  For data that you do not trust, use clojure.edn."}
  *read-eval*)

(def ^:dynamic ^{:doc "A map from tag symbols to the functions that read their literals. At the root it holds what the
  data_readers.clj and data_readers.cljc files on the class path declare."}
  *data-readers*)

(def ^:dynamic ^{:doc "A function of a tag and a form, called for a tag that has no reader. While nil, such a tag is an error."}
  *default-data-reader-fn*)

(def ^:dynamic ^{:doc "While logical true, the reader gives tagged literals as they are, without calling their readers."}
  *suppress-read*)

(def ^:dynamic ^{:doc "An object that resolves aliases and symbols for the reader in place of *ns*, or nil."}
  *reader-resolver*)

(def ^:dynamic ^{:doc "How many items of each collection are printed before \"...\", or nil for all."}
  *print-length*)

(def ^:dynamic ^{:doc "How deep collections are printed before \"#\" stands for them, or nil for no limit."}
  *print-level*)

(def ^:dynamic ^{:doc "While logical true, pr prints metadata before the values that have it."}
  *print-meta*)

(def ^:dynamic ^{:doc "While logical true, pr prints through print-dup, so that values read back with their exact types."}
  *print-dup*)

(def ^:dynamic ^{:doc "While logical true, strings and characters are printed as literals. True at the root."}
  *print-readably*)

(def ^:dynamic ^{:doc "While logical true, a map whose keys share a namespace is printed as #:ns{...}. True in scripts and at the REPL."}
  *print-namespace-maps*)

(def ^:dynamic ^{:doc "While logical true, prn and println flush *out*. True at the root."}
  *flush-on-newline*)

(def ^:dynamic ^{:doc "A seq of the strings that follow the script or namespace on the command line, or nil if none do."}
  *command-line-args*)

(def ^:dynamic ^{:doc "True while code is being compiled ahead of time."}
  *compile-files*)

(def ^:dynamic ^{:doc "The folder that compile writes class files to."}
  *compile-path*)

(def ^:dynamic ^{:doc "A map of compiler options, at first those of the clojure.compiler.* properties:
    :disable-locals-clearing  true to compile for a debugger, so that locals keep their values
    :elide-meta               keys to leave out of the metadata of vars and quoted forms
    :direct-linking           accepted; calls are static already, and still see redefinition"}
  *compiler-options*)

(def ^:dynamic *1
  "At a REPL, the latest value."
  nil)

(def ^:dynamic *2
  "At a REPL, the value before the latest."
  nil)

(def ^:dynamic *3
  "At a REPL, the value two before the latest."
  nil)

(def ^:dynamic *e
  "At a REPL, the latest exception."
  nil)

(def ^:dynamic *repl*
  "True on a thread that runs a REPL."
  false)

(def ^:dynamic *use-context-classloader*
  "Cress accepts this for compatibility. It always tries the thread's context loader after the class path."
  true)

(def ^:dynamic *source-path*
  "The name of the file that is loading, for tools that bind it."
  "NO_SOURCE_FILE")

(def ^:dynamic *clojure-version*
  "The version of Clojure whose behaviour Cress has, as a map of :major, :minor, :incremental and :qualifier."
  {:major 1 :minor 12 :incremental 7 :qualifier nil})

(defn clojure-version
  "Returns *clojure-version* as a string, such as \"1.12.7\"."
  []
  (let [{:keys [major minor incremental qualifier]} *clojure-version*]
    (str major "." minor (when incremental (str "." incremental)) (when (seq qualifier) (str "-" qualifier)))))
