(ns clojure.string
  "Functions on strings. They take any CharSequence and return Strings. Unless its documentation
  says otherwise, a function throws when given nil in place of a string."
  (:refer-clojure :exclude [replace reverse])
  (:import (cress.runtime.numbers Casts)
           (cress.runtime.text Editing Replacing Splitting Strings)
           (cress.runtime.values Cursor)
           (java.util.regex Matcher)))

;;;; Joining and splitting

(defn ^String join
  "Returns the str of each item of coll, joined into one string with separator, if given, between
  them. A nil coll gives the empty string.
  (join \", \" [1 2 3]) ;=> \"1, 2, 3\""
  ([coll] (Strings/appendAll "" (Cursor. coll)))
  ([separator coll] (Strings/join separator (Cursor. coll))))

(defn split
  "Returns a vector of the parts of s between the matches of the pattern re, without any empty parts
  at the end. A positive limit gives at most that many parts, the last holding the rest of s; a
  negative one keeps the empty parts at the end.
  (split \"a,b,,\" #\",\") ;=> [\"a\" \"b\"]"
  ([s re] (Splitting/split s re 0))
  ([s re limit] (Splitting/split s re (int (Casts/number limit)))))

(defn split-lines
  "Returns a vector of the lines of s, which end in \\n or \\r\\n, without any empty lines at the end."
  [s]
  (Splitting/lines s))

;;;; Replacing

(defn ^String replace
  "Returns s with every occurrence of match replaced. The two may be:

    a string and a string, both taken literally
    a character and a character
    a pattern and a string, in which $1 or ${name} stands for a group (see re-quote-replacement)
    a pattern and a function from a match, as re-find gives it, to a literal string

  (replace \"a1\" #\"(\\w)(\\d)\" \"$2$1\") ;=> \"1a\""
  [s match replacement]
  (Replacing/replace s match replacement true))

(defn ^String replace-first
  "Like replace, but replaces only the first occurrence of match."
  [s match replacement]
  (Replacing/replace s match replacement false))

(defn ^String re-quote-replacement
  "Returns replacement with $ and \\ escaped, so that replace with a pattern takes it literally."
  [^Object replacement]
  (Matcher/quoteReplacement (.toString replacement)))

(defn ^String escape
  "Returns s with each character ch replaced by the str of (cmap ch), unless that is nil or false.
  (escape \"a<b\" {\\< \"&lt;\"}) ;=> \"a&lt;b\""
  [s cmap]
  (Replacing/escape s cmap))

(defn ^String reverse
  "Returns s backwards. A surrogate pair stays in order."
  [^CharSequence s]
  (.toString (.reverse (StringBuilder. s))))

;;;; Case

(defn ^String upper-case
  "Returns s in upper case, by the rules of the default locale."
  [^Object s]
  (.toUpperCase (.toString s)))

(defn ^String lower-case
  "Returns s in lower case, by the rules of the default locale."
  [^Object s]
  (.toLowerCase (.toString s)))

(defn ^String capitalize
  "Returns s with its first character in upper case and all others in lower case."
  [^Object s]
  (Editing/capitalize (.toString s)))

;;;; Whitespace

(defn blank?
  "Returns true if s is nil, empty or all whitespace."
  [s]
  (Editing/isBlank (or s nil)))

(defn ^String trim
  "Returns s without whitespace, as Character/isWhitespace defines it, at either end."
  [s]
  (.strip (Editing/text s)))

(defn ^String triml
  "Returns s without whitespace at its start."
  [s]
  (.stripLeading (Editing/text s)))

(defn ^String trimr
  "Returns s without whitespace at its end."
  [s]
  (.stripTrailing (Editing/text s)))

(defn ^String trim-newline
  "Returns s without any newline and return characters at its end."
  [s]
  (Editing/trimNewline s))

;;;; Searching

(defn starts-with?
  "Returns true if s starts with the string substr."
  [^Object s ^String substr]
  (.startsWith (.toString s) substr))

(defn ends-with?
  "Returns true if s ends with the string substr."
  [^Object s ^String substr]
  (.endsWith (.toString s) substr))

(defn includes?
  "Returns true if substr occurs in s."
  [^Object s ^CharSequence substr]
  (.contains (.toString s) substr))

(defn index-of
  "Returns the index of the first occurrence of value, a string or a character, in s, starting no
  earlier than from-index. Returns nil if there is none."
  ([s value]
   (Editing/indexOf s value 0))
  ([s value from-index]
   (Editing/indexOf s value (unchecked-int (long (Casts/number from-index))))))

(defn last-index-of
  "Returns the index of the last occurrence of value, a string or a character, in s, starting no
  later than from-index. Returns nil if there is none."
  ([s value]
   (Editing/lastIndexOf s value Integer/MAX_VALUE))
  ([s value from-index]
   (Editing/lastIndexOf s value (unchecked-int (long (Casts/number from-index))))))

;;;; Internal vars of Clojure's that libraries borrow

(defn- replace-by [s re f]
  (cress.runtime.text.Replacing/withFunction s re f true))

(defn- replace-first-by [s re f]
  (cress.runtime.text.Replacing/withFunction s re f false))
