package cress.compiler.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.compiler.diagnostic.Span;
import cress.compiler.report.Diagnostic.Place;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
    @Test
    void colourAddsOnlyEscapeCodes() {
        Diagnostic diagnostic = at(List.of("(f x)"), new Span("a.clj", 1, 4, 1, 5));
        String coloured = diagnostic.render(new Palette(true));
        assertTrue(coloured.contains("\033[1;31merror:\033[0m"), coloured);
        assertEquals(diagnostic.render(new Palette(false)), coloured.replaceAll("\033\\[[0-9;]*m", ""));
    }

    @Test
    void aSpanOverSeveralLinesIsMarkedToTheEndOfItsFirst() {
        assertEquals(
                "a.clj:1:2: error: bad\n1 |  (f\n  |  ^^\nhint: mend it\n",
                at(List.of(" (f", "x)"), new Span("a.clj", 1, 2, 2, 3)).render(new Palette(false)));
    }

    @Test
    void controlCharactersInTheSourceAreNotSentToTheTerminal() {
        assertEquals(
                "a.clj:1:5: error: bad\n1 | \uFFFD[2Jx\n  |     ^\nhint: mend it\n",
                at(List.of("\033[2Jx"), new Span("a.clj", 1, 5, 1, 6)).render(new Palette(false)));
    }

    @Test
    void aSourceThatIsGoneLeavesThePlaceAndTheMessage() {
        assertEquals(
                "a.clj:9:1: error: bad\nhint: mend it\n",
                at(List.of(), new Span("a.clj", 9, 1, 9, 2)).render(new Palette(false)));
    }

    private static Diagnostic at(List<String> lines, Span span) {
        return new Diagnostic(true, new Place(new SourceFile("a.clj", lines), span), "bad", "mend it");
    }
}
