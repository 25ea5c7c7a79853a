package cress.conformance.cache;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** For a longer run, or another, set {@code -Dedits.count} and {@code -Dedits.seed}. */
class RandomEditsTest {
    @Test
    void noEditMakesACachedRunDifferOrHidesAFailure(@TempDir Path folder) throws IOException {
        int edits = Integer.getInteger("edits.count", 70);
        Outcome outcome = new Workspace(folder)
                .java(
                        "--add-opens=java.base/java.util=ALL-UNNAMED",
                        "-cp",
                        TestEnvironment.cressClassPath() + File.pathSeparator + System.getProperty("java.class.path"),
                        RandomEdits.class.getName(),
                        folder.toString(),
                        System.getProperty("edits.seed", "17"),
                        Integer.toString(edits));
        Properties counts = new Properties();
        counts.load(new StringReader(outcome.assertSuccess().out()));
        assertTrue(count(counts, "soundRuns") > 0.9 * edits, outcome.out());
        assertTrue(count(counts, "cachedFiles") > count(counts, "compiledFiles"), outcome.out());
        assertTrue(count(counts, "testsSkipped") > count(counts, "testsRun") / 3, outcome.out());
        // A namespace has about thirty top-level forms.
        assertTrue(count(counts, "compiledForms") < 3 * count(counts, "cachedFiles"), outcome.out());
    }

    private static int count(Properties counts, String name) {
        return Integer.parseInt(counts.getProperty(name, "0"));
    }
}
