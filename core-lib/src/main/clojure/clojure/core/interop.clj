;;; Helpers for working with Java objects.

(defmacro memfn
  "Returns a function that calls the instance method name on its first argument, passing on one more
  argument for each of args. A hint on name gives the class of the first argument."
  [name & args]
  (let [[receiver :as params] (into [(with-meta (gensym "target") (meta name))] args)
        call (list* (symbol (str name)) args)]
    (list `fn params (list '. receiver call))))

(defn bean
  "Returns a read-only map of the JavaBean properties of x, with keywords for keys.
  Each look-up calls the getter anew."
  [x]
  (cress.compiler.callsite.BeanMap/of x))

(defprotocol Inst
  "A point in time. Implemented for java.util.Date and java.time.Instant."
  :cress/impls {java.util.Date {:inst-ms* (fn [^java.util.Date date] (.getTime date))}
                java.time.Instant {:inst-ms* (fn [^java.time.Instant instant] (.toEpochMilli instant))}}
  (inst-ms* [inst] "Implements inst-ms."))

(defn inst-ms
  "Returns the number of milliseconds from the start of 1970, in UTC, to inst."
  [inst]
  (inst-ms* inst))

(defn inst?
  "Returns true if x satisfies Inst."
  [x]
  (satisfies? Inst x))
