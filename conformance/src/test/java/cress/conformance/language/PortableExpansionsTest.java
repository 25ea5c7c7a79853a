package cress.conformance.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the expansion of every public macro and inline to two other compilers: tools.analyzer, and Clojure itself. */
class PortableExpansionsTest {
    private static final String SOURCES =
            TestEnvironment.root().resolve("conformance/src/test/resources") + File.pathSeparator;

    @Test
    void everyExpansionNamesNothingOfCressAndWorksElsewhere(@TempDir Path folder) {
        Workspace workspace = new Workspace(folder);
        String libraries = SOURCES + TestEnvironment.classPath(TestEnvironment.libraryJars());
        Outcome inCress = workspace.cress("run", "-cp", libraries, "-m", "expansions.in-cress", "results.txt");
        assertEquals("", inCress.assertSuccess().out());

        String clojure = SOURCES + TestEnvironment.clojureClassPath();
        String report = workspace
                .java("-cp", clojure, "clojure.main", "-m", "expansions.in-clojure", "results.txt")
                .assertSuccess()
                .out();
        assertTrue(report.matches("compared \\d{3}\\R"), report);
    }

    @Test
    void theCompilerStillGetsTheDirectExpansions(@TempDir Path folder) throws IOException {
        Workspace workspace = new Workspace(folder);
        workspace.write("src/app.clj", "(ns app) (defn f [{:keys [xs]}] (doseq [x (for [x xs] x)] (case x 1 2)))");
        workspace.cress("compile", "-d", "out", "app").assertSuccess();
        String code = Files.readString(workspace.path("out/app$$0.class"), StandardCharsets.ISO_8859_1);
        for (String helper : List.of("KeywordArguments", "Comprehension", "Cursor", "Failures")) {
            assertTrue(code.contains(helper), helper);
        }
    }
}
