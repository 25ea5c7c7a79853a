package cress.cli.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnfinishedTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"(a", "1 [2 {", "\"a", "\"a\\\"", "(a ; )", "(a \\)", "(\")\"", "'", "^:a", "#_", "#inst", "@"})
    void waitsForTheRestOfAForm(String text) {
        assertTrue(new Unfinished().append(text + "\n").needsMore());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "; (", "\\(", "\\\"", "\"(\"", "(a)", "a'", "(a]", ")(", "::no/alias", "#=(System/exit 1)"})
    void acceptsWholeOrMalformedText(String text) {
        assertFalse(new Unfinished().append(text + "\n").needsMore());
    }

    @Test
    void indentsWithinTheInnermostBracket() {
        assertEquals(2, new Unfinished().append("(defn f [x]").indentation());
        assertEquals(8, new Unfinished().append("(do\n  (let [x 1").indentation());
        assertEquals(0, new Unfinished().append("(str \"text").indentation());
    }
}
