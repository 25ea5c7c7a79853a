;;; Subclasses of Java classes: proxy and gen-class.

(def primitives-classnames
  "A map from the names of the primitive types to the text of the fields that hold their classes."
  '{float "Float/TYPE" int "Integer/TYPE" long "Long/TYPE" boolean "Boolean/TYPE"
    char "Character/TYPE" double "Double/TYPE" byte "Byte/TYPE" short "Short/TYPE"})

(defn method-sig
  "Returns [name parameter-types return-type] for the java.lang.reflect.Method meth."
  [^java.lang.reflect.Method meth]
  [(.getName meth) (seq (.getParameterTypes meth)) (.getReturnType meth)])

(defn proxy-name
  "Returns the name of the class that proxies the class super and the interfaces in the current namespace."
  {:tag String}
  [super interfaces]
  (cress.compiler.classgen.ProxyGenerator/className (namespace-munge *ns*) super (vec interfaces)))

(defn get-proxy-class
  "Returns the proxy class for bases: an optional class, which defaults to Object, and then interfaces.
  The class is generated if need be. Make instances with construct-proxy and init-proxy."
  [& bases]
  (let [[super & interfaces] (if (or (empty? bases) (.isInterface ^Class (first bases)))
                               (cons Object bases)
                               bases)
        class-name (proxy-name super interfaces)]
    (cress.compiler.loader.MacroClasses/define
     class-name
     (cress.compiler.classgen.ProxyGenerator/generate class-name super (vec interfaces)))))

(defn construct-proxy
  "Returns an instance of the proxy class c, made by the superclass constructor that takes ctor-args."
  [c & ctor-args]
  (cress.compiler.callsite.Reflector/invokeConstructor c (to-array ctor-args)))

(defn init-proxy
  "Gives proxy its methods: mappings is a map from method names, as strings, to functions that take
  the proxy and then the method's arguments. Returns proxy."
  [^cress.lang.IProxy proxy mappings]
  (.__initClojureFnMappings proxy mappings)
  proxy)

(defn update-proxy
  "Merges mappings, as init-proxy takes them, into the methods of proxy. A nil function restores
  the inherited behaviour. Returns proxy."
  [^cress.lang.IProxy proxy mappings]
  (.__updateClojureFnMappings proxy mappings)
  proxy)

(defn proxy-mappings
  "Returns the map from method names to functions that proxy uses."
  [^cress.lang.IProxy proxy]
  (.__getClojureFnMappings proxy))

(defn- proxy-base [form base]
  (let [resolved (if (symbol? base) (resolve base) base)
        base-class (if (var? resolved) (:on-interface @resolved) resolved)]
    (when-not (class? base-class)
      (syntax-error (if (symbol? base) base form)
                    (or (cress.runtime.environment.Classes/missingMessage (str base))
                        (str "unable to resolve the class or interface `" (pr-str base) "`"))
                    nil))
    base-class))

(defn- proxy-method
  "Returns the entry of a proxy's mappings for one method form."
  [method]
  (let [[method-name & tail] (when (seq? method) method)
        method-arities (if (vector? (first tail)) [tail] tail)]
    (when-not (and (symbol? method-name) (every? #(and (seq? %) (vector? (first %))) method-arities))
      (syntax-error method "a method of `proxy` needs a name and a parameter vector"
                    "write (name [args] body) or (name ([args] body) ([other args] body))"))
    [(munge (name method-name))
     (with-meta `(fn ~@(for [[params & body] method-arities]
                         `([~'this ~@params] ~@body)))
       (meta method))]))

(defmacro proxy
  "Returns an object that extends a class and implements interfaces, with functions for methods.

    (proxy [java.io.Writer] []
      (write ([x] ...) ([x offset length] ...))
      (flush [] ...))

  class-and-interfaces names an optional class and then interfaces; args go to the class's constructor.
  In a method, this is the object, and is not listed as a parameter. One function serves all overloads of a name.
  Public and protected methods can be overridden. An abstract method that is left out throws
  UnsupportedOperationException."
  [class-and-interfaces args & fs]
  (when-not (and (sequential? class-and-interfaces) (sequential? args))
    (syntax-error &form "`proxy` needs a vector of supertypes and a vector of constructor arguments"
                  "write (proxy [Class Interface] [args] methods)"))
  (let [^Class proxy-class (apply get-proxy-class (map #(proxy-base &form %) class-and-interfaces))]
    `(let [instance# (new ~(symbol (.getName proxy-class)) ~@args)]
       (init-proxy instance# ~(into {} (map proxy-method) fs))
       instance#)))

(defn proxy-call-with-super
  "Calls the function call while the proxy this uses its inherited methods named meth, a string. Supports proxy-super."
  [call this meth]
  (let [method (get (proxy-mappings this) meth)]
    (update-proxy this {meth nil})
    (try
      (call)
      (finally
        (update-proxy this {meth method})))))

(defmacro proxy-super
  "Inside a method of proxy, calls the superclass's method meth. The override is lifted for the whole object
  during the call, so other threads must not use that method meanwhile."
  [meth & args]
  `(proxy-call-with-super (fn [] (. ~'this (~meth ~@args))) ~'this ~(munge (name meth))))

(defmacro gen-class
  "Defines a named Java class, when the form is compiled, whose methods call functions of a namespace:
  the method run calls -run with the object and the arguments. Where there is no such function, the
  inherited method is used. The options are not evaluated, and only :name is required.

    :name             the class's full name
    :extends          the superclass
    :implements       a vector of interfaces
    :methods          more methods, each [name [parameter-types] return-type]; mark one ^:static if it is
    :main             true for a static main, which calls -main
    :constructors     a map from parameter types to those of the superclass constructor to call
    :init             a function of the constructor's arguments that returns [superclass-arguments state]
    :post-init        a function of the new object and the constructor's arguments
    :state            the name of a public final field for the state
    :factory          the name of static methods that mirror the constructors
    :exposes          {protected-field {:get name :set name}}
    :exposes-methods  {superclass-method name}, to call a method that is overridden
    :prefix           what precedes the functions' names; \"-\" if not given
    :impl-ns          the namespace of the functions; the current one if not given
    :load-impl-ns     false if using the class should not load that namespace

  Outside ahead-of-time compilation, a class whose supertypes cannot be found is skipped."
  [& options]
  (let [options (merge {:impl-ns (ns-name *ns*)} (apply hash-map options))]
    (when (or *compile-files* (cress.compiler.classgen.NamedClassGenerator/canGenerate options))
      (cress.compiler.loader.MacroClasses/define
       (str (:name options))
       (cress.compiler.classgen.NamedClassGenerator/generate options)))
    nil))
