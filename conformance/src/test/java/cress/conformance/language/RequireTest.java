package cress.conformance.language;

import cress.testing.InWorkspace;
import cress.testing.Outcome;
import org.junit.jupiter.api.Test;

class RequireTest extends InWorkspace {
    @Test
    void cycleIsShownInFull() {
        workspace.write("src/app/a.clj", "(ns app.a (:require app.b))");
        workspace.write("src/app/b.clj", "(ns app.b (:require app.c))");
        workspace.write("src/app/c.clj", "(ns app.c\n  (:require app.b))");

        run("(require 'app.a)").assertFailed(1, "app/b -> app/c -> app/b", "c.clj:2");
    }

    @Test
    void cycleOfLoadsIsRefused() {
        workspace.write("src/x.clj", "(load \"y\")");
        workspace.write("src/y.clj", "(load \"x\")");

        run("(load \"x\")").assertFailed(1, "x -> y -> x");
    }

    @Test
    void bodyMayRequireALibraryThatRequiresIt() {
        workspace.write("src/host.clj", "(ns host (:require host)) (def base 1) (require 'plugin)");
        workspace.write("src/plugin.clj", "(ns plugin (:require host)) (def more (inc host/base))");

        runTwice("(require 'host) (prn plugin/more)", "2\n");
    }

    @Test
    void reloadAllLoadsEachDependencyOnce() {
        workspace.write("src/top.clj", "(ns top (:require left shared)) (print \"top \")");
        workspace.write("src/left.clj", "(ns left (:require shared)) (print \"left \")");
        workspace.write("src/shared.clj", "(ns shared) (print \"shared \")");

        runTwice("""
                (require 'top) (require 'top) (println)
                (require 'top :reload) (println)
                (require 'top :reload-all) (println)
                """, "shared left top \ntop \nshared left top \n");
    }

    @Test
    void failedLoadIsTriedAgain() {
        workspace.write("src/flaky.clj", "(ns flaky) (assert (System/getProperty \"ready\")) (def value 1)");

        runTwice("""
                (prn (try (require 'flaky) (catch Throwable e :failed)) (find-ns 'flaky))
                (System/setProperty "ready" "yes")
                (prn @(requiring-resolve 'flaky/value))
                """, ":failed nil\n1\n");
    }

    @Test
    void fileThatDeclaresAnotherNamespaceIsNamed() {
        workspace.write("src/my_lib.clj", "(ns my_lib)");

        run("(require '[my-lib :as lib])").assertFailed(1, "`my-lib` does not exist after loading", "(ns my-lib)");
    }

    @Test
    void threadsWaitForTheOneThatIsLoading() {
        workspace.write(
                "src/slow.clj", "(ns slow) (declare value) (println \"loading\") (Thread/sleep 200) (def value 7)");

        runTwice("""
                (let [by-require #(do (require 'slow) @(resolve 'slow/value))
                      by-resolve #(deref (requiring-resolve 'slow/value))]
                  (prn (mapv deref (mapv future-call [by-require by-resolve by-require by-resolve]))))
                (shutdown-agents)
                """, "loading\n[7 7 7 7]\n");
    }

    @Test
    void cycleAcrossThreadsFailsInsteadOfHanging() {
        workspace.write("src/gate.clj", """
                (ns gate)
                (def latch (java.util.concurrent.CountDownLatch. 2))
                (defn pass [] (.countDown latch) (.await latch))
                """);
        workspace.write("src/ping.clj", "(gate/pass) (ns ping (:require pong))");
        workspace.write("src/pong.clj", "(gate/pass) (ns pong (:require ping))");

        run("""
                (require 'gate)
                (defn outcome [lib]
                  (try (require lib)
                       (catch Exception e (some #(re-find #"Cyclic" (str %)) (take 5 (iterate ex-cause e))))))
                (prn (mapv deref [(future (outcome 'ping)) (future (outcome 'pong))]))
                (shutdown-agents)
                """).assertPrinted("[\"Cyclic\" \"Cyclic\"]\n");
    }

    @Test
    void loadMayWaitForAFutureThatRequires() {
        workspace.write("src/starter.clj", "(ns starter) (def base 1) (def result @(future (require 'worker) :done))");
        workspace.write("src/worker.clj", "(ns worker (:require starter))");

        runTwice("(require 'starter) (prn starter/result) (shutdown-agents)", ":done\n");
    }

    private Outcome run(String script) {
        workspace.write("script.clj", script);
        return workspace.cress("run", "script.clj");
    }

    /** The second run is served from the cache. */
    private void runTwice(String script, String expected) {
        run(script).assertPrinted(expected);
        run(script).assertPrinted(expected);
    }
}
