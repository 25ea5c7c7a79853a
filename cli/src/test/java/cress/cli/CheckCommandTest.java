package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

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

/** {@code cress check}: what it finds, what it leaves out, and how it exits. */
class CheckCommandTest extends InWorkspace {
    private static final Path PROJECT = TestEnvironment.root().resolve("cli/src/test/resources/check");

    private void copyProject() throws IOException {
        for (Map.Entry<String, File> file : SourceTree.filesIn(PROJECT.toFile()).entrySet()) {
            workspace.write(file.getKey(), SourceTree.textOf(file.getValue()));
        }
    }

    @Test
    void reportsEachFaultOnceAndNothingThatFollowsFromIt() throws IOException {
        copyProject();
        Outcome cold = workspace.cress("check").assertFailed(1);
        String folder = workspace.path("").toRealPath().toString();
        Golden.assertMatches(PROJECT.resolve("findings.expected"), cold.err().replace(folder, ".") + cold.out());
        assertEquals(cold, workspace.cress("check"));
    }

    @Test
    void warningsComeFromTheCacheAndFailOnlyIfDenied() throws IOException {
        copyProject();
        Outcome cold = workspace.cress("check", "--reflection", "--boxed-math", "shop.warnings");
        cold.assertPrinted("Checked 1 namespace: 0 errors, 10 warnings.\n")
                .assertErrorContains("Reflection warning, src/shop/warnings.clj:22:3", "Boxed math warning, ");
        workspace
                .cress("check", "--reflection", "--boxed-math", "--deny-warnings", "--verbose", "src/shop/warnings.clj")
                .assertFailed(1, "cress: cached shop.warnings", cold.err());
        Outcome run = workspace.cress("eval", "(require 'shop.warnings)").assertSuccess();
        assertFalse(run.err().contains("is deprecated"), run::toString);
    }

    @Test
    void adviceOnSpeedDoesNotFailAProjectThatDeniesReflection() {
        workspace.write("src/app.clj", """
                (ns app)
                (set! *warn-on-reflection* true)
                (defn f [x] (loop [_i 0] (recur (case x 1 :one))))""");
        workspace.cress("check", "--deny-warnings").assertPrinted("Checked 1 namespace: 0 errors, 0 warnings.\n");
    }

    @Test
    void formatsForToolsHoldNothingButEscapedFindings() {
        workspace.write("a,b/app.clj", "(ns app)\n(println \"noise\")\n(throw (Exception. \"100%\\n::x \\\"y\\\"\"))");
        assertEquals(
                """
                {"namespaces": 1, "errors": 1, "warnings": 0, "findings": [{"severity": "error", \
                "file": "a,b/app.clj", "line": 3, "column": 1, "endLine": 3, "endColumn": 39, \
                "message": "100%\\n::x \\"y\\"", "hint": null, "kind": null, "fix": null}]}
                """,
                workspace
                        .cress("check", "-cp", "a,b", "--format", "json")
                        .assertFailed(1, "noise")
                        .out());
        assertEquals(
                """
                ::error file=a%2Cb/app.clj,line=3,endLine=3,col=1,endColumn=38::100%25%0A::x "y"
                Checked 1 namespace: 1 error, 0 warnings.
                """,
                workspace
                        .cress("check", "-cp", "a,b", "--format=github")
                        .assertFailed(1)
                        .out());
    }

    @Test
    void aCachedFileThatNowFailsIsStillCheckedToItsEnd() {
        workspace.write("src/a.clj", "(ns a)\n(def limit (slurp \"limit\"))\n(count limit)\n(defn f [] (f 1))");
        workspace.write("src/b.clj", "(ns b (:require a))\n(count a/limit)\n(defn g [] (a/f 2))");
        workspace.write("limit", "1");
        workspace.cress("check").assertPrinted("Checked 2 namespaces: 0 errors, 2 warnings.\n");
        workspace.delete("limit");
        Outcome outcome = workspace.cress("check").assertFailed(1, "src/a.clj:2:");
        assertEquals("Checked 2 namespaces: 1 error, 2 warnings.\n", outcome.out(), outcome::toString);
    }

    @Test
    void codeThatEndsTheProcessDoesNotPass() {
        workspace.write("src/a.clj", "(ns a)\n(System/exit 0)");
        workspace.cress("check").assertFailed(1, "src/a.clj:2: error: this ends the process");
    }

    @Test
    void refusesWhatItCannotCheck() {
        workspace.cress("check").assertFailed(1, "no namespaces were found");
        workspace.cress("check", "--format", "xml").assertFailed(2, "--format takes text, json or github");
    }
}
