;;; Printing. The printer itself is in Java, in cress.runtime.print.

(def ^:cress/lazy ^{:arglists '([x writer])} print-method
  "The multimethod that writes x to a java.io.Writer, for pr and print. It dispatches on the keyword
  under :type in the metadata of x if there is one, else on the class of x. Add a method to choose
  how a type prints."
  (cress.runtime.print.PrintMethods/create #'global-hierarchy))

(def ^:cress/lazy ^{:arglists '([x writer])} print-dup
  "The multimethod that takes the place of print-method while *print-dup* is true. It dispatches on
  the class of x, and writes text that reads back as a value of the same type."
  (cress.runtime.print.DupPrinter/create #'global-hierarchy))

(def ^:dynamic *verbose-defrecords*
  "Whether print-dup writes a record with its keys."
  false)

(defn print-simple
  "Writes the str of o to the writer w, after its metadata if *print-meta* asks for that."
  [o w]
  (cress.runtime.print.Printer/printSimple o w))

(defn print-ctor
  "Writes a #= call of the constructor of the class of o to the writer w. Calls (print-args o w) to
  write the arguments."
  [o print-args ^java.io.Writer w]
  (.write w (cress.runtime.print.DupPrinter/constructorCall o))
  (print-args o w)
  (.write w ")"))

(defn- pr-on
  "Writes x to the writer w as pr would."
  [x w]
  (cress.runtime.print.Printer/print x w))

;;;; To *out*

(defn ^:dynamic pr
  "Writes the arguments to *out*, separated by spaces, in a form that the reader can read back where
  there is one: strings, for example, are quoted."
  {:arglists '([] [x] [x & more])}
  [& xs]
  (cress.runtime.print.Output/pr xs))

(defn prn
  "Like pr, then ends the line. Flushes *out* if *flush-on-newline* is true."
  [& more]
  (cress.runtime.print.Output/prn more))

(defn print
  "Writes the arguments to *out*, separated by spaces, for people to read: strings and characters
  appear bare."
  [& more]
  (cress.runtime.print.Output/print more))

(defn println
  "Like print, then ends the line. Flushes *out* if *flush-on-newline* is true."
  [& more]
  (cress.runtime.print.Output/println more))

(defn printf
  "Writes (format fmt args...) to *out*. Does not flush."
  [fmt & args]
  (print (cress.runtime.text.Formats/format fmt (cress.lang.RT/toArray args))))

(defn newline
  "Writes the platform's line separator to *out*."
  []
  (cress.runtime.print.Output/newline))

(defn flush
  "Flushes *out*."
  []
  (cress.runtime.print.Output/flush))

;;;; To strings

(defn ^String pr-str
  "Returns what pr would write."
  [& xs]
  (cress.runtime.print.Output/prString xs))

(defn ^String prn-str
  "Returns what prn would write."
  [& xs]
  (.concat (cress.runtime.print.Output/prString xs) (System/lineSeparator)))

(defn ^String print-str
  "Returns what print would write."
  [& xs]
  (cress.runtime.print.Output/printString xs))

(defn ^String println-str
  "Returns what println would write."
  [& xs]
  (.concat (cress.runtime.print.Output/printString xs) (System/lineSeparator)))

(defmacro with-out-str
  "Evaluates body, and returns as a string all that it wrote to *out*."
  [& body]
  `(let [text# (java.io.StringWriter.)]
     (binding [*out* text#]
       ~@body)
     (.toString text#)))

(defn ^java.io.PrintWriter PrintWriter-on
  "Returns a java.io.PrintWriter that collects text and, at each flush, calls flush-fn with the text
  so far, if any. Closing it flushes and then calls close-fn, which may be nil, with no arguments.
  With a true autoflush?, its println methods flush too."
  ([flush-fn close-fn]
   (PrintWriter-on flush-fn close-fn false))
  ([flush-fn close-fn autoflush?]
   (java.io.PrintWriter. (cress.runtime.print.CallbackWriter. flush-fn close-fn) (boolean autoflush?))))
