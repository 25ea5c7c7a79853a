(ns cress.path
  "Joins paths and takes them apart, without looking at the disk. Each function takes strings, or
  anything that cress.io/path does, and gives a string."
  (:import (cress.lib.io CressOpener)
           (java.io File)))

;; Unlike a Path, a File takes any name whatever the locale's encoding.
(defn- as-file ^File [p]
  (File. (str (if (string? p) p (.path CressOpener/INSTANCE p)))))

(defn absolute?
  "Returns true if p starts at a root."
  [p]
  (.isAbsolute (as-file p)))

(defn join
  "Returns the parts joined by single separators. An absolute part discards those before it."
  ^String [& parts]
  (reduce (fn [^String joined part]
            (let [file (as-file part)]
              (str (if (or (.isEmpty joined) (.isAbsolute file))
                     file
                     (File. joined (.getPath file))))))
          ""
          parts))

(defn absolute
  "Returns p resolved against the working folder, without . and .. parts. The file need not exist, and
  links are not followed."
  ^String [p]
  (str (.normalize (.toAbsolutePath (.toPath (as-file p))))))

(defn dir
  "Returns p without its last part, or \"\" if it has only one."
  ^String [p]
  (str (.getParent (as-file p))))

(defn filename
  "Returns the last part of p, or \"\" if it has none."
  ^String [p]
  (.getName (as-file p)))

(defn- split-name
  "Returns the stem and the extension of p. The dot that makes a name hidden does not part them."
  [p]
  (let [whole (filename p)
        dot (.lastIndexOf whole ".")]
    (if (and (pos? dot) (not= whole ".."))
      [(subs whole 0 dot) (subs whole (inc dot))]
      [whole ""])))

(defn stem
  "Returns the last part of p without its extension."
  ^String [p]
  (first (split-name p)))

(defn extension
  "Returns what follows the last dot in the last part of p, or \"\" if it has no extension."
  ^String [p]
  (second (split-name p)))

(defn dirname
  "Another name for dir."
  ^String [p]
  (dir p))

(defn basename
  "Another name for filename."
  ^String [p]
  (filename p))

(defn ext
  "Another name for extension."
  ^String [p]
  (extension p))
