package cress.conformance.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.testing.InWorkspace;
import cress.testing.Jars;
import cress.testing.Outcome;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What a user meets around a library: its warnings, its documentation, and a server to explore it from. */
class LibraryToolsTest extends InWorkspace {
    @Test
    void aWrongArityIsWarnedOfOnlyInTheUsersOwnCode() throws IOException {
        String library = "(ns lib) (defn one [x] x) (defn never [] (one))";
        Jars.write(workspace.path("lib.jar"), Map.of("lib.clj", library));
        workspace.write("src/lib.clj", library);
        assertEquals(
                "",
                workspace
                        .cress("eval", "-cp", "lib.jar", "(require 'lib)")
                        .assertSuccess()
                        .err());
        workspace.cress("eval", "-cp", "src", "(require 'lib)").assertErrorContains("`one` takes 1 argument");
    }

    @Test
    void aLibraryThatClojureWouldLoadFromItsClassesHasNoWarnings() throws IOException {
        String source = "(ns lib) (set! *warn-on-reflection* true) (defn size [x] (.size x))";
        Jars.write(workspace.path("source.jar"), Map.of("lib.clj", source));
        Jars.write(workspace.path("both.jar"), Map.of("lib.clj", source, "lib__init.class", ""));
        workspace.cress("eval", "-cp", "source.jar", "(require 'lib)").assertErrorContains("Reflection warning");
        Outcome run = workspace.cress("eval", "-cp", "both.jar", "(require 'lib)");
        assertEquals("", run.assertSuccess().err());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void javadocOpensThePageOfAClass() {
        workspace.write("opener", "#!/bin/sh\necho \"$1\" >> opened\n").toFile().setExecutable(true);
        workspace.cress("eval", """
                (require '[clojure.java.browse :as browse] '[clojure.java.javadoc :as doc])
                (reset! browse/*open-url-script* "./opener")
                (doc/add-remote-javadoc "java." "file:/jdk/")
                (doc/javadoc java.util.Map$Entry)
                (doc/javadoc "text")
                """).assertSuccess();
        assertEquals(
                "file:/jdk/java.base/java/util/Map.Entry.html\nfile:/jdk/java.base/java/lang/String.html\n",
                workspace.read("opened"));
    }

    @Test
    void theSandboxWithholdsSocketServers() {
        workspace.cress("eval", "--sandbox", """
                (require '[clojure.core.server :as server])
                (server/start-server {:name "repl" :port 0 :accept 'clojure.core.server/repl})
                """).assertFailed(1, "starting a socket server");
    }
}
