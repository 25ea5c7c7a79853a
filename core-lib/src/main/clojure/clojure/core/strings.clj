;;; Strings and regular expressions.

(defn ^String str
  "Returns the toString of each argument, joined into one string. nil counts as the empty string."
  {:arglists '([] [x] [x & ys])}
  ([] "")
  ([x] (cress.runtime.text.Strings/str x))
  ([x y] (cress.runtime.text.Strings/str x y))
  ([x y z] (cress.runtime.text.Strings/str x y z))
  ([x y z w] (cress.runtime.text.Strings/str x y z w))
  ([x y z w & more]
   (cress.runtime.text.Strings/appendAll (cress.runtime.text.Strings/str x y z w)
                                         (cress.runtime.values.Cursor. more))))

(defn subs
  "Returns the part of the string s from index start up to, but not including, index end, which
  defaults to the length of s. Throws if an index is out of range."
  (^String [^String s start]
   (.substring s (int (cress.runtime.numbers.Casts/number start))))
  (^String [^String s start end]
   (.substring s (int (cress.runtime.numbers.Casts/number start)) (int (cress.runtime.numbers.Casts/number end)))))

(defn format
  "Returns fmt with its specifiers, such as %s and %5.2f, filled in from args. The specifiers are
  those of java.util.Formatter."
  ^String [fmt & args]
  (cress.runtime.text.Formats/format fmt (cress.lang.RT/toArray args)))

(def ^:cress/lazy ^String char-escape-string
  "Maps each character that needs an escape inside a string literal to that escape."
  {\newline "\\n" \tab "\\t" \return "\\r" \" "\\\"" \\ "\\\\" \formfeed "\\f" \backspace "\\b"})

(def ^:cress/lazy ^String char-name-string
  "Maps each character that has a name, such as \\space, to that name."
  {\newline "newline" \tab "tab" \space "space" \backspace "backspace" \formfeed "formfeed" \return "return"})

;;;; Regular expressions

(defn ^java.util.regex.Pattern re-pattern
  "Compiles the string s to a java.util.regex.Pattern. Returns s if it is one already."
  [s]
  (if (instance? java.util.regex.Pattern s)
    s
    (java.util.regex.Pattern/compile s)))

(defn ^java.util.regex.Matcher re-matcher
  "Returns a java.util.regex.Matcher of the pattern re over s, to step through with re-find. A
  matcher is mutable, and not safe to share between threads."
  [^java.util.regex.Pattern re s]
  (.matcher re s))

(defn re-groups
  "Returns the latest match of the matcher m: the matched string if the pattern has no groups, else
  a vector of that string and each group, with nil for a group that took no part."
  [m]
  (cress.runtime.text.Regexes/groups m))

(defn re-find
  "Returns the first match of the pattern re in s, or the next match of the matcher m, in the form
  that re-groups gives. Returns nil if there is none."
  ([m] (cress.runtime.text.Regexes/find m))
  ([re s] (cress.runtime.text.Regexes/find re s)))

(defn re-matches
  "Returns the match, in the form that re-groups gives, if the pattern re matches the whole of s.
  Otherwise returns nil."
  [re s]
  (cress.runtime.text.Regexes/matches re s))

(defn re-seq
  "Returns a lazy sequence of the matches of the pattern re in s, each in the form that re-groups
  gives. Returns nil if there are none."
  [re s]
  (cress.runtime.text.Regexes/seq re s))
