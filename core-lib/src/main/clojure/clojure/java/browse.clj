(ns clojure.java.browse
  "Opens a web browser."
  (:require [clojure.java.shell :as shell]
            [clojure.string :as string])
  (:import (java.io IOException)))

(def ^:dynamic *open-url-script*
  "An atom. Set it to the path of a program that opens the URL it is given, to replace the system's own."
  (atom :uninitialized))

(defn- opening-command []
  (let [script @*open-url-script*
        system (string/lower-case (System/getProperty "os.name"))]
    (cond
      (string? script) [script]
      (string/starts-with? system "mac") ["open"]
      (string/starts-with? system "windows") ["rundll32" "url.dll,FileProtocolHandler"]
      :else ["xdg-open"])))

(defn browse-url
  "Opens url in the user's browser, and returns true. Throws if the program that opens it fails."
  [url]
  (let [command (opening-command)
        {:keys [exit err]} (apply shell/sh (conj command (str url)))]
    (when-not (zero? exit)
      (throw (IOException. (str (first command) " could not open " url ": " (string/trim err)))))
    true))
