package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import cress.testing.InWorkspace;
import cress.testing.Workspace;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** {@code --watch}, with real files and processes. Each step waits for the output that shows its effect. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WatchTest extends InWorkspace {
    private static final String IDLE = "watching for changes";

    private Process watcher;
    private BufferedReader output;

    @AfterEach
    void stopWatcher() {
        watcher.destroy();
        Workspace.await(watcher);
    }

    private void start(String... arguments) throws IOException {
        watcher = workspace
                .builder(workspace.cressCommand(arguments))
                .redirectErrorStream(true)
                .start();
        output = watcher.inputReader();
    }

    /** Reads up to a line with each of the fragments in turn, and returns the last. */
    private String await(String... fragments) throws IOException {
        String line = "";
        for (String fragment : fragments) {
            do {
                line = output.readLine();
                assertNotNull(line, () -> "the watcher ended before `" + fragment + "`");
                assertFalse(line.contains("BindException"), line);
            } while (!line.contains(fragment));
        }
        return line;
    }

    private void saveByRename(String file, String text) throws IOException {
        Files.move(workspace.write(file + "~", text), workspace.path(file), StandardCopyOption.ATOMIC_MOVE);
    }

    @Test
    void testsRunAgainAfterEachKindOfChange() throws IOException {
        workspace.write("deps.edn", "{:paths [\"src\"]}");
        workspace.write("src/a.clj", "(ns a) (def n 1)");
        workspace.write("other/a.clj", "(ns a) (def n 3)");
        workspace.write("test/a_test.clj", "(ns a-test (:require a) (:use clojure.test)) (deftest t (is (= 1 a/n)))");
        start("test", "--watch");
        await("0 failures", IDLE);

        saveByRename("src/a.clj", "(ns a) (def n");
        await("src/a.clj changed", "ERROR while loading a-test", IDLE);
        saveByRename("src/a.clj", "(ns a) (def n 1) (println :stuck) @(promise)");
        await(":stuck");
        saveByRename("src/a.clj", "(ns a) (def n 1) :mended");
        await("0 failures", IDLE);

        workspace.write(
                "test/new/folder/b_test.clj", "(ns new.folder.b-test (:use clojure.test)) (deftest t (is true))");
        await("Testing new.folder.b-test", "Skipped 1 ", IDLE);
        workspace.delete("src/a.clj");
        await("Could not locate a", IDLE);

        saveByRename("deps.edn", "{:paths [");
        await("deps.edn changed", "deps.edn", IDLE);
        saveByRename("deps.edn", "{:paths [\"other\"]}");
        await("(not (= 1 3))", IDLE);
        saveByRename("other/a.clj", "(ns a) (def n 1)");
        await("0 failures");
    }

    @Test
    void aServerIsStoppedBeforeItsSuccessorStartsAndWithItsWatcher() throws IOException {
        String server = """
                (load-file "lib/name.clj")
                (.addShutdownHook (Runtime/getRuntime) (Thread. #(println "closing" version)))
                (def server (java.net.ServerSocket. %d 1 (java.net.InetAddress/getLoopbackAddress)))
                (println version "listens on" (.getLocalPort server))
                (.accept server)
                """;
        workspace.write("lib/name.clj", "(def version :first)");
        workspace.write("server.clj", server.formatted(0));
        start("run", "--watch", "server.clj");
        int port = Integer.parseInt(await(":first listens on").replaceAll("\\D", ""));

        saveByRename("server.clj", server.formatted(port));
        await("closing :first", ":first listens on " + port);
        saveByRename("lib/name.clj", "(def version :second)");
        await("closing :first", ":second listens on " + port);

        List<ProcessHandle> rounds = watcher.descendants().toList();
        stopWatcher();
        assertEquals(List.of(), rounds.stream().filter(ProcessHandle::isAlive).toList());
    }
}
