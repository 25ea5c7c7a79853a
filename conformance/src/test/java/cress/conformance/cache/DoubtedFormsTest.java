package cress.conformance.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cress.testing.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A form that cannot be trusted costs only itself, in the cache and in a jar, and behaves as if all were compiled. */
class DoubtedFormsTest extends InCachedProject {
    private void main(String requires, String expression) {
        project.write("main.clj", "(ns main (:require " + requires + "))\n(defn -main [] (prn " + expression + "))");
    }

    /** Runs it cold and then twice from the cache, when no file and only these forms may be compiled. */
    private Outcome expectEachRun(String line, String... compiledForms) {
        project.run().assertPrinted(line + "\n");
        project.expect(line);
        Outcome warm = project.expect(line);
        assertEquals(List.of(compiledForms), CachedProject.formsCompiledIn(warm), warm.err());
        return warm;
    }

    private boolean lastRunLoaded(String className) {
        return project.workspace.read("classes.txt").contains(className + " ");
    }

    @Test
    void stateThatMacrosBuildIsThereWithoutAnyCompiler() {
        project.write("lib.clj", """
                (ns lib)
                (def routes (atom {}))
                (def order (volatile! 0))
                (def names (java.util.ArrayList.))
                (defmulti handle identity)
                (let [hidden (atom [])]
                  (defmacro hide [k] (swap! hidden conj k) nil)
                  (defn hidden-keys [] @hidden))
                (defmacro route [k path] (swap! routes update k (fnil conj []) path) (vswap! order inc))
                (defmacro make-var [] (intern *ns* (with-meta 'made {:doc "d"}) 5) nil)
                (defmacro add-name [k] (.add ^java.util.List names k) nil)
                (defmacro add-method [k] (defmethod handle k [_] :handled) nil)""");
        project.write("app.clj", """
                (ns app (:require lib))
                (defn orders [] [(lib/route :get "/") (lib/route :get "/a") (lib/route :put "/b")])
                (lib/make-var)
                (def doubled (* 2 made))
                (lib/hide :h)
                (lib/add-name :n)
                (lib/add-method :m)""");
        main(
                "lib app",
                "(app/orders) @lib/routes app/doubled (:doc (meta #'app/made)) (lib/hidden-keys) lib/names (lib/handle :m)");
        String line = "[1 2 3] {:get [\"/\" \"/a\"], :put [\"/b\"]} 10 \"d\" [:h] [:n] :handled";
        expectEachRun(line)
                .assertErrorContains("expanded line 2 of app: the macro route changed the state in lib/routes");
        project.runJar().assertPrinted(line + "\n");
        assertFalse(lastRunLoaded("cress.compiler.analyzer.Analyzer"));
    }

    @Test
    void aMacroThatIsDifferentEachTimeHasItsEffectsOnceAndCostsOnlyItsForm() {
        project.write("lib.clj", """
                (ns lib)
                (def calls (atom []))
                (defmacro count-call [k] (swap! calls conj k) k)
                (defmacro stamp [] (print "stamp ") (System/nanoTime))
                (defn stamped [] [(count-call :before) (stamp) (count-call :after)])
                (defrecord Event [] Object (toString [_] (str (stamp))))
                (defn plain [] (count (stamped)))
                (defn event? [x] (instance? Event x))""");
        main("lib", "@lib/calls (lib/plain) (lib/event? (lib/->Event)) (instance? lib.Event (lib/->Event))");
        expectEachRun("stamp stamp [:before :after] 3 true true", "line 5 of lib", "line 6 of lib");
        project.runJar().assertPrinted("[:before :after] 3 true true\n");
    }

    @Test
    void whatALaterMacroLearnsFromAChangingFormIsNeverStale() {
        project.write("lib.clj", """
                (ns lib)
                (defmacro mode [] (get (System/getenv) "MODE"))
                (defn helper [] (mode))
                (def ^:const constant (mode))
                (defmacro through-helper [] (helper))""");
        main("lib", "(lib/through-helper) lib/constant");
        for (String mode : List.of("a", "a", "b", "c", "a")) {
            project.workspace.env("MODE", mode);
            project.run().assertPrinted("\"%s\" \"%s\"\n".formatted(mode, mode));
        }
    }

