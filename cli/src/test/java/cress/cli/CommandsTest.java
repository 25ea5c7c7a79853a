package cress.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.TestEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The launcher, the help and the manual each list the commands, and no compiler keeps them in step. */
class CommandsTest {
    private static String text(String path) throws IOException {
        return Files.readString(TestEnvironment.root().resolve(path));
    }

    /** Leaves out the two that are reached by options, such as {@code --help} and {@code -M}. */
    static List<String> commands() throws IOException {
        return Pattern.compile("case \"(\\w+)\" ->")
                .matcher(text("cli/src/main/java/cress/cli/Commands.java"))
                .results()
                .map(found -> found.group(1))
                .filter(name -> !name.equals("help") && !name.equals("clojure"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void isKnownEverywhere(String name) throws IOException {
        assertTrue(Help.of(name).startsWith("Usage: cress " + name), "its help");
        assertTrue(Help.of("help").contains("\n  " + name + " "), "the list in help.txt");
        assertTrue(text("docs/cli.md").contains("`" + name), "the table in docs/cli.md");
        Pattern branch = Pattern.compile("(?m)^  (\\w+ \\| )*" + name + "( \\| \\w+)*\\)");
        assertTrue(branch.matcher(text("bin/cress")).find(), "a branch in bin/cress");
    }
}
