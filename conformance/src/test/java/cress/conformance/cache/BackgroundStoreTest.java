package cress.conformance.cache;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Entries are written while the program goes on, and nothing that it does meanwhile loses or spoils one. */
class BackgroundStoreTest {
    private CachedProject project;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new CachedProject(folder);
    }

    @Test
    void anotherThreadWritesThemAndAnExitWaitsForIt() {
        String functions = IntStream.range(0, 300)
                .mapToObj(n -> "(defn f" + n + " [xs] (for [x xs] (+ x " + n + ")))")
                .collect(Collectors.joining("\n"));
        project.write("late.clj", "(ns late) (defn f [] 1)");
        project.write("main.clj", "(ns main)\n" + functions + """

                (defn -main []
                  (prn (some? (some #{"cress-store"} (map #(.getName %) (keys (Thread/getAllStackTraces))))))
                  (.addShutdownHook (Runtime/getRuntime) (Thread. (bound-fn [] (require 'late))))
                  (System/exit 0))""");
        project.expect("true", "main", "late");
        project.expect("false");
    }

    @Test
    void aNamespaceThatIsRemovedStaysSo() {
        project.write("lib.clj", "(ns lib) (defn f [] 1) (in-ns 'main) (remove-ns 'lib) :end");
        project.write("main.clj", """
                (ns main)
                (load "lib")
                (defn -main [] (cress.compiler.loader.Session/awaitEntries) (prn (find-ns 'lib)))""");
        project.expect("nil", "main", "lib");
        project.expect("nil");
    }

    @Test
    void aDateIsStoredAsItWasWritten() {
        project.write("main.clj", """
                (ns main)
                (defn epoch [] #inst "1970")
                (defn -main [] (prn (.getTime (epoch))) (.setTime (epoch) 5))""");
        project.expect("0", "main");
        project.expect("0");
    }

    @Test
    void aFileWhoseLastFormFailedKeepsItsLinks() {
        project.write("lib.clj", "(ns lib) (defn twice [x] (* 2 x))");
        project.write("main.clj", """
                (ns main (:require lib))
                (defn -main [] (prn (lib/twice 2)))
                (slurp "needed.txt")""");
        assertTrue(project.workspace.cress("run", "-cp", "src", "-m", "main").status() != 0);
        project.workspace.write("needed.txt", "");
        project.expect("4");
    }
}
