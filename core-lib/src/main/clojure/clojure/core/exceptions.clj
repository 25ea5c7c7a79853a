;;; Exceptions that carry data, and exceptions as data.

(defn ex-info
  "Returns an exception with the message msg that carries map, for ex-data to
  retrieve, and optionally the exception that caused it."
  ([msg map] (ex-info msg map nil))
  ([msg map cause]
   (new cress.lang.ExceptionInfo ^String msg ^cress.lang.IPersistentMap map ^Throwable cause)))

(defn ex-data
  "Returns the map that the exception ex carries, or nil if it carries none or
  is not an exception."
  [ex]
  (when (instance? cress.lang.IExceptionInfo ex)
    (.getData ^cress.lang.IExceptionInfo ex)))

(defn ex-message
  "Returns the message of ex, or nil if it has none or is not an exception."
  [ex]
  (when (instance? Throwable ex)
    (.getMessage ^Throwable ex)))

(defn ex-cause
  "Returns the exception that caused ex, or nil if there is none or ex is not
  an exception."
  {:tag Throwable}
  [ex]
  (when (instance? Throwable ex)
    (.getCause ^Throwable ex)))

(defn StackTraceElement->vec
  "Returns the stack frame o as [class-symbol method-symbol file-name line].
  The frame of a Clojure function has ns$name for its class, and the method invoke
  or doInvoke."
  [^StackTraceElement o]
  (let [frame (cress.runtime.base.Frames/conventional o)]
    [(symbol (.getClassName frame)) (symbol (.getMethodName frame)) (.getFileName frame) (.getLineNumber frame)]))

(defn- describe-throwable [^Throwable thrown]
  (let [message (.getLocalizedMessage thrown)
        data (ex-data thrown)
        top-frame (first (.getStackTrace thrown))]
    (cond-> {:type (symbol (.getName (class thrown)))}
      message (assoc :message message)
      data (assoc :data data)
      top-frame (assoc :at (StackTraceElement->vec top-frame)))))

(defn Throwable->map
  "Returns the exception o as data. Keys without a value are left out.
    :via    for o and each cause in turn, a map of :type, :message, :data and :at
    :trace  the stack frames of the root cause
    :cause  the message of the root cause
    :data   the ex-data of the root cause
    :phase  the :clojure.error/phase in the ex-data of o"
  [^Throwable o]
  (let [chain (vec (take-while some? (iterate ex-cause o)))
        via (mapv describe-throwable chain)
        {:keys [message data]} (peek via)
        phase (:clojure.error/phase (ex-data o))]
    (cond-> {:via via
             :trace (mapv StackTraceElement->vec (.getStackTrace ^Throwable (peek chain)))}
      message (assoc :cause message)
      data (assoc :data data)
      phase (assoc :phase phase))))
