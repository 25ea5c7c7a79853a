package cress.conformance.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.InWorkspace;
import cress.testing.Outcome;
import cress.testing.Workspace;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a Cress process treats its streams, and when it ends. */
class ProcessBehaviourTest extends InWorkspace {
    @Test
    @EnabledOnOs(OS.LINUX)
    void textIsUtf8InTheCLocale() {
        workspace.write(
                "echo.clj",
                "(println \"é\" (count (read-line)) (first *command-line-args*))"
                        + "(binding [*out* *err*] (println \"ü\")) (.println System/out \"ß\")");
        workspace.env("LC_ALL", "C").input("日本\n");
        // The argument comes from a file, since this JVM may itself be unable to pass it.
        workspace.write("argument", "λ");
        List<String> command = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" \"$(cat argument)\"", "sh"));
        command.addAll(workspace.cressCommand("run", "echo.clj"));
        workspace.run(command).assertPrinted("é 2 λ\nß\n").assertErrorContains("ü");
    }

    @Test
    void anEndlessPrinterEndsQuietlyWhenItsPipeCloses() throws IOException {
        Process process = workspace
                .builder(workspace.cressCommand("eval", "(doseq [n (range)] (println n))"))
                .redirectError(workspace.path("errors").toFile())
                .start();
        try (BufferedReader output = process.inputReader()) {
            assertEquals("0", output.readLine());
        }
        assertEquals(141, Workspace.await(process));
        assertEquals("", workspace.read("errors"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outputThatCannotBeWrittenIsAFailure() throws IOException {
        Process process = workspace
                .builder(workspace.cressCommand("eval", "1"))
                .redirectOutput(new File("/dev/full"))
                .redirectError(workspace.path("errors").toFile())
                .start();
        assertEquals(1, Workspace.await(process));
        assertTrue(workspace.read("errors").contains("cannot write to standard output"));
    }

    @ParameterizedTest
    @CsvSource({"nil, 0", "(System/exit 3), 3", "(/ 1 0), 1"})
    void outputIsFlushedHoweverTheProgramEnds(String ending, int status) {
        Outcome outcome = workspace.cress("eval", "(print \"unfinished\")" + ending);
        assertEquals(status, outcome.status(), outcome::toString);
        assertEquals("unfinished", outcome.out());
    }

    @Test
    void runningWorkHoldsTheProcess() {
        workspace.write("late.clj", """
                (let [main (Thread/currentThread)]
                  (future (.join main) (print "after main")))
                """);
        workspace.cress("late.clj").assertPrinted("after main");
    }
}
