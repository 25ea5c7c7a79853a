;;; Reading and writing whole files, and closing what was opened.

(defmacro with-open
  "Binds each name to a resource and evaluates body. However body ends, calls .close on the
  resources, last first."
  [bindings & body]
  (when-not (and (vector? bindings) (even? (count bindings)))
    (throw (cress.compiler.diagnostic.SyntaxError.
            bindings
            "`with-open` takes a vector of names and resources, in pairs"
            "write (with-open [name resource] body)")))
  (if-let [[resource-name init & more] (seq bindings)]
    (if (symbol? resource-name)
      `(let [~resource-name ~init]
         (try
           (with-open ~(vec more) ~@body)
           (finally
             (. ~resource-name ~'close))))
      (throw (cress.compiler.diagnostic.SyntaxError.
              resource-name
              "`with-open` binds only symbols"
              "bind the resource to a name, and destructure it in a `let`")))
    `(do ~@body)))

(defn ^String slurp
  "Reads all of f into a string, and closes it. f is anything that clojure.java.io/reader or
  cress.io/reader opens. The option :encoding defaults to UTF-8."
  [f & opts]
  (cress.runtime.io.ClojureOpener/slurp
   f
   (when opts
     (apply hash-map (if (string? (first opts)) (cons :encoding opts) opts)))))

(defn spit
  "Writes (str content) to f, and closes it. f is anything that clojure.java.io/writer or
  cress.io/writer opens. Options: :append, and :encoding, which defaults to UTF-8."
  [f content & options]
  (cress.runtime.io.ClojureOpener/spit f (str content) (when options (apply hash-map options))))

(defn line-seq
  "Returns the lines of the BufferedReader rdr, without their endings, as a sequence that is lazy
  after its first item; nil if there are none. Does not close rdr."
  [^java.io.BufferedReader rdr]
  (let [line (.readLine rdr)]
    (when line
      (cress.lang.Cons. line (lazy-seq (line-seq rdr))))))

(defn file-seq
  "Returns a lazy sequence of the java.io.File dir and all the files and folders below it, each
  folder before its content. Follows links."
  [dir]
  (tree-seq (fn [file] (.isDirectory ^java.io.File (cress.runtime.io.Gate/inspect file)))
            (fn [^java.io.File folder] (seq (.listFiles folder)))
            dir))
