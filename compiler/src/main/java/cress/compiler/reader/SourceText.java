package cress.compiler.reader;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Decodes source files: UTF-8, or UTF-16 or UTF-32 where the first bytes show it, with any kind of line ending. */
public final class SourceText {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char REPLACEMENT = '\uFFFD';

    private SourceText() {}

    /**
     * The text of a file, without a byte-order mark and with LF for every line ending.
     *
     * @throws CompileError at the first bytes that are not valid in the file's encoding
     */
    public static String decode(byte[] bytes, String file) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        // The lenient decoder is much the faster, and leaves a mark wherever the strict one would fail.
        if (text.indexOf(REPLACEMENT) >= 0) {
            checkStrictly(bytes, charset, file);
        }
        return normalize(text);
    }

    /** As {@link #decode}, but bad bytes become U+FFFD, so that even a broken file can be shown. */
    public static String decodeLeniently(byte[] bytes) {
        return normalize(new String(bytes, charsetOf(bytes)));
    }

    private static String normalize(String text) {
        String body = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
        return body.indexOf('\r') < 0 ? body : body.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Without a byte-order mark, the zero bytes of the first character tell: source starts with ASCII. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        boolean mayBeWide = bytes.length % 4 == 0;
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return mayBeWide && bytes[2] == 0 && bytes[3] == 0
                    ? Charset.forName("UTF-32LE")
                    : StandardCharsets.UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return first == 0 && mayBeWide ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_8;
    }

    private static void checkStrictly(byte[] bytes, Charset charset, String file) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(input, output, true);
        if (!result.isError()) {
            return;
        }
        String before = normalize(output.flip().toString());
        int line = 1;
        for (int i = before.indexOf('\n'); i >= 0; i = before.indexOf('\n', i + 1)) {
            line++;
        }
        int column = before.length() - before.lastIndexOf('\n');
        String hex =
                Integer.toHexString(0x100 | (input.get() & 0xFF)).substring(1).toUpperCase(Locale.ROOT);
        throw new CompileError(
                Phase.READ_SOURCE,
                new Span(file, line, column, line, column + 1),
                "the byte 0x" + hex + " is not valid " + charset.name() + " here",
                "save the file as UTF-8",
                null);
    }
}
