(ns clojure.java.process
  "Starts other programs and talks to them. Arguments go to the program as they are, never through
  a shell."
  (:require [clojure.java.io :as io])
  (:import (cress.runtime.io Gate)
           (java.lang ProcessBuilder$Redirect)
           (java.util.concurrent FutureTask TimeUnit)))

(defn to-file
  "Returns a value for the :out or :err of start that writes to the file f. Option: :append."
  ^ProcessBuilder$Redirect [f & {:keys [append] :as opts}]
  (let [file (Gate/change (io/file f))]
    (if append
      (ProcessBuilder$Redirect/appendTo file)
      (ProcessBuilder$Redirect/to file))))

(defn from-file
  "Returns a value for the :in of start that reads the file f."
  ^ProcessBuilder$Redirect [f]
  (ProcessBuilder$Redirect/from (Gate/inspect (io/file f))))

(defn- redirect ^ProcessBuilder$Redirect [target]
  (case target
    (:pipe nil) ProcessBuilder$Redirect/PIPE
    :inherit ProcessBuilder$Redirect/INHERIT
    :discard ProcessBuilder$Redirect/DISCARD
    target))

(defn- options-and-command [opts+args]
  (if (map? (first opts+args))
    [(first opts+args) (rest opts+args)]
    [{} opts+args]))

(defn start
  "Starts a program, given an optional map and then its name and arguments, and returns its Process.

  :in         :pipe (the default), :inherit, or the result of from-file
  :out        :pipe (the default), :inherit, :discard, or the result of to-file
  :err        as :out, or :stdout to merge it with the output
  :dir        the working folder
  :env        a map of strings, added to the environment
  :clear-env  true to start from an empty environment"
  ^Process [& opts+args]
  (let [[{:keys [in out err dir env clear-env]} command] (options-and-command opts+args)
        builder (ProcessBuilder. ^java.util.List (vec command))]
    (.directory builder (io/file dir))
    (.redirectInput builder (redirect in))
    (.redirectOutput builder (redirect out))
    (if (= :stdout err)
      (.redirectErrorStream builder true)
      (.redirectError builder (redirect err)))
    (when clear-env
      (.clear (.environment builder)))
    (when env
      (.putAll (.environment builder) env))
    (Gate/start builder)))

(defn stdin
  "Returns the stream that writes to the standard input of process."
  ^java.io.OutputStream [^Process process]
  (.getOutputStream process))

(defn stdout
  "Returns the stream that reads the standard output of process."
  ^java.io.InputStream [^Process process]
  (.getInputStream process))

(defn stderr
  "Returns the stream that reads the standard error of process."
  ^java.io.InputStream [^Process process]
  (.getErrorStream process))

(defn exit-ref
  "Returns a reference whose deref waits for process to end and gives its exit status. The deref may
  have a timeout."
  [^Process process]
  (reify
    cress.lang.IDeref
    (deref [_]
      (long (.waitFor process)))

    cress.lang.IBlockingDeref
    (deref [this millis timeout-value]
      (if (.waitFor process millis TimeUnit/MILLISECONDS)
        @this
        timeout-value))))

(defn io-task
  "Internal. Calls f, with the current bindings, on a new thread that does not keep the program
  alive. Returns a future of the result."
  {:skip-wiki true}
  [f]
  (let [task (FutureTask. ^Callable (bound-fn* f))]
    (doto (Thread. task "process-io")
      (.setDaemon true)
      (.start))
    task))

(defn exec
  "Runs a program to its end and returns its standard output as a string. Takes the arguments of
  start, but :err defaults to :inherit. Throws if the exit status is not zero."
  [& opts+args]
  (let [[opts command] (options-and-command opts+args)
        process (apply start (merge {:err :inherit} opts) command)
        output (io-task #(slurp (stdout process)))]
    ;; Nobody else can reach these pipes, and the program would wait on them for ever.
    (.close (stdin process))
    (io-task #(io/copy (stderr process) (java.io.OutputStream/nullOutputStream)))
    (let [status @(exit-ref process)]
      (if (zero? status)
        @output
        (throw (RuntimeException. (str "Process failed with exit=" status)))))))
