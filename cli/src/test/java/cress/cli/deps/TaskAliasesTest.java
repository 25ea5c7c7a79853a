package cress.cli.deps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskAliasesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ["trampoline" "run" "-m" "x"]           | run [-m, x, more] []
            ["do" "check," "test" ":a"]             | check [] []; test [:a, more] []
            ["do" ["run" "a,"] "check" "," "b"]     | run [a,] []; check [] []; test [:b, more] []
            ["with-profile" "+x,-dev" "b"]          | test [:b, more] [x, -dev]
            ["with-profile" "x:+y" "test"]          | test [more] [-default, x]; test [more] [y]
            ["with-profile" "+x" "a"]               | a [more] [x]
            """)
    void anAliasComesToPlainTasks(String alias, String expected) {
        String declared = "{\"a\" " + alias + " \"b\" [\"test\" \":b\"]}";
        TaskAliases aliases = TaskAliases.of(new Basis.Defaults("", "", "", "", "", List.of(), "", declared));
        assertEquals(
                expected,
                aliases.expand(List.of("a", "more")).stream()
                        .map(task -> task.name() + " " + task.arguments() + " " + task.profiles())
                        .collect(Collectors.joining("; ")));
    }
}
