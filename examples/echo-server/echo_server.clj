;; Sends each client's bytes straight back. Only this machine can connect.

(import '(java.net InetAddress ServerSocket))

(defn echo
  "Serves one client until it stops sending."
  [socket]
  (try
    (with-stream [client (stream/of socket)]
      (stream/copy client client))
    (catch java.io.IOException e
      (io/println-error "lost a client:" (ex-message e)))))

(defn serve
  "Accepts clients for ever, each on a thread of its own. Port 0 picks a free port."
  [port]
  (with-open [server (ServerSocket. port 50 (InetAddress/getLoopbackAddress))]
    (println "listening on port" (.getLocalPort server))
    (while true
      (let [socket (.accept server)]
        (future (echo socket))))))

(let [port (parse-long (or (first *command-line-args*) "0"))]
  (if (and port (<= 0 port 65535))
    (serve port)
    (do (io/println-error "the port must be a number from 0 to 65535")
        (System/exit 2))))
