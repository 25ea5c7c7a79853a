;; Internal vars of Clojure's pretty printer, which tools that are built as native images use to replace write.

(defn- pretty-writer? [writer]
  (instance? PrettyWriter writer))

(defn- make-pretty-writer [writer right-margin miser-width]
  (binding [*print-right-margin* right-margin
            *print-miser-width* miser-width]
    (get-pretty-writer writer)))

(defmacro ^:private with-pretty-writer
  "Evaluates body with *out* bound to a pretty writer onto writer."
  [writer & body]
  `(#'call-with-pretty-out ~writer (fn [] ~@body)))

(defn- pr-with-base [object]
  (ObjectWriter/writePlain object *out*))

(defn- execute-format
  ([control args] (execute-format true control args))
  ([writer control args] (apply cl-format writer control args)))

;;;; What pprint-logical-block and formatter leave in the classes that Clojure compiled. Here the writer counts.

(def ^:private ^:dynamic *current-level* 0)

(def ^:private ^:dynamic *current-length* nil)

(defn- level-exceeded []
  (.isAtPrintLevel (PrettyWriter/current)))

(defn- start-block [_writer prefix per-line-prefix suffix]
  (.startBlock (PrettyWriter/current) prefix per-line-prefix suffix))

(defn- end-block [_writer]
  (.endBlock (PrettyWriter/current)))

(defn- cached-compile [format-in]
  (ControlString/of format-in))

(defn- init-navigator [args]
  args)

;;;; Libraries give their types a layout with these.

(defn- use-method [^cress.lang.MultiFn dispatch dispatch-value method]
  (.addMethod dispatch dispatch-value method))

(defn- pprint-map [m]
  (write-map m))

(defn- pprint-vector [items]
  (write-vector items))

(defn- pprint-set [items]
  (write-set items))

(defn- pprint-list [items]
  (write-seq items))

(defn- pprint-code-list [form]
  ((get-method code-dispatch cress.lang.ISeq) form))

(defn- pprint-simple-default [object]
  (write-other object))
