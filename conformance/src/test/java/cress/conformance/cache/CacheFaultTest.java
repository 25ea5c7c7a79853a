package cress.conformance.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.compiler.cache.BuildId;
import cress.compiler.cache.CacheStore;
import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Nothing that happens to the cache folder gives a wrong result or a crash. */
class CacheFaultTest extends InCachedProject {
    private static final String OUTPUT = "loading 42";

    @BeforeEach
    void writeProject() {
        project.write("lib.clj", "(ns lib) (print \"loading \") (defn answer [] 42)");
        project.write("main.clj", "(ns main (:require lib)) (defn -main [] (println (lib/answer)))");
    }

    @Test
    void aTruncatedOrCorruptEntryIsCompiledAgain() throws IOException {
        project.run();
        List<java.util.function.UnaryOperator<byte[]>> damages =
                List.of(bytes -> new byte[0], bytes -> Arrays.copyOf(bytes, bytes.length / 2), bytes -> {
                    bytes[bytes.length - 40] ^= 1;
                    return bytes;
                });
        for (var damage : damages) {
            for (Path entry : project.entries()) {
                Files.write(entry, damage.apply(Files.readAllBytes(entry)));
            }
            project.expect(OUTPUT, "main", "lib");
        }
        project.expect(OUTPUT);
    }

    @Test
    void anEntryUnderAnotherKeyIsNotUsed() throws IOException {
        project.run();
        List<Path> entries = project.entries();
        byte[] first = Files.readAllBytes(entries.get(0));
        Files.copy(entries.get(1), entries.get(0), StandardCopyOption.REPLACE_EXISTING);
        Files.write(entries.get(1), first);
        project.expect(OUTPUT, "main", "lib");
    }

    @Test
    void anEntryOfAnotherBuildIsNotUsed() throws IOException {
        project.run();
        CacheStore store = new CacheStore(workspace.cacheFolder().toFile());
        String key = new cress.compiler.image.ByteSource(
                        Files.readAllBytes(project.entries().get(0)), Long.BYTES)
                .readString();
        assertTrue(key.contains(BuildId.current()), key);
        assertTrue(store.read(key) != null);
        assertEquals(null, store.read(key.replace(BuildId.current(), "another build")));
    }

    @Test
    void entriesArePrivate() throws IOException {
        project.run();
        for (Path entry : project.entries()) {
            assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(entry)));
            assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(entry.getParent())));
        }
    }

    @Test
    void aFolderThatCannotBeWrittenOnlyCostsTime() {
        // Permissions do not stop root, but a file in the folder's place stops anyone.
        workspace.env(
                "CRESS_CACHE_DIR",
                workspace.write("occupied", "").resolve("cache").toString());
        project.expect(OUTPUT, "main", "lib").assertErrorContains("cannot cache lib: writing to");
    }

    @Test
    void aFullDiskOnlyCostsTime() throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "trap '' XFSZ; ulimit -f 1; exec \"$@\"", "sh"));
        command.addAll(workspace.javaOption("-XX:-UsePerfData").cressCommand("run", "--verbose", "-m", "main"));
        workspace.run(command).assertPrinted(OUTPUT + "\n").assertErrorContains("cannot cache lib");
        assertEquals(List.of(), project.entries());
        project.expect(OUTPUT, "main", "lib");
    }

    @Test
    void eightProcessesShareOneCache() throws IOException {
        List<Process> processes = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            ProcessBuilder builder = workspace.builder(workspace.cressCommand("run", "-m", "main"));
            processes.add(builder.redirectErrorStream(true)
                    .redirectOutput(workspace.path("out" + i).toFile())
                    .start());
        }
        for (int i = 0; i < processes.size(); i++) {
            assertEquals(0, Workspace.await(processes.get(i)));
            assertEquals(OUTPUT + "\n", workspace.read("out" + i));
        }
        project.expect(OUTPUT);
    }

    @Test
    void aProcessKilledWhileItWritesLeavesAUsableCache() throws IOException, InterruptedException {
        writeManyNamespaces(40, "");
        Process process = workspace
                .builder(workspace.cressCommand("run", "-cp", "src", "-m", "main"))
                .start();
        while (process.isAlive() && new CacheStore(workspace.cacheFolder().toFile()).entryCount() < 3) {
            Thread.sleep(1);
        }
        process.destroyForcibly().waitFor();
        project.run().assertPrinted("780\n");
        project.expect("780");
    }

    @Test
    void theSizeIsBounded() {
        writeManyNamespaces(60, "(def padding \"" + "x".repeat(30_000) + "\")");
        workspace.env("CRESS_CACHE_MAX_MB", "1");
        project.run().assertPrinted("1770\n");
        long size = new CacheStore(workspace.cacheFolder().toFile()).sizeInBytes();
        assertTrue(size > 0 && size <= 1 << 20, size + " bytes");
        project.run().assertPrinted("1770\n");
    }

    private void writeManyNamespaces(int count, String extra) {
        IntStream.range(0, count)
                .forEach(i -> project.write("n" + i + ".clj", "(ns n" + i + ") (defn f [] " + i + ")" + extra));
        String names = IntStream.range(0, count).mapToObj(i -> "n" + i).collect(Collectors.joining(" "));
        project.write(
                "main.clj",
                "(ns main (:require " + names + ")) (defn -main [] (prn (+ " + names.replaceAll("n\\d+", "($0/f)")
                        + ")))");
    }

    @Test
    void realLibrariesAreCached() {
        project.classPath("src" + File.pathSeparator + TestEnvironment.classPath(TestEnvironment.libraryJars()));
        project.write("main.clj", """
                (ns main
                  (:require [clojure.core.match :refer [match]] [clojure.spec.alpha :as s]
                            [clojure.test.check.properties :as prop] [clojure.test.check.generators :as gen]
                            clojure.test.check clojure.data.json clojure.data.csv clojure.tools.reader clojure.tools.cli
                            clojure.math.combinatorics clojure.data.priority-map [clojure.test :refer [deftest is]]))
                (s/def ::n (s/and int? pos?))
                (def property (prop/for-all [n gen/nat] (>= n 0)))
                (deftest adds (is (= 2 (+ 1 1))))
                (defn -main [] (prn (match [[1 2]] [[1 x]] x :else 0) (s/valid? ::n 1)))""");
        Outcome first = project.run();
        assertFalse(first.err().contains("cannot cache"), first.err());
        project.expect("2 true");
    }
}
