package cress.conformance.examples;

import cress.testing.CaseFile;
import cress.testing.CaseRunner;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Clojure blocks of each page in docs/reference as a file of cases. */
class ReferenceTest {
    @TempDir
    Path temporary;

    @TestFactory
    List<DynamicNode> examplesGiveWhatThePagesSay() throws IOException {
        Path cases = Files.createDirectory(temporary.resolve("pages"));
        try (Stream<Path> pages = Files.list(TestEnvironment.root().resolve("docs/reference"))) {
            for (Path page :
                    pages.filter(path -> path.toString().endsWith(".md")).toList()) {
                Files.write(cases.resolve(page.getFileName() + ".cases"), clojureOnly(Files.readAllLines(page)));
            }
        }
        return new CaseRunner(new Workspace(Files.createDirectory(temporary.resolve("run"))), List.of())
                .byLoadString(CaseFile.readAll(cases));
    }

    /** Blanks the other lines, so that a failure gives the line number in the page. */
    private static List<String> clojureOnly(List<String> page) {
        List<String> lines = new ArrayList<>();
        boolean inClojure = false;
        for (String line : page) {
            boolean isFence = line.startsWith("```");
            lines.add(inClojure && !isFence ? line : "");
            if (isFence) {
                inClojure = line.equals("```clojure");
            }
        }
        return lines;
    }
}
