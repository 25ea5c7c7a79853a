;;; Reading forms and lines. The reader itself is in Java, in cress.compiler.reader.

(defn read
  "Reads one form from stream, a java.io.PushbackReader that defaults to *in*. At the end of the
  stream it throws, or returns eof-value if eof-error? is false. opts may hold:

    :eof        the value to return at the end of the stream, in place of throwing
    :read-cond  :allow to choose a branch of each reader conditional, :preserve to keep them whole
    :features   a set of keywords that select a branch, besides :cress, :clj and :default

  Reading can run code (see *read-eval*), so use clojure.edn for text that you do not trust."
  ([]
   (read *in*))
  ([stream]
   (read stream true nil))
  ([stream eof-error? eof-value]
   (read stream eof-error? eof-value false))
  ([stream eof-error? eof-value recursive?]
   (cress.compiler.reader.LispReader/read stream (boolean eof-error?) eof-value (boolean recursive?)))
  ([opts stream]
   (cress.compiler.reader.LispReader/read stream opts)))

(defn- read-with-text
  [^cress.lang.LineNumberingPushbackReader stream read-form]
  (.captureString stream)
  (try
    [(read-form) (.trim (.getString stream))]
    (finally
      (.getString stream))))

(defn read+string
  "Like read, but returns a vector of the form and the text that was consumed to read it, trimmed.
  The stream must be a clojure.lang.LineNumberingPushbackReader."
  ([]
   (read+string *in*))
  ([stream]
   (read+string stream true nil))
  ([stream eof-error? eof-value]
   (read+string stream eof-error? eof-value false))
  ([stream eof-error? eof-value recursive?]
   (read-with-text stream #(read stream eof-error? eof-value recursive?)))
  ([opts stream]
   (read-with-text stream #(read opts stream))))

(defn read-string
  "Reads the first form of the string s. opts are those of read. Reading can run code (see
  *read-eval*), so use clojure.edn for text that you do not trust."
  ([s] (cress.compiler.reader.LispReader/readString s nil))
  ([opts s] (cress.compiler.reader.LispReader/readString s opts)))

(defn read-line
  "Returns the next line of *in* without its ending, or nil at the end of the input."
  []
  (let [in *in*]
    (if (instance? cress.lang.LineNumberingPushbackReader in)
      (.readLine ^cress.lang.LineNumberingPushbackReader in)
      (.readLine ^java.io.BufferedReader in))))

(defmacro with-in-str
  "Evaluates body with *in* reading from the string s."
  [s & body]
  `(binding [*in* (clojure.lang.LineNumberingPushbackReader. (java.io.StringReader. ~s))]
     ~@body))

;;;; Tags and conditionals as data

(defn tagged-literal
  "Returns a value that stands for #tag form, and prints so. Its keys are :tag and :form."
  [tag form]
  (cress.lang.TaggedLiteral/create tag form))

(defn tagged-literal?
  "Returns true if value was made by tagged-literal."
  [value]
  (instance? cress.lang.TaggedLiteral value))

(defn reader-conditional
  "Returns a value that stands for #?form, or for #?@form if splicing? is true, and prints so. Its
  keys are :form and :splicing?."
  [form ^Boolean splicing?]
  (cress.lang.ReaderConditional/create form (.booleanValue splicing?)))

(defn reader-conditional?
  "Returns true if value was made by reader-conditional, or read with {:read-cond :preserve}."
  [value]
  (instance? cress.lang.ReaderConditional value))

;;;; Data readers

(def ^:cress/lazy default-data-readers
  "Maps the built-in tags, inst and uuid, to their reader functions. *data-readers* overrides it."
  (do
    (require 'clojure.instant 'clojure.uuid)
    {'uuid (find-var 'clojure.uuid/default-uuid-reader)
     'inst (find-var 'clojure.instant/read-instant-date)}))

(defn- declared-data-readers
  "Returns the merged map of the class path's data_readers files. The root of *data-readers* calls
  this when it is first looked into."
  []
  (cress.compiler.reader.DataReaderFiles/load))
