package cress.lib.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cress.lang.AFn;
import cress.lang.ExceptionInfo;
import cress.lang.IFn;
import cress.lang.Keyword;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random text, arriving in random pieces, against the JDK's reading of the whole. */
class TextPropertyTest {
    private static final String[] PIECES = {
        "a", "word ", "é", "€", "😀", "\n", "\r", "\r\n", "\u000b", "\uFFFD", "\u010a"
    };
    private static final String[] ENCODINGS = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};

    private final Random random = new Random(20);

    @Test
    void textAndLinesSurviveAnySplitting() throws IOException {
        for (int round = 0; round < 300; round++) {
            String text = "x" + randomText(60);
            String encoding = ENCODINGS[round % 2 == 0 ? 0 : random.nextInt(ENCODINGS.length)];
            byte[] bytes = (round % 2 == 0 ? text : "\uFEFF" + text).getBytes(encoding);
            assertEquals(text, Sources.readText(inPieces(bytes), null));
            assertEquals(text.lines().toList(), lines(inPieces(bytes)));
        }
    }

    @Test
    void aLineMayBeLongerThanTheBuffer() throws IOException {
        String text = "é".repeat(400_000) + "\r\nend";
        assertEquals(text.lines().toList(), lines(new ByteArrayInputStream(Utf8.encode(text))));
    }

    @Test
    void anInvalidByteIsPlacedExactly() throws IOException {
        for (int round = 0; round < 100; round++) {
            String before = "x" + randomText(round * 100) + "x";
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            content.write(Utf8.encode(before));
            content.write(new byte[] {-1, 'z'});
            byte[] bytes = content.toByteArray();
            List<String> lines = before.lines().toList();
            List<Long> place = List.of(
                    bytes.length - 2L,
                    (long) lines.size(),
                    lines.get(lines.size() - 1).length() + 1L);
            assertEquals(place, placeOf(assertThrows(ExceptionInfo.class, () -> Sources.readText(bytes, null))));
            assertEquals(place, placeOf(assertThrows(ExceptionInfo.class, () -> lines(inPieces(bytes)))));
        }
    }

    private static List<Object> placeOf(ExceptionInfo error) {
        return List.of("offset", "line", "column").stream()
                .map(key -> error.getData().valAt(Keyword.intern(key)))
                .toList();
    }

    private String randomText(int maxPieces) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(maxPieces + 1); left > 0; left--) {
            text.append(PIECES[random.nextInt(PIECES.length)]);
        }
        return text.toString();
    }

    private InputStream inPieces(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1 + random.nextInt(20)));
            }
        };
    }

    private static List<Object> lines(InputStream source) throws IOException {
        List<Object> lines = new ArrayList<>();
        IFn collect = new AFn() {
            @Override
            public Object invoke(Object ignored, Object line) {
                return lines.add(line);
            }
        };
        Lines.fold(source, collect, null, null);
        return lines;
    }
}
