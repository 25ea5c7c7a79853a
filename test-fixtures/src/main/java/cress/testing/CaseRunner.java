package cress.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicNode;

/** Runs case files in each way that Cress runs code. One process serves all the files. */
public final class CaseRunner {
    private static final String MAIN = "cases.main";
    private static final String OUTCOMES = "outcomes";

    /** Precedes each outcome: the case's id, and the outcome's length. */
    private static final Pattern OUTCOME_HEADER = Pattern.compile("(\\S+) (\\d+)\n");

    private final Workspace workspace;
    private final String classPath;

    public CaseRunner(Workspace empty, List<Path> libraries) {
        this.workspace = empty;
        List<Path> entries = new ArrayList<>(List.of(Path.of("src")));
        entries.addAll(libraries);
        this.classPath = TestEnvironment.classPath(entries);
    }

    /** Passes each case to {@code load-string} on its own. */
    public List<DynamicNode> byLoadString(List<CaseFile> files) throws IOException {
        writeProject(files, false);
        return verdicts(files, workspace.cress("run", "-cp", classPath, "-m", MAIN));
    }

    /** As {@link #byLoadString}, but on the classes of the module under test, so that no jar need be built. */
    public List<DynamicNode> onTestClassPath(List<CaseFile> files) throws IOException {
        writeProject(files, false);
        String withModule = classPath + File.pathSeparator + System.getProperty("java.class.path");
        return verdicts(files, workspace.java("-cp", withModule, EmbeddedMain.class.getName(), MAIN));
    }

    /** Makes each file a namespace, and runs those from source, then from the cache, then from a jar. */
    public List<DynamicNode> asNamespaces(List<CaseFile> allFiles) throws IOException {
        List<CaseFile> files =
                allFiles.stream().map(CaseFile::withOnlyNamespaceCases).toList();
        writeProject(files, true);
        List<DynamicNode> ways = new ArrayList<>();
        ways.add(
                dynamicContainer("from source", verdicts(files, workspace.cress("run", "-cp", classPath, "-m", MAIN))));
        Outcome warm = workspace.cress("run", "--verbose", "-cp", classPath, "-m", MAIN);
        ways.add(dynamicContainer("from the cache", verdicts(files, warm)));
        ways.add(dynamicTest("the cache is used", () -> assertCached(files, warm)));
        Outcome packed = workspace.cress("jar", "-cp", classPath, "-m", MAIN, "-o", "cases.jar");
        ways.add(dynamicTest("the jar is built", packed::assertSuccess));
        if (packed.status() == 0) {
            // Compiling ran the cases too.
            takeOutcomes();
            workspace.delete("src");
            workspace.env("CRESS_CACHE_DIR", workspace.path("unused-cache").toString());
            ways.add(dynamicContainer("from a jar", verdicts(files, workspace.java("-jar", "cases.jar"))));
        }
        return ways;
    }

    private static void assertCached(List<CaseFile> files, Outcome warm) {
        for (CaseFile file : files) {
            warm.assertErrorContains("cress: cached " + file.namespace() + System.lineSeparator());
        }
    }

    private void writeProject(List<CaseFile> files, boolean inline) throws IOException {
        assertFalse(files.isEmpty(), "there are no case files");
        try (InputStream harness = Objects.requireNonNull(CaseRunner.class.getResourceAsStream("harness.clj"))) {
            workspace.write(
                    "src/cress/testing/harness.clj", new String(harness.readAllBytes(), StandardCharsets.UTF_8));
        }
        StringBuilder main = new StringBuilder("(ns " + MAIN + " (:require cress.testing.harness))\n");
        for (CaseFile file : files) {
            workspace.write("src/" + file.namespace().replace('-', '_') + ".clj", source(file, inline));
            main.append("(cress.testing.harness/load-cases '" + file.namespace() + ")\n");
        }
        workspace.write("src/cases/main.clj", main + "(defn -main [] (shutdown-agents))\n");
    }

    private static String source(CaseFile file, boolean inline) {
        StringBuilder source = new StringBuilder("(ns " + file.namespace() + " (:require cress.testing.harness))\n");
        for (Case each : file.cases()) {
            String call = inline
                    ? "inline " + literal(id(file, each)) + "\n" + each.form() + "\n"
                    : "evaluate " + literal(id(file, each)) + " " + literal(each.form()) + " "
                            + literal(each.exceptionClass());
            source.append("(cress.testing.harness/" + call + ")\n");
        }
        return source.toString();
    }

    private static String id(CaseFile file, Case each) {
        return file.namespace() + ":" + each.line();
    }

    private static String literal(@Nullable String text) {
        return text == null ? "nil" : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private List<DynamicNode> verdicts(List<CaseFile> files, Outcome process) throws IOException {
        Map<String, String> outcomes = takeOutcomes();
        List<DynamicNode> tests = new ArrayList<>();
        tests.add(dynamicTest("the process succeeds", process::assertSuccess));
        for (CaseFile file : files) {
            tests.add(dynamicTest(file.name(), () -> assertAllMatch(file, outcomes)));
        }
        return tests;
    }

    private static void assertAllMatch(CaseFile file, Map<String, String> outcomes) {
        StringBuilder report = new StringBuilder();
        for (Case each : file.cases()) {
            String place = "\n" + file.path() + ":" + each.line() + "\n" + each.form();
            String actual = outcomes.get(id(file, each));
            if (actual == null) {
                String reason = outcomes.getOrDefault(file.namespace(), "the process ended");
                report.append(place + "\nThe file stopped at this case: " + reason + "\n");
                break;
            }
            if (!actual.equals(each.expected())) {
                report.append(place + "\nexpected " + each.expected() + "\n but got " + actual + "\n");
            }
        }
        assertTrue(report.isEmpty(), report::toString);
    }

    private Map<String, String> takeOutcomes() throws IOException {
        Map<String, String> outcomes = new HashMap<>();
        if (Files.exists(workspace.path(OUTCOMES))) {
            String text = workspace.read(OUTCOMES);
            Matcher header = OUTCOME_HEADER.matcher(text);
            int end = 0;
            while (header.find(end)) {
                end = Math.min(text.length(), header.end() + Integer.parseInt(header.group(2)));
                String outcome = text.substring(header.end(), end);
                outcomes.merge(header.group(1), outcome, (first, second) -> "ran twice: " + first + ", then " + second);
            }
            Files.delete(workspace.path(OUTCOMES));
        }
        return outcomes;
    }
}
