package cress.conformance.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** An edit costs what it changes: no more, and where a macro is concerned, no less. */
class EarlyCutOffTest extends InCachedProject {
    private void expectOnly(String line, String compiledFile, String... forms) {
        Outcome outcome = project.expect(line, compiledFile);
        assertEquals(List.of(forms), CachedProject.formsCompiledIn(outcome), outcome.err());
        assertFalse(outcome.err().contains("expanded"), outcome.err());
    }

    @Test
    void aFormDependsOnlyOnWhatItTookFromAnotherFile() {
        project.write("lib.clj", """
                (ns lib)
                (defn width [] 10)
                (defn twice ^long [^long n] (* 2 n))
                (defmacro widened [x] `(let [x# ~x] (+ x# ~(width))))""");
        project.write("main.clj", """
                (ns main (:require [lib :refer :all]))
                (defn by-call [] (twice 2.5))
                (defn by-macro [] (widened 1))
                (defn -main [] (prn (by-call) (by-macro)))""");
        project.expect("4 11", "main", "lib");

        project.edit("lib.clj", "(ns lib)", "(ns lib)\n\n(defn added [] #(inc %))")
                .edit("lib.clj", "* 2", "* 3");
        expectOnly("6 11", "lib");
        project.edit("lib.clj", "^long [^long n]", "[n]").edit("lib.clj", "10", "20");
        expectOnly("7.5 21", "lib", "line 2 of main", "line 3 of main");
    }

    @Test
    void storedCallsStayDirectWhenTheirFunctionsMoveToAnotherClass() {
        project.write("lib.clj", "(ns lib) (defn stays [] 1) :gap (defn moves [] (map str (.getStackTrace (Error.))))");
        project.write("main.clj", """
                (ns main (:require lib))
                (defn -main []
                  (let [before-main (take-while #(not (.contains % "main")) (lib/moves))]
                    (prn (lib/stays)
                         (count (filter #(.contains % "Var") before-main))
                         (with-redefs [lib/moves (constantly :redefined)] (lib/moves)))))""");
        project.expect("1 0 :redefined", "main", "lib");
        project.edit("lib.clj", ":gap", "(defn large [x] [" + "x ".repeat(2_495) + "])");
        expectOnly("1 0 :redefined", "lib");
        assertTrue(
                CachedProject.formsCompiledIn(project.expect("1 0 :redefined")).isEmpty());
    }

    @Test
    void anotherJarOrProjectKeepsTheEntriesThatNeverTouchedIt() throws IOException {
        byte[] library = "(ns lib) (defmacro one [] 1)".getBytes(StandardCharsets.UTF_8);
        RandomJars.write(project.workspace.path("lib-1.jar"), Map.of("lib.clj", library));
        project.write("main.clj", "(ns main (:require lib)) (defn -main [] (prn (lib/one)))");
        project.classPath("src" + File.pathSeparator + "lib-1.jar").expect("1", "main", "lib");

        RandomJars.write(project.workspace.path("lib-2.jar"), Map.of("lib.clj", library, "more.txt", library));
        RandomJars.writeRates(project.workspace.path("rates.jar"), new Random(1));
        project.classPath(String.join(File.pathSeparator, "src", "rates.jar", "lib-2.jar"))
                .expect("1");
    }

    @Test
    void aSpecThatIsAddedToAMacroIsChecked() {
        project.write("lib.clj", "(ns lib) (defmacro m [x] x)").write("specs.clj", "(ns specs (:require lib))");
        project.write("main.clj", "(ns main (:require lib specs)) (defn -main [] (prn (lib/m 1)))");
        project.expect("1", "main", "lib", "specs");
        project.write("clojure/spec/alpha.clj", """
                (ns clojure.spec.alpha)
                (defn get-spec [macro] (:spec (meta macro)))
                (defn macroexpand-check [macro args]
                  (when-let [valid? (get-spec macro)]
                    (when-not (valid? (first args)) (throw (ex-info "does not conform" {})))))""");
        project.edit("specs.clj", "lib))", "lib clojure.spec.alpha)) (alter-meta! #'lib/m assoc :spec string?)");
        project.workspace.cress("run", "-m", "main").assertFailed(1, "does not conform");
    }

    @Test
    void theGraphTellsWhoUsesAVarWhetherCompiledOrReplayed() {
        project.write("lib.clj", "(ns lib) (defn f []) (defmacro m [])");
        project.write("main.clj", """
                (ns main (:require [lib :refer [m]]))
                (defn calls [] (lib/f))
                (defn expands [] (m))
                (defn lines [name]
                  (for [use (.usersOf (.-files (cress.compiler.loader.Session/current)) name)] (.-line (.form use))))
                (defn -main [] (prn (lines "lib/f") (lines "lib/m")))""");
        project.expect("(2) (3)", "main", "lib");
        project.expect("(2) (3)");
    }
}
