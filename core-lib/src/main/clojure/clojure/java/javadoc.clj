(ns clojure.java.javadoc
  "Shows the documentation of a Java class in a browser."
  (:require [clojure.java.browse :as browse]
            [clojure.java.io :as io]
            [clojure.string :as string]))

(def ^:dynamic *feeling-lucky-url*
  "The start of the URL that searches the web for a class."
  "https://www.google.com/search?btnI=I%27m%20Feeling%20Lucky&q=allinurl:")

(def ^:dynamic *feeling-lucky*
  "Whether to search the web for a class whose documentation has no known place."
  true)

(def ^:dynamic *core-java-api*
  "The URL of the documentation of the running JDK."
  (str "https://docs.oracle.com/en/java/javase/" (System/getProperty "java.specification.version") "/docs/api/"))

(def ^:dynamic *local-javadocs*
  "A ref to the folders that hold documentation."
  (ref ()))

(def ^:dynamic *remote-javadocs*
  "A ref to a map from the start of a class's name to the URL of its documentation."
  (ref (into (sorted-map)
             (for [prefix ["java." "javax." "org.ietf.jgss." "org.w3c.dom." "org.xml.sax."]]
               [prefix *core-java-api*]))))

(defn add-local-javadoc
  "Adds the folder at path to those that javadoc looks in first."
  [path]
  (dosync (alter *local-javadocs* conj path)))

(defn add-remote-javadoc
  "Makes url, which ends with a slash, the documentation of the classes whose names start with package-prefix."
  [package-prefix url]
  (dosync (alter *remote-javadocs* assoc package-prefix url)))

(defn- local-page [page]
  (first (for [folder @*local-javadocs*
               :let [file (io/file folder page)]
               :when (.exists file)]
           (str (.toURI file)))))

(defn- remote-page [^Class type page]
  (first (for [[prefix url] @*remote-javadocs*
               :when (string/starts-with? (.getName type) prefix)]
           (str url (some-> type .getModule .getName (str "/")) page))))

(defn javadoc
  "Opens the documentation of a class, or of the class of an object."
  [class-or-object]
  (let [^Class type (if (class? class-or-object) class-or-object (class class-or-object))
        page (str (string/escape (.getName type) {\. \/, \$ \.}) ".html")]
    (if-some [url (or (local-page page)
                      (remote-page type page)
                      (when *feeling-lucky* (str *feeling-lucky-url* page)))]
      (browse/browse-url url)
      (println "No documentation is known for" (.getName type)))))
