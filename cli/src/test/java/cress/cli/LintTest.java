package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.compiler.source.SourceTree;
import cress.testing.Golden;
import cress.testing.InWorkspace;
import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The lints of {@code cress check}. The project has each kind in {@code shop.mistakes}, and near misses in its other files. */
class LintTest extends InWorkspace {
    private static final Path PROJECT = TestEnvironment.root().resolve("cli/src/test/resources/lint");

    @Test
    void findsEachKindColdAndCachedAndDeniesNoneUnasked() throws IOException {
        for (Map.Entry<String, File> file : SourceTree.filesIn(PROJECT.toFile()).entrySet()) {
            workspace.write(file.getKey(), SourceTree.textOf(file.getValue()));
        }
        Outcome cold = workspace.cress("check", "--deny-warnings").assertSuccess();
        Golden.assertMatches(PROJECT.resolve("findings.expected"), cold.err() + cold.out());
        Outcome cached = workspace.cress("check", "--deny", "wrong-type").assertFailed(1);
        assertEquals(cold.err(), cached.err());
    }

    @Test
    void followsAnEditOfAnotherFile() {
        workspace.write("src/lib.clj", "(ns lib)\n(defmacro use-it [] '(helper (text/trim \"\")))");
        workspace.write("src/app.clj", """
                (ns app (:require [clojure.string :as text] [lib]))
                (defn- helper [_])
                (do (defn f [] (lib/use-it)))""");
        workspace.cress("check").assertPrinted("Checked 2 namespaces: 0 errors, 0 warnings.\n");
        workspace.write("src/lib.clj", "(ns lib)\n(defmacro use-it [])");
        Outcome edited = workspace.cress("check", "--verbose", "--format", "json");
        edited.assertErrorContains("cress: cached app");
        assertTrue(edited.out().contains("""
                "kind": "unused-require", \
                "fix": {"line": 1, "column": 19, "endLine": 1, "endColumn": 45, "text": ""}"""), edited::toString);
        assertTrue(edited.out().contains("\"kind\": \"unused-private\""), edited::toString);
        assertEquals(
                edited.out(),
                workspace.cress("check", "--no-cache", "--format", "json").out());
    }

    @Test
    void aProjectChoosesWhatIsIgnoredAndDenied() {
        workspace.write("deps.edn", "{:cress/check {:ignore [:unused-parameter :wrong-arity] :deny :all}}");
        workspace.write("src/a.clj", "(ns a)\n(defn f [x] (let [y (f)] (inc nil)))");
        workspace.write("src/b.clj", "#_{:cress/ignore [:unused-local]}\n(ns b)\n(let [y 1])");
        Outcome outcome = workspace.cress("check", "--ignore", "wrong-type").assertFailed(1, "[unused-local]");
        assertEquals("Checked 2 namespaces: 0 errors, 1 warning.\n", outcome.out());
        workspace.write("deps.edn", "{:cress/check {:ignore [:unused-locals]}}");
        workspace.cress("check").assertFailed(1, ":cress/check :ignore has `unused-locals`, which is no kind");
    }
}
