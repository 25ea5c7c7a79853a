package cress.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the counts that stand for the time of a cached start. Each limit is about a tenth above today's count. Before you
 * raise one, see what {@code bench/run --against} says of the change.
 */
@EnabledOnOs(OS.LINUX)
class StartUpBudgetTest {
    private static final int NAMESPACES = 20;

    /** Prints the bytes that the process has read so far. */
    private static final String BYTES_READ = """
            (with-open [counts (java.io.RandomAccessFile. "/proc/self/io" "r")]
              (println (subs (.readLine counts) 7)))""";

    @TempDir
    Path folder;

    @Test
    void aCachedScript() throws IOException {
        Workspace project = workspace();
        project.write("script.clj", BYTES_READ);
        assertWithin(project, 800, 210, 115, "script.clj");
    }

    @Test
    void aCachedProject() throws IOException {
        Workspace project = workspace();
        project.write("deps.edn", "{}");
        project.write("src/part0.clj", "(ns part0) (defmacro twice [x] `(* 2 ~x)) (defn number [] 0)");
        for (int part = 1; part < NAMESPACES; part++) {
            project.write("src/part" + part + ".clj", """
                    (ns part%d (:require [part0 :refer [twice]] [part%d :as below]))
                    (defn number [] (twice (below/number)))""".formatted(part, part - 1));
        }
        project.write("src/app.clj", "(ns app (:require part19)) (defn -main [] (part19/number) " + BYTES_READ + ")");
        assertWithin(project, 1030, 285, 230, "-m", "app");
    }

    private Workspace workspace() throws IOException {
        return Release.on(System.getProperty("java.home"), folder)
                .env("CRESS_JAVA_OPTS", "-Xlog:class+load:file=classes.log:none");
    }

    private static void assertWithin(Workspace project, int classes, int ownClasses, int kilobytes, String... words) {
        List<String> command = new ArrayList<>(List.of(Release.LAUNCHER));
        command.addAll(List.of(words));
        project.run(command).assertSuccess();
        long read = Long.parseLong(project.run(command).assertSuccess().out().strip()) / 1000;
        List<String> loads = project.read("classes.log").lines().toList();
        long own = loads.stream()
                .filter(line -> line.matches("(cress|clojure)\\..*"))
                .count();
        String counts = loads.size() + " classes, " + own + " of Cress's own, " + read + " kB read";
        // Later JDKs load more classes of their own, and those with an AOT cache read differently.
        boolean isBaseline = Runtime.version().feature() == 17;
        assertTrue(own <= ownClasses && (!isBaseline || loads.size() <= classes && read <= kilobytes), counts);
    }
}
