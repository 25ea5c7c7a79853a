package cress.cli.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cress.runtime.base.Stopping;
import cress.testing.InWorkspace;
import cress.testing.Outcome;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code cress repl}, on a pipe and on a terminal. */
class ReplTest extends InWorkspace {
    @Test
    void pipedInputPrintsEachValueAndNeverLoadsJline() {
        workspace.write("src/user.clj", "(def from-file :loaded)");
        workspace.javaOption("-Xlog:class+load:file=classes.log").input("""
                (+ 1
                   2) :two
                [*1 *2 *repl* from-file]
                (read-line)
                for the program
                (set! *print-length* 2)
                (range)
                1 (defn twice [x]
                  (* 2 x))
                (source twice)
                (ns other (:require [clojure.string :as text]))
                [::text/key #?(:cljs 0 :clj "é")]
                (do (future @(promise)) (str *ns*))
                """);
        workspace.cress().assertPrinted("""
                3
                :two
                [:two 3 true :loaded]
                "for the program"
                2
                (0 1 ...)
                1
                #'user/twice
                (defn twice [x]
                  (* 2 x))
                nil
                nil
                [:clojure.string/key "é"]
                "other"
                """);
        String loaded = workspace.read("classes.log");
        assertTrue(loaded.contains("cress.cli.repl.Repl"));
        assertFalse(loaded.contains("jline"));
    }

    @Test
    void anErrorQuotesItsSourceAndKeepsTheRepl() {
        workspace.input("""
                (defn fail [] (throw (ex-info "no stock" {:item 7})))
                (fail) (ex-data *e)
                (foo ] :skipped
                (doc inc)
                (+ 1
                """);
        Outcome outcome = workspace.cress("repl");
        assertEquals(0, outcome.status());
        assertTrue(outcome.out().startsWith("#'user/fail\n{:item 7}\n-----"), outcome::toString);
        assertTrue(outcome.out().contains("clojure.core/inc\n([x])"), outcome::toString);
        outcome.assertErrorContains(
                "<repl-1>:1:15: error: no stock\n1 | (defn fail []", "unmatched delimiter", "is never closed");
    }

    @ParameterizedTest(name = "compiled with polls: {0}")
    @ValueSource(booleans = {false, true})
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void interruptStopsAnyEvaluationAndKeepsTheRepl(boolean polls) throws IOException {
        assumeTrue(polls || Runtime.version().feature() < 20, "this Java cannot stop a thread");
        workspace.javaOption("-D" + Stopping.PROPERTY + "=" + polls);
        try (Dialogue repl = new Dialogue(workspace.builder(workspace.cressCommand("repl", "--plain")))) {
            repl.await("user=> ");
            repl.type("(ns work) (defn slow [n] (if (< n 2) n (+ (slow (- n 1)) (slow (- n 2))))) :kept\n");
            List<String> endless = List.of(
                    "(loop [] (recur))",
                    "(slow 90)",
                    "(count (repeat 1))",
                    "(reduce max (range))",
                    "(reduce max (cycle [1]))",
                    "(reduce max (range 1e18))",
                    "@(promise)",
                    "(read-line)");
            for (String form : endless) {
                repl.type("(try (println :started) " + form + " (finally (println :cleaned))) :skipped\n");
                repl.await(":started");
                workspace.run("sh", "-c", "kill -INT " + repl.pid()).assertSuccess();
                assertEquals("\n:cleaned\n\nInterrupted.\nwork=> ", repl.await("work=> "), form);
            }
            repl.type("[*1 (slow 10)]\n");
            assertEquals("[:kept 55]\nwork=> ", repl.await("work=> "));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTerminalHasEditingCompletionHistoryAndCtrlC() throws IOException {
        assumeTrue(workspace.run("sh", "-c", "command -v script").status() == 0, "script(1) provides the terminal");
        workspace.env("TERM", "xterm").env("SHELL", "/bin/sh").env("CRESS_HISTORY", "history");
        String command = workspace.cressCommand().stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "stty cols 100 rows 40; exec ", ""));
        try (Dialogue repl = new Dialogue(workspace.builder(List.of("script", "-qec", command, "/dev/null")))) {
            repl.await("user=> ");
            repl.type("(map-ind\t vector\r\"!!\\n\")\r");
            repl.await("([0 \\!] [1 \\!] [2 \\newline])");
            repl.await("user=> ");
            repl.type("(do (prn (* 6 7)) (loop [] (recur)))\r");
            repl.await("42\r\n");
            repl.type("\u0003");
            repl.await("Interrupted.");
            repl.await("user=> ");
            repl.type("(count *1)\r");
            repl.await("3\r\n");
            repl.await("user=> ");
            // Ctrl-P recalls the last input, Ctrl-E goes to its end, and two Backspaces shorten it.
            repl.type("\u0010\u0005\u007f\u007f2)\r");
            repl.await("3\r\n");
            repl.await("user=> ");
            repl.type("\u0004");
            assertEquals(0, repl.awaitExit());
        }
        String history = workspace.read("history");
        assertTrue(history.contains("(map-indexed vector\\n  \"!!"), history);
        assertTrue(history.contains("(count *2)"), history);
    }
}
