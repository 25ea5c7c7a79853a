package cress.cli.deps;

import static cress.cli.deps.DepsProject.needs;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cress.testing.Jars;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What comes with Clojure: spec, the basis, and adding libraries. */
class RunningProjectTest extends InDepsProject {
    /** Runs the namespace app cold, from the cache, and from a jar. */
    private void assertPrintsInEveryWay(String expected) {
        workspace.cress("run", "-m", "app").assertPrinted(expected);
        workspace.delete("repository");
        String said = workspace
                .cress("run", "--verbose", "-m", "app")
                .assertPrinted(expected)
                .err();
        assertFalse(said.contains("compiled"), said);
        workspace.cress("jar", "-m", "app", "-o", "app.jar").assertSuccess();
        workspace.delete("home");
        workspace.java("-jar", "app.jar").assertPrinted(expected);
    }

    @Test
    void aProgramCanCarryItsDependenciesAndUseSpec() throws IOException {
        project.publish("alpha", "1", needs("beta", "1"));
        project.publish("beta", "1");
        project.declare("");
        workspace.write("src/app.clj", """
                (ns app (:require [clojure.repl.deps :refer [add-lib]] [clojure.spec.alpha :as s]))
                (add-lib 'test/alpha {:mvn/version "1"})
                (require 'beta)
                (defn -main [] (prn beta/version (s/valid? int? 1)))""");
        assertPrintsInEveryWay("\"1\" true\n");
    }

    @Test
    void specYieldsToTheProjectsOwn() throws IOException {
        Jars.write(
                workspace.path("spec.jar"), Map.of("clojure/spec/alpha.clj", "(ns clojure.spec.alpha) (def x :own)"));
        project.declare(":deps {org.clojure/spec.alpha {:local/root \"spec.jar\"}}");
        workspace
                .cress("eval", "(require 'clojure.spec.alpha) clojure.spec.alpha/x")
                .assertPrinted(":own\n");
    }

    @Test
    void theBasisFollowsWhatTheReplAdds() throws IOException {
        project.publish("alpha", "1", needs("common", "2"));
        project.publish("beta", "1");
        project.publish("common", "1");
        project.declare("""
                :deps {test/common {:mvn/version "1"}}
                :aliases {:dev {:note #odd 1} :more {:extra-deps {test/beta {:mvn/version "1"}}}}""");
        workspace.input("""
                (require '[clojure.java.basis :as basis])
                (set! *print-length* 3)
                (:argmap (basis/initial-basis))
                (add-libs '{test/alpha {:mvn/version "1"} test/common {:mvn/version "2"}})
                (add-lib 'test/alpha {:mvn/version "1"})
                (sync-deps :aliases [:more])
                (do (require 'beta 'common) [beta/version common/version])
                (map #(count (:classpath-roots %)) [(basis/initial-basis) (basis/current-basis)])
                (add-lib 'test/absent {:mvn/version "1"})""");
        workspace
                .cress("-A:dev")
                .assertErrorContains("cannot get test/absent 1")
                .assertPrinted("""
                nil
                3
                {:note #odd 1}
                [test/alpha]
                nil
                [test/beta]
                ["1" "1"]
                (2 4)
                """);
    }

    @Test
    void theSandboxAddsNothing() {
        workspace.cress("eval", "--sandbox", "--allow", "fs-read", """
                        (require 'clojure.repl.deps) (clojure.repl.deps/add-lib 'a/b {:local/root "."})""").assertFailed(1, "NETWORK");
    }
}
