(ns cress.testing.harness
  "Runs the cases that CaseRunner generates, and records what each one gave.")

(defn record!
  "Appends an outcome to the file that CaseRunner reads, where nothing that a case prints can reach."
  [id outcome]
  (spit "outcomes" (str id " " (count outcome) "\n" outcome) :append true))

(defn- causes [error]
  (take-while some? (iterate ex-cause error)))

(defn describe [error]
  (apply str "threw " (interpose "\n  caused by " (causes error))))

(defn- expected? [class-name error]
  (when-let [expected (and class-name (try (load-string class-name) (catch Exception _ nil)))]
    (some #(instance? expected %) (causes error))))

(defn evaluate
  "Runs a case from its text. class-name is nil unless the case must throw."
  [id source class-name]
  (record! id (try
                (str ";=> " (pr-str (load-string source)))
                (catch Throwable error
                  (if (expected? class-name error)
                    (str ";!> " class-name)
                    (describe error))))))

(defmacro inline
  "Runs a case as code of the calling file. All but the last form of a `do` stay at the top level."
  [id form]
  (if (and (seq? form) (= 'do (first form)))
    `(do ~@(butlast (rest form))
         (inline ~id ~(last (rest form))))
    `(record! ~id (try
                    (str ";=> " (pr-str ~form))
                    (catch Throwable error#
                      (describe error#))))))

(defn load-cases
  "Loads one file's namespace. If that fails, the other files still run."
  [namespace-name]
  (try
    (require namespace-name)
    (catch Throwable error
      (record! (str namespace-name) (describe error)))))
