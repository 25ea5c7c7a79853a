(ns clojure.core.server
  "Socket servers that run a function for each client, and REPLs for them to run."
  (:require [clojure.edn :as edn]
            [clojure.main :as main]
            [clojure.string :as string])
  (:import (clojure.lang LineNumberingPushbackReader)
           (cress.runtime.environment Effects)
           (cress.runtime.process Sandbox Sandbox$Capability)
           (java.io BufferedWriter InputStreamReader OutputStreamWriter Reader Writer)
           (java.net InetAddress ServerSocket Socket SocketException)
           (java.nio.charset StandardCharsets)))

(def ^:dynamic *session*
  "While a client is served, a map of the :server's name and the :client's id."
  nil)

(defonce ^:private listeners (atom {}))

(defn- use-network [what]
  (Sandbox/require Sandbox$Capability/NETWORK what)
  (Effects/untracked "uses the network"))

(defn- start-thread [name daemon? task]
  (doto (Thread. ^Runnable task (str name))
    (.setDaemon (boolean daemon?))
    (.start)))

(defn- reader-of [^Socket socket]
  (LineNumberingPushbackReader. (InputStreamReader. (.getInputStream socket) StandardCharsets/UTF_8)))

(defn- writer-of ^Writer [^Socket socket]
  (BufferedWriter. (OutputStreamWriter. (.getOutputStream socket) StandardCharsets/UTF_8)))

(defn- serve [^Socket socket client {:keys [name accept args bind-err] :or {bind-err true}}]
  (with-open [socket socket]
    (let [out (writer-of socket)]
      (binding [*in* (reader-of socket)
                *out* out
                *err* (if bind-err out *err*)
                *session* {:server name :client client}]
        (try
          (apply (requiring-resolve accept) args)
          (catch SocketException _disconnected))))))

