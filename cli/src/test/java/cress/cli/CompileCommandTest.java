package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cress.testing.InWorkspace;
import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompileCommandTest extends InWorkspace {
    @BeforeEach
    void writeProject() {
        workspace.write("src/my/shapes.clj", """
                (ns my.shapes)
                (defprotocol Shape (area [shape]))
                (defrecord Square [side] Shape (area [_] (* side side)))
                """);
        workspace.write("src/my/area_app.clj", """
                (ns my.area-app (:require [my.shapes :as shapes]))
                (defn -main [side] (print (shapes/area (shapes/->Square (parse-long side)))))
                """);
        workspace.write("src/my/other.clj", "(ns my.other) (defn -main [] (print \"other\"))");
    }

    private Outcome runClass(String folder, String mainClass, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of("-cp", TestEnvironment.cressClassPath() + File.pathSeparator + folder, mainClass));
        command.addAll(List.of(arguments));
        return workspace.java(command.toArray(String[]::new));
    }

    @Test
    void everyNamespaceIsCompiledAndRunsWithoutItsSource() {
        Outcome compiled = workspace.cress("compile").assertPrinted("");
        assertEquals("", compiled.err(), "progress is for terminals");
        workspace.delete("src");
        runClass("classes", "my.area_app", "3").assertPrinted("9");
        runClass("classes", "my.other").assertPrinted("other");
        workspace.cress("run", "-cp", "classes", "-m", "my.area-app", "4").assertPrinted("16");
    }

    @Test
    void aNamedNamespaceBringsOnlyWhatItRequires() {
        workspace.cress("compile", "-d", "out", "my.area-app").assertSuccess();
        workspace.delete("src");
        runClass("out", "my.area_app", "3").assertPrinted("9");
        assertFalse(Files.exists(workspace.path("out/my/other.class")));
    }

    @Test
    void anErrorNamesItsPlace() {
        workspace.write("src/my/other.clj", "(ns my.other)\n(defn f [] (nope))");
        workspace.cress("compile").assertFailed(1, "other.clj:2:13", "nope");
    }

    @Test
    void aThreadThatTheProgramStartsDoesNotHoldTheCommand() {
        workspace.write("src/my/other.clj", "(ns my.other) (.start (Thread. (fn [] @(promise))))");
        workspace.cress("compile", "my.other").assertSuccess();
    }
}