    @Test
    void aJarKeepsWhatMacrosComputedWhenItWasBuilt() {
        project.write("main.clj", """
                (ns main)
                (def seen (atom []))
                (defmacro mode [] (let [mode (System/getenv "MODE")] (swap! seen conj mode) mode))
                (defn -main [] (prn (mode) @seen #=(java.lang.System/getenv "MODE")))""");
        project.workspace.env("MODE", "build");
        project.runJar();
        project.workspace.env("MODE", "run");
        project.workspace.java("-jar", "app.jar").assertPrinted("\"build\" [\"build\"] \"build\"\n");
    }

    @Test
    void onlyAFormWithALiveObjectIsCompiledWhenAJarStarts() {
        project.write("lib.clj", """
                (ns lib)
                (defmacro live [] (atom 7))
                (defmacro day [] (java.time.LocalDate/of 2020 1 31))
                (do (def before 1) (defn cell [] (live)) (def after 2))
                (defn date [] (day))""");
        main("lib", "lib/before @(lib/cell) lib/after (str (lib/date))");
        expectEachRun("1 7 2 \"2020-01-31\"", "line 4 of lib");
        Outcome packed = project.workspace.cress("jar", "-m", "main", "-o", "app.jar");
        assertEquals(
                "note: line 4 of lib will be compiled when the program starts, since a macro put a live cress.lang.Atom into the code",
                packed.err().strip().replace("clojure.lang", "cress.lang"));
        project.runJar().assertPrinted("1 7 2 \"2020-01-31\"\n");
    }

    @Test
    void aMacroThatWalksAllNamespacesRunsAgainOnlyForWhatItConsulted() {
        project.write("walker.clj", """
                (ns walker)
                (def note (memoize identity))
                (defmacro walk [sym form]
                  (let [world (into {} (map (juxt ns-name ns-map)) (all-ns))]
                    (dotimes [n 300] (note n))
                    [(contains? (world 'early) sym) (macroexpand form)]))
                (defmacro noisy [] (count (str *out* "")) 1)
                (defmacro quiet [] 1)""");
        project.write("early.clj", "(ns early) (def unrelated 1)");
        project.write("lib.clj", "(ns lib (:require walker)) (def found (walker/walk wanted (walker/quiet)))");
        main("early lib", "lib/found");
        assertFalse(expectEachRun("[false 1]").err().contains("expanded"));
        project.edit("early.clj", "(def unrelated 1)", "(def other 2)");
        assertFalse(project.expect("[false 1]", "early").err().contains("expanded"));
        project.edit("early.clj", "other", "wanted").expect("[true 1]", "early");
        project.edit("lib.clj", "quiet", "noisy");
        expectEachRun("[true 1]")
                .assertErrorContains("expanded line 1 of lib: the macro noisy used #'clojure.core/*out*");
    }

    @Test
    void aCallThatAnotherMacroWroteIsMadeAgainByItselfAndAsItWasWritten() {
        project.write("lib.clj", """
                (ns lib)
                (defmacro log* [& forms] (print (map list? forms) "") nil)
                (defmacro log [form] `(log* ~form (inc 1) ~(map identity '(dec 1))))
                (defn work [] (log (+ 1 2)) (for [x [1]] x))""");
        main("lib", "(lib/work)");
        expectEachRun("(true false false) (1)");
        project.workspace.env("JAVA_TOOL_OPTIONS", "-Xlog:class+load:file=classes.txt");
        project.expect("(true false false) (1)");
        assertFalse(lastRunLoaded("cress.compiler.analyzer.Analyzer"));
    }

