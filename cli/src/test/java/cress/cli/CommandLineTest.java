package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.InWorkspace;
import cress.testing.Jars;
import cress.testing.Outcome;
import cress.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands' arguments, help and exit statuses. */
class CommandLineTest extends InWorkspace {
    @Test
    void everyListedCommandHasHelp() {
        String overview = workspace.cress("--help").assertSuccess().out();
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(overview)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertTrue(commands.containsAll(List.of("run", "eval", "jar", "version")), overview);
        for (String command : commands) {
            String help = workspace.cress(command, "--help").assertSuccess().out();
            assertTrue(help.startsWith("Usage: cress " + command), help);
            assertFalse(help.contains("{program-options}"), help);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rnu                                | no command or file named `rnu`
            run                                | expected a file to run
            run --fast a.clj                   | unknown option `--fast`
            run -cp                            | expected a value after -cp
            run --allow fs-read a.clj          | only with --sandbox
            run --sandbox --allow all a.clj    | not `all`
            run -A a.clj                       | -A:name
            run -cp src -A:dev a.clj           | cannot be combined
            eval (+ 1 2)                       | put it in quotes
            jar -m app                         | expected -o FILE
            cache                              | expected info or clean
            new 9lives                         | begin with a letter
            """)
    void wrongUsageExitsWith2(String commandLine, String message) {
        Outcome outcome = workspace.cress(commandLine.split(" ")).assertFailed(2, message, "--help");
        assertEquals("", outcome.out());
    }

    @Test
    void evalPrintsEachValueThatIsNotNil() {
        workspace.cress("eval", "(+ 1 2) nil \"a\"").assertPrinted("3\n\"a\"\n");
        workspace.cress("eval", "-1").assertPrinted("-1\n");
    }

    @Test
    void allAfterTheScriptOrNamespaceIsTheProgramsOwn() {
        workspace.write("args.clj", "(prn *command-line-args*)");
        workspace.write("src/my/app.clj", "(ns my.app) (defn -main [& args] (prn args))");
        String printed = "(\"--help\" \"a b\" \"\")\n";
        workspace.cress("run", "args.clj", "--help", "a b", "").assertPrinted(printed);
        workspace.cress("--no-cache", "args.clj", "--help", "a b", "").assertPrinted(printed);
        workspace.cress("run", "-m", "my.app", "--help", "a b", "").assertPrinted(printed);
    }

    @Test
    void aDashRunsStandardInput() {
        workspace.input("(prn (str *ns*))").cress("run", "-").assertPrinted("\"user\"\n");
    }

    @Test
    void aFailingOrMissingProgramExitsWith1() {
        workspace.cress("eval", "(/ 1 0)").assertFailed(1, "Divide by zero");
        workspace.cress("run", "absent.clj").assertFailed(1, "absent.clj");
    }

    @Test
    void theClassPathTakesFoldersJarsAndWildcards() throws IOException {
        workspace.write("code/one.clj", "(ns one) (def n 1)");
        Jars.write(workspace.path("lib/two.jar"), Map.of("two.clj", "(ns two) (def n 2)"));
        workspace
                .cress("eval", "-cp", "code" + File.pathSeparator + "lib/*", "(require 'one 'two) (+ one/n two/n)")
                .assertPrinted("3\n");
    }

    @Test
    void programsDoNotSeeTheCommandLinesLibraries() {
        String lookUp = "(for [name [\"org.jline.reader.LineReader\" \"org.eclipse.aether.RepositorySystem\"]]"
                + " (try (Class/forName name) (catch ClassNotFoundException _ :hidden)))";
        workspace.cress("eval", lookUp).assertPrinted("(:hidden :hidden)\n");
    }

    @Test
    void theSandboxGrantsOnlyWhatIsAllowed() {
        workspace.write("note.txt", "hi");
        workspace.cress("eval", "--sandbox", "(slurp \"note.txt\")").assertFailed(1, "FS_READ");
        workspace
                .cress("eval", "--sandbox", "--allow=fs-read", "(slurp \"note.txt\")")
                .assertPrinted("\"hi\"\n");
    }

    @Test
    void cacheInfoCountsEntriesAndCleanRemovesThem() {
        workspace.write("one.clj", "(defn one [] 1) (prn (one))");
        workspace.cress("one.clj").assertPrinted("1\n");
        String info = workspace.cress("cache", "info").assertSuccess().out();
        assertTrue(info.contains(workspace.cacheFolder().toString()) && info.contains("Entries: 1\n"), info);
        workspace.cress("cache", "clean").assertSuccess();
        assertTrue(workspace.cress("cache", "info").out().contains("Entries: 0\n"));
    }

    @Test
    void aNewProjectRunsAndPassesItsTests() {
        workspace.cress("new", "acme.price-list").assertSuccess();
        Workspace project = new Workspace(workspace.path("acme.price-list"));
        project.cress("run", "-m", "acme.price-list.core", "you").assertPrinted("Hello, you!\n");
        String test = "(require 'clojure.test 'acme.price-list.core-test)"
                + "(clojure.test/run-tests 'acme.price-list.core-test)";
        String report = project.cress("eval", "-A:test", test).assertSuccess().out();
        assertTrue(report.contains(":pass 2, :fail 0, :error 0"), report);
    }

    @Test
    void newLeavesAnExistingFolderAlone() {
        workspace.write("shop/deps.edn", "mine");
        workspace.cress("new", "shop").assertFailed(1, "already exists");
        assertEquals("mine", workspace.read("shop/deps.edn"));
    }
}
