package cress.lib.json;

import com.fasterxml.jackson.core.io.NumberOutput;
import cress.runtime.jit.OutOfLine;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of one write: its tokens, separators and indentation. Jackson's generator does not serve, since it is slow
 * with the separators and the escapes that are the default here.
 */
final class JsonText {
    private static final int FIRST_CAPACITY = 256;
    private static final int FULL_CAPACITY = 8192;
    private static final int LONGEST_LONG = 20;
    private static final int LONGEST_ESCAPE = 6;

    /** A string is escaped in pieces of this length, so that room is checked once for each. */
    private static final int PIECE_LENGTH = 32;

    private static final char LAST_ASCII = 127;
    private static final String HEX_DIGITS = "0123456789abcdef";

    private final @Nullable Writer sink;
    private final @Nullable String indent;
    private final String itemSeparator;
    private final String keySeparator;
    private final char highestPlain;
    private final List<String> kept = new ArrayList<>();
    private char[] buffer = new char[FIRST_CAPACITY];
    private int length;

    /** Without a sink, the text is kept for {@link #whole}. */
    JsonText(WriteOptions options, @Nullable Writer sink) {
        this.sink = sink;
        this.indent = options.indent();
        this.itemSeparator = options.itemSeparator();
        this.keySeparator = options.keySeparator();
        this.highestPlain = options.escapesNonAscii() ? LAST_ASCII : Character.MAX_VALUE;
    }

    void open(char bracket) throws IOException {
        append(bracket);
    }

    /** Starts a member of a collection that is {@code depth} levels deep. */
    void beforeMember(boolean isFirst, int depth) throws IOException {
        if (!isFirst) {
            literal(itemSeparator);
        }
        startLine(depth);
    }

    /** An empty collection stays on its line. */
    void close(char bracket, boolean isEmpty, int depth) throws IOException {
        if (!isEmpty) {
            startLine(depth);
        }
        append(bracket);
    }

    private void startLine(int depth) throws IOException {
        if (indent != null) {
            append('\n');
            for (int i = 0; i < depth; i++) {
                literal(indent);
            }
        }
    }

    void name(String name) throws IOException {
        string(name);
        literal(keySeparator);
    }

    @OutOfLine
    void literal(String text) throws IOException {
        reserve(text.length());
        if (text.length() == 2) {
            // The usual separators, for which a bulk copy costs more than it saves.
            buffer[length] = text.charAt(0);
            buffer[length + 1] = text.charAt(1);
        } else {
            text.getChars(0, text.length(), buffer, length);
        }
        length += text.length();
    }

    @OutOfLine
    void number(long number) throws IOException {
        reserve(LONGEST_LONG);
        length = NumberOutput.outputLong(number, buffer, length);
    }

    /** Before JDK 19, Java's own conversion is slower, and not always the shortest. */
    @OutOfLine
    void number(double number) throws IOException {
        literal(NumberOutput.toString(number, true));
    }

    @OutOfLine
    void number(float number) throws IOException {
        literal(NumberOutput.toString(number, true));
    }

    @OutOfLine
    void string(String text) throws IOException {
        append('"');
        int start = 0;
        for (; text.length() - start > PIECE_LENGTH; start += PIECE_LENGTH) {
            appendEscaped(text, start, start + PIECE_LENGTH);
        }
        appendEscaped(text, start, text.length());
        append('"');
    }

    private void appendEscaped(String text, int start, int end) throws IOException {
        reserve(PIECE_LENGTH * LONGEST_ESCAPE);
        char[] target = buffer;
        int at = length;
        for (int i = start; i != end; i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\' || c > highestPlain) {
                at = escape(c, target, at);
            } else {
                target[at++] = c;
            }
        }
        length = at;
    }

    @OutOfLine
    private static int escape(char c, char[] target, int start) {
        char letter = switch (c) {
            case '"', '\\' -> c;
            case '\n' -> 'n';
            case '\r' -> 'r';
            case '\t' -> 't';
            case '\b' -> 'b';
            case '\f' -> 'f';
            default -> 'u';
        };
        int at = start;
        target[at++] = '\\';
        target[at++] = letter;
        for (int shift = Character.SIZE - 4; letter == 'u' && shift >= 0; shift -= 4) {
            target[at++] = HEX_DIGITS.charAt(c >> shift & 0xf);
        }
        return at;
    }

    private void append(char c) throws IOException {
        reserve(1);
        buffer[length++] = c;
    }

    private void reserve(int count) throws IOException {
        if (buffer.length - length < count) {
            makeRoom(count);
        }
    }

    /** The buffer grows before it is first emptied, so that a short value which fails writes nothing. */
    @OutOfLine
    private void makeRoom(int count) throws IOException {
        if (buffer.length >= FULL_CAPACITY) {
            flush();
        }
        if (buffer.length - length < count) {
            buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, length + count));
        }
    }

    void flush() throws IOException {
        if (sink == null) {
            kept.add(new String(buffer, 0, length));
        } else {
            sink.write(buffer, 0, length);
        }
        length = 0;
    }

    String whole() throws IOException {
        flush();
        return kept.size() == 1 ? kept.get(0) : String.join("", kept);
    }
}
