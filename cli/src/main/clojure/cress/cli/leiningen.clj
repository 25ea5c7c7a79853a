(ns ^:no-doc cress.cli.leiningen
  "Prints what the project.clj of the working directory means, for LeiningenProject.java. Internal."
  (:require [clojure.java.io :as io]
            [clojure.string :as str]
            [cress.cli.leiningen.profiles :as profiles]
            [cress.cli.leiningen.source :as source]))

(def ^:private defaults
  {:source-paths ["src"]
   :resource-paths ["resources"]
   :test-paths ["test"]
   :target-path "target"
   :compile-path "%s/classes"})

(def ^:private built-in-profiles
  {:base {:resource-paths ["dev-resources"]}
   :default [:leiningen/default]
   :leiningen/default [:base :system :user :provided :dev]})

(def ^:private profiles-by-purpose
  {"run" [:default]
   "test" [:default :test]
   "repl" [:default :repl]
   "jar" [:provided :uberjar]
   "jar-contents" [:uberjar]
   "library" []})

(defn- development? [purpose]
  (contains? #{"run" "test" "repl"} purpose))

(defn- read-profiles [file]
  (when (.isFile (io/file file))
    (read-string (str "[" (slurp file) "\n]"))))

;;; Dependencies

(defn- exclusion-name [exclusion]
  (profiles/library-name [(if (vector? exclusion) (first exclusion) exclusion)]))

(defn- parse-dependency [[_ & more :as dependency]]
  (let [[version & options] (if (odd? (count more)) more (cons nil more))
        {:keys [extension exclusions]} (apply hash-map options)]
    {:name (profiles/library-name dependency)
     :version version
     :extension extension
     :exclusions (mapv exclusion-name exclusions)}))

(defn- dependencies [project managed]
  (let [managed-by-name (into {} (map (juxt :name identity)) managed)]
    (for [{:keys [name version] :as dependency} (map parse-dependency (remove nil? (:dependencies project)))
          :let [rule (managed-by-name name)]]
      (-> dependency
          (assoc :version (or version
                              (:version rule)
                              (throw (ex-info (str name " has no version, in :dependencies or :managed-dependencies")
                                              {}))))
          (update :exclusions into (concat (:exclusions rule) (map exclusion-name (:exclusions project))))))))

;;; Repositories

(defn- credential
  "Reads a :username or :password, which is a string, :env, :env/NAME, or a vector of these to try."
  [field setting]
  (cond
    (string? setting) setting
    (sequential? setting) (some #(credential field %) setting)
    (= setting :env) (System/getenv (str "LEIN_" (str/upper-case (name field))))
    (and (keyword? setting) (= "env" (namespace setting))) (System/getenv (str/upper-case (name setting)))))

(defn- repository [project settings]
  (let [settings (if (string? settings) {:url settings} settings)
        shared (select-keys (merge project settings) [:update :checksum])
        policy #(if (false? %) {:enabled false} (merge shared (when (map? %) %)))]
    {:url (:url settings)
     :releases (policy (:releases settings))
     :snapshots (policy (:snapshots settings))
     :username (credential :username (:username settings))
     :password (credential :password (:password settings))}))

(def ^:private allow-http "CLOJURE_CLI_ALLOW_HTTP_REPO")

(defn- insecure-repositories
  "Returns the ids of those at http URLs. Leiningen objects only once it needs one, so many projects still have some."
  [project]
  (when-not (= "true" (System/getenv allow-http))
    (for [[id settings] (:repositories project)
          :when (str/starts-with? (str (:url settings settings)) "http:")]
      (name id))))

(defn- repositories [project]
  (let [declared (:repositories project)
        insecure? (set (insecure-repositories project))
        turned-off (when (:replace (meta declared)) {"central" nil, "clojars" nil})]
    (into (array-map)
          (concat turned-off
                  (for [[id settings] declared
                        :when (not (insecure? (name id)))]
                    [(name id) (some->> settings (repository project))])))))

;;; Paths

(defn- target-path [project purpose]
  (str/replace (:target-path project) "%s" (if (development? purpose) "default" "uberjar")))

(defn- compile-path [project purpose]
  (str/replace (:compile-path project) "%s" (target-path project purpose)))

(defn- own-paths [project purpose]
  (concat (when (development? purpose) (:test-paths project))
          (:source-paths project)
          (:resource-paths project)
          [(compile-path project purpose)]))

(defn- checkout-files
  "Returns the project.clj of each project that is linked into the folder checkouts."
  []
  (for [folder (sort (.listFiles (io/file "checkouts")))
        :let [file (io/file folder "project.clj")]
        :when (.isFile file)]
    file))

(defn- checkout-paths [^java.io.File file]
  (for [path (own-paths (merge defaults (source/evaluate (str file))) "run")]
    (str (.resolve (.toPath (.getParentFile file)) ^String path))))

;;; The description

(defn- ignored-keys
  "Returns the keys that would make a program behave otherwise under Leiningen."
  [project purpose]
  (let [reduced (-> project
                    (assoc :init (when (= purpose "repl") (keep :init [(:repl-options project)])))
                    (update :global-vars dissoc '*warn-on-reflection*)
                    (update :prep-tasks #(remove #{"javac" "compile"} %)))]
    (filter #(seq (get reduced %))
            [:global-vars :hooks :init :injections :java-agents :middleware :mirrors :prep-tasks])))

(defn- warnings [project purpose]
  (for [[start names] [["Cress does not run the plugins " (map first (:plugins project))]
                       ["Cress does not use the http: repositories " (insecure-repositories project)]
                       ["Cress ignores " (ignored-keys project purpose)]]
        :when (seq names)]
    (str "project.clj: " start (str/join ", " names))))

(defn- jar-file [project purpose]
  (let [pattern (:uberjar-name project (str (name (:name project)) "-%s-standalone.jar"))]
    (str (io/file (target-path project purpose) (str/replace pattern "%s" (str (:version project)))))))

(defn- task-aliases
  "Returns each alias as a vector of words, in which a task of do may be a vector again."
  [project]
  (letfn [(word [item]
            (cond
              (sequential? item) (mapv word item)
              (and (keyword? item) (= "project" (namespace item))) (str (get project (keyword (name item))))
              :else (str item)))]
    (into {} (for [[alias words] (:aliases project)
                   :when words]
               [(str alias) (word (if (sequential? words) words [words]))]))))

(defn- describe [project purpose checkouts]
  (let [managed (map parse-dependency (:managed-dependencies project))
        direct (dependencies project managed)
        main (some-> (:main project) symbol)]
    {:deps-source {:paths (vec (distinct (concat (own-paths project purpose) (mapcat checkout-paths checkouts))))
                   :mvn/repos (repositories project)
                   :mvn/local-repo (:local-repo project)
                   :cress/check (:cress/check project)}
     :dependencies direct
     :managed-dependencies (filter :version managed)
     :clojure-version (some #(when (= "org.clojure/clojure" (:name %)) (:version %)) direct)
     :offline? (boolean (:offline? project))
     :java-source-paths (:java-source-paths project)
     :javac-options (map #(if (keyword? %) (str "-" (name %)) (str %)) (flatten (seq (:javac-options project))))
     :compile-path (compile-path project purpose)
     :test-paths (:test-paths project)
     :test-selectors (pr-str (:test-selectors project {}))
     :task-aliases (pr-str (task-aliases project))
     :jvm-opts (remove nil? (:jvm-opts project))
     :name (name (:name project))
     :version (str (:version project))
     :main (some-> main str)
     :init-ns (some-> (get-in project [:repl-options :init-ns] (some-> main (as-> m (or (namespace m) m)))) str)
     :jar (jar-file project purpose)
     :warnings (warnings project purpose)}))

(defn -main
  "purpose is a key of profiles-by-purpose, lein-home is the user's folder or empty,
  and chosen names further profiles, or after a minus sign, those to leave out."
  [purpose lein-home & chosen]
  (let [project (merge defaults (source/evaluate "project.clj"))
        user-files (when (seq lein-home) [(str (io/file lein-home "profiles.clj"))])
        ;; The user's own plugins serve Leiningen, not this project.
        of-user (update-vals (apply merge (mapcat read-profiles user-files)) #(cond-> % (map? %) (dissoc :plugins)))
        known (apply merge built-in-profiles of-user (:profiles project) (read-profiles "profiles.clj"))
        {added false, removed true} (group-by #(str/starts-with? % "-") chosen)
        available (apply dissoc known (map #(keyword (subs % 1)) removed))
        active (concat (profiles-by-purpose purpose) (map keyword added))
        checkouts (when (development? purpose) (checkout-files))
        description (describe (profiles/activate project available active) purpose checkouts)
        profile-files (cons "profiles.clj" user-files)
        inputs (apply merge-with into
                      {:files (into (vec profile-files) (map str checkouts)), :folders ["checkouts"], :variables [allow-http]}
                      (source/inputs "project.clj")
                      (for [file (concat checkouts profile-files)
                            :when (.isFile (io/file file))]
                        (source/inputs file)))]
    (println)
    (prn (assoc description
                :profiles (map #(subs (str %) 1) (keys known))
                :inputs inputs))))
