package cress.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFileTest {
    private static final Path PATH = Path.of("sums.cases");

    @Test
    void readsFormsExpectationsAndLines() {
        CaseFile file = CaseFile.parse(PATH, "(+ 1\n 2)\n;=> 3\n\n;; eval only\n1\n;=> 1\n\n(/ 1 0)\n;!> Exception");
        Case sum = new Case(1, "(+ 1\n 2)", ";=> 3", false);
        assertEquals(
                List.of(sum, new Case(6, "1", ";=> 1", true), new Case(9, "(/ 1 0)", ";!> Exception", false)),
                file.cases());
        assertEquals(List.of(sum), file.withOnlyNamespaceCases().cases());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(+ 1 2)", ";=> 3", "1\n;=> 1\n2\n;=> 2"})
    void refusesAMalformedCaseByItsLine(String text) {
        Exception error = assertThrows(IllegalArgumentException.class, () -> CaseFile.parse(PATH, "\n" + text));
        assertTrue(error.getMessage().startsWith("sums.cases:2:"), error.getMessage());
    }
}
