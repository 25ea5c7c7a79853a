package cress.cli.launch;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Jars;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveProofTest {
    @TempDir
    Path folder;

    @Test
    void anArchiveHoldsOnlyIfAJvmCanUseIt() throws IOException, InterruptedException {
        Workspace work = new Workspace(folder);
        String classPath = TestEnvironment.cressClassPath();
        Path code = Jars.write(work.path("code.jar"), Map.of("empty", ""));
        Path classes = work.write("archived", "cress.lang.Symbol source: cress.jar\n");
        work.write("list", "cress/lang/Symbol\n");
        work.java("-Xshare:dump", "-XX:SharedClassListFile=list", "-XX:SharedArchiveFile=good.jsa", "-cp", classPath)
                .assertSuccess();
        assertTrue(ArchiveProof.holds(work.path("good.jsa"), classPath, code, classes));

        byte[] bytes = Files.readAllBytes(work.path("good.jsa"));
        // The header stays whole, and with it all that the JVM checks.
        Arrays.fill(bytes, 1 << 16, bytes.length, (byte) 1);
        Path damaged = Files.write(work.path("damaged.jsa"), bytes);
        assertFalse(ArchiveProof.holds(damaged, classPath, code, classes));
    }
}
