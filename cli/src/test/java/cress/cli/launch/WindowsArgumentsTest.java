package cress.cli.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsArgumentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two words     | "two words"
            (prn "a")     | "(prn \\"a\\")"
            C:\\my src\\  | "C:\\my src\\\\"
            "a\\"b"       | "\\"a\\\\\\"b\\""
            """, quoteCharacter = '\'')
    void anArgumentIsQuotedAsWindowsProgramsSplitIt(String argument, String quoted) {
        assertEquals(quoted, WindowsArguments.quote(argument));
    }
}
