package cress.compiler.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cress.compiler.diagnostic.CompileError;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
    private static final String CLEAN = "(println \"é😀\n\uFFFD\")\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyEncodingAndLineEndingGivesTheCleanText(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String ending : List.of("\n", "\r\n", "\r")) {
                byte[] bytes = (mark + CLEAN.replace("\n", ending)).getBytes(Charset.forName(encoding));
                assertEquals(CLEAN, SourceText.decode(bytes, "a.clj"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1", "12"})
    void tinyFilesAreUtf8(String text) {
        assertEquals(text, SourceText.decode(text.getBytes(UTF_8), "a.clj"));
    }

    @Test
    void aLegacyEncodingIsRefusedAtItsFirstByte() {
        byte[] bytes = "(a\r\n \"café\")".getBytes(ISO_8859_1);
        CompileError error = assertThrows(CompileError.class, () -> SourceText.decode(bytes, "a.clj"));
        assertEquals("a.clj:2:6: the byte 0xE9 is not valid UTF-8 here", error.getMessage());
    }
}