(defn- accept-clients [^ServerSocket listener {:keys [name client-daemon] :or {client-daemon true} :as opts}]
  (loop [client 1]
    (when-not (.isClosed listener)
      (when-some [socket (try (.accept listener) (catch SocketException _stopped))]
        (start-thread (str "Clojure Connection " name " " client) client-daemon #(serve socket (str client) opts)))
      (recur (inc client)))))

(defn- check-options [{:keys [port] :as opts}]
  (doseq [required [:name :port :accept]]
    (when-not (get opts required)
      (throw (ex-info (str "A socket server needs the option " required) opts))))
  (when-not (and (integer? port) (<= 0 port 65535))
    (throw (ex-info (str "The :port of a socket server is from 0 to 65535, but got " (pr-str port)) opts))))

(defn start-server
  "Starts a server and returns its java.net.ServerSocket. opts is a map of:
    :name           identifies the server
    :port           0 for any free one
    :accept         the qualified symbol of a function, called with *in* and *out* bound to a client
    :args           the arguments of that function
    :address        where to listen; the loopback address by default
    :bind-err       whether *err* also goes to the client; true by default
    :server-daemon  false to keep the JVM alive while the server runs
    :client-daemon  false to keep it alive while a client is served"
  [opts]
  (check-options opts)
  (use-network "starting a socket server")
  (let [{:keys [name port address server-daemon] :or {server-daemon true}} opts
        listener (ServerSocket. (int port) 0 (InetAddress/getByName address))]
    (swap! listeners assoc name listener)
    (start-thread (str "Clojure Server " name) server-daemon #(accept-clients listener opts))
    listener))

(defn stop-server
  "Stops the named server, or that of this session, from taking clients. Returns true, or nil if there is none."
  ([]
   (stop-server (:server *session*)))
  ([name]
   (let [[before] (swap-vals! listeners dissoc name)]
     (when-some [^ServerSocket listener (get before name)]
       (.close listener)
       true))))

(defn stop-servers
  "Stops every server."
  []
  (run! stop-server (keys @listeners)))

(defn start-servers
  "Starts a server for each entry of system-props whose key is clojure.server.NAME
  and whose value is the options of start-server as EDN."
  [system-props]
  (doseq [[property options] system-props
          :let [prefix "clojure.server."]
          :when (string/starts-with? property prefix)]
    (start-server (merge {:name (subs property (count prefix))} (edn/read-string options)))))

(defn repl-init
  "Enters the namespace user and requires the usual REPL tools."
  []
  (in-ns 'user)
  (apply require main/repl-requires))

(defn repl-read
  "Like clojure.main/repl-read, but :repl/quit also ends the REPL."
  [request-prompt request-exit]
  (let [form (main/repl-read request-prompt request-exit)]
    (if (= :repl/quit form) request-exit form)))

(defn repl
  "Runs a REPL on *in* and *out*, as the :accept function of a server."
  []
  (main/repl :init repl-init :read repl-read))

(defn- failure [thrown phase]
  {:tag :ret :val (assoc (Throwable->map thrown) :phase phase) :ns (str *ns*) :exception true})

(defn- evaluate
  "Returns the message that reports on form."
  [form text]
  (try
    (let [start (System/nanoTime)
          value (eval form)
          elapsed (quot (- (System/nanoTime) start) 1000000)]
      (set! *3 *2)
      (set! *2 *1)
      (set! *1 value)
      {:tag :ret
       :val (if (instance? Throwable value) (Throwable->map value) value)
       :ns (str *ns*)
       :ms elapsed
       :form text})
    (catch Throwable thrown
      (set! *e thrown)
      (assoc (failure thrown (:clojure.error/phase (ex-data thrown) :execution)) :form text))))

(defn- next-message
  "Reads and evaluates one form. Returns nil when it is time to stop."
  [in-reader]
  (try
    (let [[form text] (read+string {:eof :repl/quit :read-cond :allow} in-reader)]
      (when-not (= :repl/quit form)
        (let [message (evaluate form text)]
          (when-not (= :repl/quit (:val message))
            message))))
    (catch Throwable thrown
      (set! *e thrown)
      (when-not (instance? java.io.IOException (main/root-cause thrown))
        (failure thrown :read-source)))))

(defn prepl
  "Runs a REPL for programs. Evaluates the forms of in-reader until its end or :repl/quit, calling out-fn with maps:
    {:tag :ret, :val value, :ns name, :ms time, :form text}  for each form; after an exception,
                                                             :exception is true and :val describes it
    {:tag :out, :val text} and {:tag :err, :val text}        for what is printed
    {:tag :tap, :val value}                                  for tap>
  stdin is the value of *in* for the forms, by default in-reader."
  [in-reader out-fn & {:keys [stdin]}]
  (let [sender (fn [tag] #(out-fn {:tag tag :val %}))
        tap (sender :tap)]
    (main/with-bindings
      (in-ns 'user)
      (binding [*in* (or stdin in-reader)
                *out* (PrintWriter-on (sender :out) nil true)
                *err* (PrintWriter-on (sender :err) nil true)
                *repl* true]
        (add-tap tap)
        (try
          (loop []
            (when-some [message (next-message in-reader)]
              (out-fn message)
              (recur)))
          (finally
            (remove-tap tap)))))))

(defn- as-function [function-or-name]
  (if (symbol? function-or-name) (requiring-resolve function-or-name) function-or-name))

(defn- convert-value
  "Applies convert to the :val of a result or tap. If that fails, the message describes the failure in that phase."
  [message convert describe phase]
  (if (#{:ret :tap} (:tag message))
    (try
      (update message :val convert)
      (catch Throwable thrown
        (assoc message :val (describe (:val (failure thrown phase))) :exception true)))
    message))

(defn io-prepl
  "Runs prepl on *in*, printing each message to *out*. valf, a function or its qualified symbol,
  turns the value of a result or tap into what is sent."
  [& {:keys [valf] :or {valf pr-str}}]
  (let [out *out*
        convert (as-function valf)
        lock (Object.)]
    (prepl *in*
           (fn [message]
             (binding [*out* out, *flush-on-newline* true, *print-readably* true]
               (locking lock
                 (prn (convert-value message convert convert :print-eval-result))))))))

(defn remote-prepl
  "Like prepl, but evaluates in the io-prepl server at host and port. readf reads a message, given a reader and
  a value for the end of input; valf parses the value of a result or tap. Either may be a qualified symbol."
  [host port in-reader out-fn & {:keys [valf readf] :or {valf read-string, readf #(read %1 false %2)}}]
  (use-network "connecting to a socket server")
  (let [socket (Socket. (str host) (int (if (string? port) (parse-long port) port)))
        replies (reader-of socket)
        out (writer-of socket)
        read-message (as-function readf)
        parse (as-function valf)]
    (start-thread "clojure.core.server/remote-prepl" true
                  (fn []
                    (with-open [_ socket]
                      (doseq [message (take-while #(not= ::end %) (repeatedly #(read-message replies ::end)))]
                        (out-fn (convert-value message parse identity :read-eval-result))))))
    (let [buffer (char-array 1024)]
      (loop []
        (let [length (.read ^Reader in-reader buffer)]
          (when-not (neg? length)
            (.write out buffer 0 length)
            (.flush out)
            (recur)))))
    (when-not (.isClosed socket)
      (.shutdownOutput socket))))