    @Test
    void aCodeWalkerThatOnlyNamesTheLocalsIsMadeAgainByItself() {
        project.write("lib.clj", """
                (ns lib)
                (defn locals [] @clojure.lang.Compiler/LOCAL_ENV)
                (defmacro names [] (print "named ") (mapv str (keys (locals))))
                (defmacro typed? [x] (print "typed ") (.hasJavaClass (get (locals) x)))""");
        project.write("main.clj", "(ns main (:require lib))\n(defn -main [] (prn (let [s \"\"] (lib/names))))");
        expectEachRun("named [\"s\"]");
        project.workspace.env("JAVA_TOOL_OPTIONS", "-Xlog:class+load:file=classes.txt");
        project.expect("named [\"s\"]");
        assertFalse(lastRunLoaded("cress.compiler.analyzer.Analyzer"));

        project.edit("main.clj", "(lib/names)", "(lib/typed? s)");
        expectEachRun("typed true");
    }

    @Test
    void aRecordOfTheStandardLibraryIsAValueLikeAnyOther() {
        project.write("lib.clj", """
                (ns lib (:require clojure.reflect))
                (def members (:members (clojure.reflect/reflect Runnable)))
                (defmacro count-members [] (count members))""");
        main("lib", "(lib/count-members)");
        assertFalse(expectEachRun("1").err().contains("expanded"));
    }

    @Test
    void aMacroMayProbeForALibraryAndListASetOfVars() {
        project.write("lib.clj", """
                (ns lib)
                (defmacro has [name] (try (require name) true (catch Exception _ false)))
                (def passes (vec (set (vals (ns-publics 'clojure.string)))))
                (defmacro count-passes [] (count passes))
                (def found [(has no.such.library) (has clojure.set)])
                (def total (pos? (count-passes)))""");
        main("lib", "lib/found lib/total");
        project.run();
        assertFalse(project.expect("[false true] true").err().contains("line 6 of lib"));
        project.runJar().assertPrinted("[false true] true\n");
    }

    @Test
    void aFormOfADoIsCompiledAsTheDoWasFirstExpanded() {
        project.write("main.clj", """
                (ns main)
                (def mode (System/getenv "MODE"))
                (defmacro current-mode [] mode)
                (defmacro define-once [name] (if (resolve name) :again `(do (def ~name 1) (def ~'chosen (current-mode)))))
                (define-once flag)
                (defn -main [] (prn flag chosen))""");
        project.workspace.env("MODE", "a");
        project.expect("1 \"a\"", "main");
        project.workspace.env("MODE", "b");
        project.expect("1 \"b\"");
    }

    @Test
    void typesAreAlikeWhereverAndHoweverOftenTheyAreDefined() {
        project.write("main.clj", """
                (ns main (:require [clojure.test :refer [deftest is]]))
                (deftest point (defrecord Point [x]) (print (:x (->Point 1)) ""))
                (eval '(deftype Made [v]))
                (defn made [^Made m] (.-v m))
                (defprotocol Sized (size [x]))
                (defrecord Box [] Sized (size [_] 1))
                (def old (->Box))
                (defrecord Box [n] Sized (size [_] n))
                (defn -main [] (point) (prn (made (Made. 2)) (size old) (size (->Box 3)) (instance? Box old)))""");
        project.run().assertPrinted("1 2 1 3 false\n");
        project.expect("1 2 1 3 false");
        project.runJar().assertPrinted("1 2 1 3 false\n");
    }

    @Test
    void constantsThatAreMadeOnFirstUseSeemToHaveAlwaysBeenThere() {
        project.write(
                "lib.clj", "(ns lib) (def gone 1) (def ranks {:role-admin 1}) (defn guest? [r] (= r :role-guest))");
        project.write("main.clj", """
                (ns main (:require lib))
                (defn value [] lib/gone)
                (ns-unmap 'lib 'gone)
                (def early (mapv find-keyword ["role-admin" "role-guest" "role-later"]))
                (defn later [] :role-later)
                (defn -main [] (prn (value) early (find-keyword "role-later") (resolve 'lib/gone)))""");
        String line = "1 [:role-admin :role-guest nil] :role-later nil";
        expectEachRun(line);
        project.runJar().assertPrinted(line + "\n");
    }
}
