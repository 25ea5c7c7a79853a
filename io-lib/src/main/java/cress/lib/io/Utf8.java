package cress.lib.io;

import cress.lang.ExceptionInfo;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.runtime.base.InputBuffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Converts between strings and UTF-8 bytes, with an error wherever the JDK would put a replacement character. */
public final class Utf8 {
    private static final char REPLACEMENT = '\uFFFD';

    private Utf8() {}

    public static byte[] encode(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                    throw unencodable(text, StandardCharsets.UTF_8, null);
                }
                break;
            }
        }
        return bytes;
    }

    /** A byte-order mark is kept, so that this undoes {@link #encode} exactly. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        int invalid = firstInvalid(text, bytes, 0, bytes.length);
        if (invalid < 0) {
            return text;
        }
        String before = new String(bytes, 0, invalid, StandardCharsets.UTF_8);
        long line = 1L + before.length() - before.replace("\n", "").length();
        int column = before.length() - before.lastIndexOf('\n');
        ByteBuffer sample = InvalidText.around(bytes, invalid, bytes.length);
        throw InvalidText.at(null, StandardCharsets.UTF_8, invalid, line, column, sample);
    }

    /** Decodes the next {@code length} bytes of the window, which make the given line, without consuming them. */
    public static String decodeLine(InputBuffer input, int length, long line, @Nullable String name) {
        byte[] bytes = input.window().array();
        int start = input.window().position();
        String text = new String(bytes, start, length, StandardCharsets.UTF_8);
        int invalid = firstInvalid(text, bytes, start, length);
        if (invalid < 0) {
            return text;
        }
        int column = new String(bytes, start, invalid, StandardCharsets.UTF_8).length() + 1;
        ByteBuffer sample =
                InvalidText.around(bytes, start + invalid, input.window().limit());
        throw InvalidText.at(name, StandardCharsets.UTF_8, input.offset() + invalid, line, column, sample);
    }

    /** How many of the bytes come before the first invalid one, or -1. The text is their lenient decoding. */
    private static int firstInvalid(String text, byte[] bytes, int start, int length) {
        if (text.indexOf(REPLACEMENT) < 0) {
            return -1;
        }
        ByteBuffer window = ByteBuffer.wrap(bytes, start, length);
        CoderResult result = StandardCharsets.UTF_8.newDecoder().decode(window, CharBuffer.allocate(length), true);
        return result.isError() ? window.position() - start : -1;
    }

    /** The error for the first character of {@code text} that {@code charset} lacks. */
    static ExceptionInfo unencodable(String text, Charset charset, @Nullable String name) {
        CharsetEncoder encoder = charset.newEncoder();
        int index = 0;
        int codePoint = text.codePointAt(0);
        while (index < text.length() && encoder.canEncode(Character.toString(text.codePointAt(index)))) {
            index += Character.charCount(codePoint);
            codePoint = index < text.length() ? text.codePointAt(index) : codePoint;
        }
        boolean isHalf = Character.getType(codePoint) == Character.SURROGATE;
        String message = String.format("U+%04X cannot be written as %s", codePoint, charset.name())
                + (isHalf ? ": it is half of a surrogate pair" : "; choose another :encoding");
        return new ExceptionInfo(
                name == null ? message : name + ": " + message, RT.map(Keyword.intern("encoding"), charset.name()));
    }
}
