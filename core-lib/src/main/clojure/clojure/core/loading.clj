;; Evaluating forms, and loading files and libraries.

(defn eval
  "Compiles and runs form in the current namespace, and returns its value. It sees no locals."
  [form]
  (cress.compiler.loader.Loader/eval form))

(defn macroexpand-1
  "If form is a call of a macro, returns what the macro makes of it; otherwise form."
  [form]
  (cress.compiler.loader.Loader/macroexpand1 form))

(defn macroexpand
  "Repeats macroexpand-1 until form is not a call of a macro. Does not expand the forms inside it."
  [form]
  (let [expansion (macroexpand-1 form)]
    (if (identical? expansion form)
      form
      (recur expansion))))

(defn special-symbol?
  "Returns true if s is the name of a special form, such as if or let*."
  [s]
  (cress.compiler.analyzer.Resolver/isSpecial s))

(defn load-string
  "Evaluates the forms in the string s in order, and returns the value of the last."
  [s]
  (cress.compiler.loader.Loader/loadString s))

(defn load-reader
  "Evaluates the forms that the Reader rdr gives, in order, and returns the value of the last."
  [rdr]
  (cress.compiler.loader.Loader/loadReader rdr))

(defn load-file
  "Evaluates the forms in the file at the path name, in order, and returns the value of the last."
  [name]
  (cress.compiler.loader.Loader/loadFile name))

(defn load
  "Loads source files from the class path, whether or not they were loaded before. A
  path has no extension. If it starts with a slash it is taken from the root of the
  class path, and otherwise from the folder that holds the current namespace's file."
  [& paths]
  (cress.compiler.loader.Libraries/load paths))

(defn require
  "Loads each library that is not loaded yet. A library is a namespace, my.lib-name,
  found at my/lib_name.clj or .cljc on the class path. An argument is one of:
    my.lib
    [my.lib options...], with :as alias, :refer [names] or :refer :all, or with
      :as-alias alias, which makes the alias and does not load
    (my lib [other options...]), for libraries that share a prefix
    :reload, to load the named libraries again
    :reload-all, to load again those and all that they require
    :verbose, to print each step
  Libraries cannot require each other in a cycle. If another thread is loading a
  library, waits until it has finished."
  [& args]
  (cress.compiler.loader.Libraries/require args))

(defn use
  "Like require, but also refers each library. Its options may include the filters of refer."
  [& args]
  (cress.compiler.loader.Libraries/use args))

;; Tools that reload code take names out of this ref.
(def ^:private ^:dynamic ^:cress/lazy *loaded-libs*
  (cress.compiler.loader.LoadedLibraries/share))

(defn loaded-libs
  "Returns a sorted set of the names of the libraries that are loaded."
  []
  (cress.compiler.loader.LoadedLibraries/sorted))

(defn requiring-resolve
  "Returns the var that the qualified symbol sym names, or nil, after requiring its
  namespace if need be. It is safe to call from several threads."
  [sym]
  (when-not (qualified-symbol? sym)
    (throw (IllegalArgumentException. (str "requiring-resolve takes a qualified symbol, but got " (pr-str sym)))))
  (let [lib (symbol (namespace sym))]
    (cress.compiler.loader.Libraries/awaitIfLoading lib)
    (or (resolve sym)
        (do (require lib)
            (resolve sym)))))

(defn compile
  "Loads the namespace that the symbol lib names, and writes it as class files under
  *compile-path*. Returns lib."
  [lib]
  (cress.compiler.loader.Libraries/compile lib)
  (cress.compiler.aot.ClassOverrides/addTo *compile-path*)
  lib)

(defmacro with-loading-context
  "Evaluates body. Clojure's ns wraps its references in this to choose a class loader;
  Cress has one loader for all of a program's code, so there is nothing to choose."
  [& body]
  `(let [] ~@body))
