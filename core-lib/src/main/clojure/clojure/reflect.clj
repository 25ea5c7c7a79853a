(ns clojure.reflect
  "Describes Java types as Clojure data. Start with reflect or type-reflect.")

(defprotocol Reflector
  "A source of descriptions of types."
  (do-reflect [reflector typeref] "Returns the map that type-reflect documents, without ancestors."))

(defprotocol TypeReference
  "Something that names a type: a class or a symbol."
  :cress/impls {Class {:typename (fn [^Class type] (.getTypeName type))}
                clojure.lang.Symbol {:typename (fn [type-name] (.replace (str type-name) "<>" "[]"))}}
  (typename [o] "Returns the type's name as Java source spells it, but with $ before a nested class."))

(defprotocol ClassResolver
  "A source of class files: a class loader, or a function of a type reference."
  :cress/impls {clojure.lang.Fn {:resolve-class (fn [find-class-file typeref] (find-class-file typeref))}
                ClassLoader {:resolve-class (fn [^ClassLoader loader typeref]
                                              (let [path (.replace ^String (typename typeref) \. \/)]
                                                (some-> (cress.runtime.io.Gate/resource (str path ".class") loader)
                                                        .openStream)))}}
  (^java.io.InputStream resolve-class [this name] "Returns a stream of the class file of the type called name."))

(def flag-descriptors
  "The JVM's access flags: each one's name, its bit, and the kinds of declaration in which the bit means that."
  [{:name :public :flag 0x0001 :contexts #{:class :field :method}}
   {:name :private :flag 0x0002 :contexts #{:class :field :method}}
   {:name :protected :flag 0x0004 :contexts #{:class :field :method}}
   {:name :static :flag 0x0008 :contexts #{:field :method}}
   {:name :final :flag 0x0010 :contexts #{:class :field :method}}
   {:name :synchronized :flag 0x0020 :contexts #{:method}}
   {:name :volatile :flag 0x0040 :contexts #{:field}}
   {:name :bridge :flag 0x0040 :contexts #{:method}}
   {:name :varargs :flag 0x0080 :contexts #{:method}}
   {:name :transient :flag 0x0080 :contexts #{:field}}
   {:name :native :flag 0x0100 :contexts #{:method}}
   {:name :interface :flag 0x0200 :contexts #{:class}}
   {:name :abstract :flag 0x0400 :contexts #{:class :method}}
   {:name :strict :flag 0x0800 :contexts #{:method}}
   {:name :synthetic :flag 0x1000 :contexts #{:class :field :method}}
   {:name :annotation :flag 0x2000 :contexts #{:class}}
   {:name :enum :flag 0x4000 :contexts #{:class :field :inner}}])

(defrecord Constructor [name declaring-class parameter-types exception-types flags])

(defrecord Method [name return-type declaring-class parameter-types exception-types flags])

(defrecord Field [name type declaring-class flags])

(defn- parse-flags [bits context]
  (set (for [{:keys [name flag contexts]} flag-descriptors
             :when (and (contexts context) (pos? (bit-and bits flag)))]
         name)))

(defn- type-symbol [^String type-name]
  (let [[_ element dimensions] (re-matches #"([^\[]*)(.*)" type-name)]
    (symbol (str (cress.runtime.base.ClassAliases/original element) (.replace ^String dimensions "[]" "<>")))))

(defn- member [declaring-class [member-name bits type parameters exceptions]]
  (let [parameter-types (mapv type-symbol parameters)
        exception-types (mapv type-symbol exceptions)]
    (cond
      (nil? parameters)
      (->Field (symbol member-name) (type-symbol type) declaring-class (parse-flags bits :field))

      (= member-name "<init>")
      (->Constructor declaring-class declaring-class parameter-types exception-types (parse-flags bits :method))

      :else
      (->Method (symbol member-name) (type-symbol type) declaring-class parameter-types exception-types
                (parse-flags bits :method)))))

(defn- describe
  "Turns an outline, as cress.compiler.classgen.ClassOutline gives one, into what do-reflect returns."
  [[type-name bits bases members]]
  {:bases (not-empty (set (map type-symbol bases)))
   :flags (parse-flags bits :class)
   :members (set (map #(member (type-symbol type-name) %) members))})

(defn- load-type ^Class [loader typeref]
  (let [^String type-name (typename typeref)]
    (cond
      (class? typeref) typeref
      (.endsWith type-name "[]") (.arrayType (load-type loader (symbol (subs type-name 0 (- (count type-name) 2)))))
      :else (or (cress.compiler.members.Primitives/named type-name)
                (let [class-name (cress.runtime.base.ClassAliases/translate type-name)]
                  (Class/forName class-name false (or (cress.runtime.environment.Classes/definerOf class-name) loader)))))))

(deftype JavaReflector [classloader]
  Reflector
  (do-reflect [_ typeref]
    (describe (cress.compiler.classgen.ClassOutline/ofClass (load-type classloader typeref)))))

(deftype AsmReflector [class-resolver]
  Reflector
  (do-reflect [_ typeref]
    (with-open [class-file (or (resolve-class class-resolver typeref)
                               (throw (ClassNotFoundException. (typename typeref))))]
      (describe (cress.compiler.classgen.ClassOutline/ofClassFile class-file)))))

(defn type-reflect
  "Returns a map that describes the type that typeref, a class or symbol, names:

    :bases    the set of its direct supertypes, as symbols
    :flags    the set of its modifiers, as keywords
    :members  the set of its own constructors, methods and fields, as records

  An array type is spelled with <>, as in byte<>. Options:

    :ancestors  true adds the set of all supertypes under :ancestors, and their members to :members
    :reflector  a JavaReflector (the default), or an AsmReflector, which reads class files without loading them"
  [typeref & options]
  (let [{:keys [ancestors reflector]} (apply hash-map options)
        reflector (or reflector (->JavaReflector (cress.runtime.environment.Classes/loader)))
        description (do-reflect reflector typeref)]
    (if ancestors
      (loop [result (assoc description :ancestors #{})
             [base & pending] (seq (:bases description))]
        (cond
          (nil? base) result
          (contains? (:ancestors result) base) (recur result pending)
          :else (let [{:keys [bases members]} (do-reflect reflector base)]
                  (recur (-> result (update :ancestors conj base) (update :members into members))
                         (concat pending bases)))))
      description)))

(defn reflect
  "Describes the class of obj, or obj itself if it is a class. Takes the options of type-reflect."
  [obj & options]
  (apply type-reflect (if (class? obj) obj (class obj)) options))
