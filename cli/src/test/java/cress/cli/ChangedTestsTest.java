package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.InWorkspace;
import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** {@code cress test --changed}: it skips what it may, and nothing else. */
class ChangedTestsTest extends InWorkspace {
    private static final Pattern TESTED = Pattern.compile("Testing (\\S+)");
    private static final Pattern FAILED =
            Pattern.compile("(?:FAIL in \\(|ERROR in \\(|ERROR while loading )([^\\s)]+)");

    /** One section of couplings.txt. */
    private record Coupling(String name, boolean affectsAll, List<String> files, List<String> edit) {
        static Coupling parse(String section) {
            String name = section.split("\\s")[0];
            List<String> lines = section.replace("@", name).strip().lines().toList();
            String edit = lines.get(lines.size() - 1).substring("edit ".length());
            return new Coupling(
                    name, lines.get(0).endsWith("*"), lines.subList(1, lines.size() - 1), List.of(edit.split(" \\| ")));
        }
    }

    private void writeTest(String namespace, String required, String assertion) {
        workspace.write(
                "test/" + namespace.replace('.', '/').replace('-', '_') + ".clj",
                "(ns %s (:require [clojure.test :refer [deftest is]] %s)) (deftest %s (is %s))"
                        .formatted(namespace, required, namespace.replace('.', '-'), assertion));
    }

    private static Set<String> found(Pattern pattern, Outcome outcome) {
        return pattern.matcher(outcome.out())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private String assertRuns(int skipped, String... namespaces) {
        Outcome outcome = workspace.cress("test", "--changed", "--verbose");
        assertEquals(Set.of(namespaces), found(TESTED, outcome), outcome::toString);
        assertTrue(outcome.out().contains("Skipped " + skipped + " unchanged"), outcome::toString);
        assertEquals(found(FAILED, outcome).isEmpty() ? 0 : 1, outcome.status(), outcome::toString);
        return outcome.out();
    }

    @Test
    void runsWhatAnEditReachesAndWhatHasNotPassed() {
        workspace.write("src/base.clj", "(ns base) (println :loading) (defn one [] 1) (defn two [] 2)");
        workspace.write("src/data.txt", "a");
        writeTest("a-test", "[base :refer [one two]]", "(pos? (one)))) (deftest other (is (do (println :other) (two))");
        writeTest("b-test", "", "(seq (slurp (clojure.java.io/resource \"data.txt\")))");
        writeTest("c-test", "", "(not (.exists (java.io.File. \"outage\")))");
        workspace.cress("test").assertSuccess();
        assertFalse(assertRuns(3).contains(":loading"));

        workspace.write("src/base.clj", "\n" + workspace.read("src/base.clj").replace("[] 1", "[] 3"));
        String report = assertRuns(2, "a-test");
        assertTrue(report.contains("and 1 test in others") && !report.contains(":other"), report);

        workspace.write("src/data.txt", "b");
        writeTest(
                "d-test",
                "",
                "(.waitFor (.start (ProcessBuilder. [(.get (.command (.info (java.lang.ProcessHandle/current))))])))");
        assertFalse(assertRuns(2, "b-test", "d-test").contains(":loading"));

        workspace.write("outage", "");
        assertRuns(2, "c-test", "d-test");
        workspace.delete("outage");
        workspace.write("src/unread.txt", "");
        assertRuns(0, "a-test", "b-test", "c-test", "d-test");
    }

    /** Another order and other projects: {@code -Dseed=N}. */
    @Test
    void reportsEveryFailureThatAFullRunDoes() throws IOException {
        Random random = new Random(Long.getLong("seed", 17));
        Path source = TestEnvironment.root().resolve("cli/src/test/resources/testing/couplings.txt");
        List<Coupling> couplings = Arrays.stream(Files.readString(source).split("\n# "))
                .skip(1)
                .map(Coupling::parse)
                .collect(Collectors.toList());
        couplings.forEach(coupling -> writeProject(coupling, random));
        workspace.cress("test").assertSuccess();

        // An edit that makes every test run would hide a miss beside it, so those come last, and one at a time.
        Collections.shuffle(couplings, random);
        couplings.sort(Comparator.comparing(Coupling::affectsAll));
        Deque<Coupling> pending = new ArrayDeque<>(couplings);
        Workspace reference = new Workspace(workspace.path("")).env("CRESS_CACHE_DIR", ".reference");
        Set<String> failedBefore = Set.of();
        while (!pending.isEmpty()) {
            boolean affectsAll = pending.peek().affectsAll();
            int edits = affectsAll ? 1 : 4 + random.nextInt(6);
            for (; edits > 0 && !pending.isEmpty() && pending.peek().affectsAll() == affectsAll; edits--) {
                List<String> edit = pending.pop().edit();
                String file = "src/" + edit.get(0);
                workspace.write(file, workspace.read(file).replace(edit.get(1), edit.get(2)));
            }
            CompletableFuture<Outcome> full = CompletableFuture.supplyAsync(() -> reference.cress("test"));
            Outcome changed = workspace.cress("test", "--changed");
            Set<String> failed = found(FAILED, full.join());
            assertEquals(failed, found(FAILED, changed), changed::toString);
            assertTrue(failed.size() > failedBefore.size(), "the edits broke nothing");
            assertTrue(affectsAll || !changed.out().contains("Skipped 0 "), changed::toString);
            failedBefore = failed;
        }
        assertEquals(2 * couplings.size(), failedBefore.size(), failedBefore::toString);
    }

    /** Two tests reach the coupling by chains of their own, and a third, before or after them, loads its plugin. */
    private void writeProject(Coupling coupling, Random random) {
        String name = coupling.name();
        for (String line : coupling.files()) {
            workspace.write("src/" + line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1));
        }
        for (String test : List.of("m", "n")) {
            String callee = name + ".api";
            for (int depth = random.nextInt(3); depth > 0; depth--) {
                String link = name + "." + test + depth;
                workspace.write(
                        "src/" + link.replace('.', '/') + ".clj",
                        "(ns %s (:require %s)) (defn value [] (%s/value))".formatted(link, callee, callee));
                callee = link;
            }
            writeTest(name + "." + test + "-test", callee, "(= 1 (" + callee + "/value))");
        }
        if (Files.exists(workspace.path("src/" + name + "/plugin.clj"))) {
            writeTest(name + (random.nextBoolean() ? ".a-test" : ".z-test"), name + ".plugin", "true");
        }
    }
}
