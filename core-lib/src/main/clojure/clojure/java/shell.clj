(ns clojure.java.shell
  "Runs another program to its end and collects what it prints."
  (:require [clojure.java.io :as io]
            [clojure.java.process :as process])
  (:import (java.io FileNotFoundException InputStream)))

(def ^:dynamic *sh-dir*
  "The working folder that sh uses when given no :dir; nil for that of this program."
  nil)

(def ^:dynamic *sh-env*
  "The environment that sh uses when given no :env; nil for that of this program."
  nil)

(defmacro with-sh-dir
  "Evaluates forms with dir as the default working folder of sh."
  [dir & forms]
  `(binding [*sh-dir* ~dir]
     ~@forms))

(defmacro with-sh-env
  "Evaluates forms with env as the default environment of sh."
  [env & forms]
  `(binding [*sh-env* ~env]
     ~@forms))

(defn- environment
  "Returns a map of strings, given any map or an array of NAME=value strings."
  [env]
  (into {}
        (if (instance? java.util.Map env)
          (for [[variable value] env]
            [(name variable) (str value)])
          (for [^String setting env
                :let [[variable value] (.split setting "=" 2)]
                :when value]
            [variable value]))))

(defn- feed
  "Writes input to the standard input of child in the background, and closes it. Returns an atom
  that holds the exception if input is not something that can be read."
  [child input encoding]
  (let [failure (atom nil)
        pipe (process/stdin child)]
    ;; Any other failure, such as the program closing its end, dies with the task.
    (process/io-task
     (fn []
       (try
         (when (some? input)
           (io/copy input pipe :encoding encoding))
         (catch FileNotFoundException e
           (reset! failure e))
         (catch RuntimeException e
           (reset! failure e))
         (finally
           (.close pipe)))))
    failure))

(defn- drain [^InputStream stream encoding]
  (with-open [stream stream]
    (let [content (.readAllBytes stream)]
      (if (= :bytes encoding)
        content
        (String. content ^String encoding)))))

(defn sh
  "Runs a program, given its name and arguments as strings and then options, and returns a map of
  its :exit status, :out and :err. No shell reads the arguments.

  :in       its standard input: anything that clojure.java.io/copy takes
  :in-enc   the encoding of text given as :in; UTF-8 by default
  :out-enc  the encoding of its output, UTF-8 by default, or :bytes for a byte array
  :dir      its working folder
  :env      its whole environment: a map, or an array of NAME=value strings"
  [& args]
  (let [[command options] (split-with string? args)
        {:keys [in in-enc out-enc dir env]
         :or {in-enc "UTF-8" out-enc "UTF-8" dir *sh-dir* env *sh-env*}} (apply hash-map options)
        child (apply process/start {:dir dir :clear-env (some? env) :env (environment env)} command)
        input-failure (feed child in in-enc)
        errors (process/io-task #(drain (process/stderr child) "UTF-8"))
        output (drain (process/stdout child) out-enc)
        status (.waitFor ^Process child)]
    (when-let [failure @input-failure]
      (throw failure))
    {:exit status :out output :err @errors}))
