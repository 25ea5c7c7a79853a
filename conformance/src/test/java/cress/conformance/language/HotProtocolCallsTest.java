package cress.conformance.language;

import cress.testing.InWorkspace;
import org.junit.jupiter.api.Test;

/** A call of a protocol method gets an inline cache once it is hot, and then still does what a cold one would. */
class HotProtocolCallsTest extends InWorkspace {
    private static final String PRELUDE = """
            (ns app)
            (defprotocol Named :extend-via-metadata true (name-of [x]) (run [x f arg]))
            (defrecord Cat [] Named (name-of [_] :cat) (run [_ f arg] (f arg)))
            (deftype Dog [] Named (name-of [_] :dog) (run [_ f arg] (f arg)))
            (extend-protocol Named
              nil (name-of [_] :nil)
              String (name-of [_] :string) (run [_ f arg] (f arg))
              clojure.lang.IPersistentVector (name-of [_] :vector))
            (extend Long Named {:name-of (constantly :long)})
            (extend clojure.lang.Keyword Named {:name-of {:key :looked-up}})
            (def values [(Cat.) (Dog.) nil "s" [] 1 :key])
            (defn names [xs] (mapv (fn [x] (name-of x)) xs))
            (defn run-on [x f arg] (run x f arg))
            (defn heat []
              (dotimes [_ 40000]
                (names values)
                (run-on (Cat.) identity 1)
                (run-on "s" identity 1)))
            (defn callers [_] (map #(.getClassName ^StackTraceElement %) (.getStackTrace (Throwable.))))
            (defn cached? [x] (boolean (some #(.endsWith ^String % "CachedCall") (run-on x callers nil))))
            """;

    private void assertPrintsEveryWay(String body, String expected) {
        workspace.write("src/app.clj", PRELUDE + "(defn -main []\n" + body + ")");
        workspace.javaOption("-Xmx48m");
        workspace.cress("run", "-m", "app").assertPrinted(expected);
        workspace.cress("run", "--verbose", "-m", "app").assertPrinted(expected).assertErrorContains("cached app");
        workspace.cress("jar", "-m", "app", "-o", "app.jar").assertSuccess();
        workspace.java("-Xmx48m", "-jar", "app.jar").assertPrinted(expected);
    }

    @Test
    void aHotCallIsCachedAndHoldsNoArgument() {
        assertPrintsEveryWay("""
                (prn (cached? (Cat.)) (cached? "s"))
                (heat)
                (prn (cached? (Cat.)) (cached? "s") (cached? (Dog.)))
                (prn (names values))
                (prn (for [x [(Cat.) "s" (Dog.)]] (run-on x count (map inc (range 3000000)))))""", """
                false false
                true true true
                [:cat :dog :nil :string :vector :long :looked-up]
                (3000000 3000000 3000000)
                """);
    }

    @Test
    void aHotCallFollowsWhatChangesLater() {
        assertPrintsEveryWay("""
                (heat)
                (prn (names [(reify Named (name-of [_] :new)) (with-meta [] {`name-of (fn [_] :own)}) []]))
                (prn (try (names [1.5]) (catch IllegalArgumentException _ :none)))
                (prn (with-redefs [name-of (constantly :stub)] (names values)))
                (prn (names values))
                (extend String Named {:name-of (constantly :text)})
                (extend (class []) Named {:name-of (constantly :exact)})
                (prn (names values))
                (binding [*ns* (the-ns 'app)]
                  (eval '(do (defprotocol Named (name-of [x]))
                             (extend Object Named {:name-of (constantly :reloaded)}))))
                (prn (names ["s" 1 1.5]))""", """
                [:new :own :vector]
                :none
                [:cat :dog :stub :stub :stub :stub :stub]
                [:cat :dog :nil :string :vector :long :looked-up]
                [:cat :dog :nil :text :exact :long :looked-up]
                [:text :long :reloaded]
                """);
    }

    @Test
    void threadsAndMoreClassesThanACacheHoldsGetTheRightMethods() {
        assertPrintsEveryWay("""
                (let [make (fn [n] (eval `(reify Named (~'name-of [~'_] ~n))))
                      many (into (mapv make (range 12)) values)
                      results (fn [] (set (repeatedly 10000 #(names many))))]
                  (prn (set (mapcat deref (doall (repeatedly 4 #(future (results))))))))
                (shutdown-agents)""", """
                #{[0 1 2 3 4 5 6 7 8 9 10 11 :cat :dog :nil :string :vector :long :looked-up]}
                """);
    }
}
