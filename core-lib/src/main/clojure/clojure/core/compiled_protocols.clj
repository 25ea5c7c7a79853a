;;; What a defprotocol that Clojure compiled calls. See the package cress.compiler.relink.

(defn -reset-methods
  "Internal. Gives the methods of a protocol that Clojure compiled their functions, and returns nil. Libraries also call
  this after altering the var of a protocol, but here its methods notice that by themselves."
  [protocol]
  (doseq [[^cress.lang.Var method-var build] (:method-builders protocol)
          :when (not (instance? cress.runtime.link.CompiledFn build))]
    (.bindRoot method-var (build (cress.compiler.relink.MethodImplCache. (:var protocol) method-var)))))

(defn -cache-protocol-fn
  "Internal. Returns the function to which pf, a method that Clojure compiled, passes x: interf if x implements the
  interface c, and otherwise that of an extension."
  [pf x c interf]
  (cress.compiler.relink.MethodImplCache/find pf x c interf))

(defn- assert-same-protocol [protocol-var method-names]
  (doseq [method-name method-names]
    (warn-of-overwriting (:name (meta protocol-var)) method-name)))
