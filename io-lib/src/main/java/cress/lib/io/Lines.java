package cress.lib.io;

import cress.lang.IFn;
import cress.lang.Reduced;
import cress.runtime.base.InputBuffer;
import cress.runtime.io.Opener;
import cress.runtime.process.StandardInput;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads a source line by line. LF, CRLF and CR each end a line. */
public final class Lines {
    private static final int BUFFER_SIZE = 256 * 1024;
    private static final long EACH_BYTE = 0x0101010101010101L;

    private final InputBuffer input;
    private final @Nullable String name;
    private final int maxLength;
    private long lineNumber;
    private boolean followsCarriageReturn;

    private Lines(InputBuffer input, @Nullable String name, int maxLength) {
        this.input = input;
        this.maxLength = maxLength;
        this.name = name;
    }

    /** Reduces the lines with {@code step}, stopping at a reduced value. */
    public static @Nullable Object fold(
            @Nullable Object source, IFn step, @Nullable Object initial, @Nullable Object options) throws IOException {
        Charset requested = Options.charset(options);
        CodingErrorAction onError = Options.onError(options);
        int maxLength = Opener.maxLength(options);
        String name = Sources.name(source);
        if (!(source instanceof StandardInput) && CressOpener.INSTANCE.suppliesText(source)) {
            try (Reader text = Sources.reader(source, options)) {
                return foldText(new TextLines(text, name, maxLength), step, initial);
            }
        }
        try (InputBuffer bytes = new InputBuffer(Sources.inputStream(source, options), BUFFER_SIZE)) {
            Charset charset = ByteOrderMark.consume(bytes, requested);
            if (charset.equals(StandardCharsets.UTF_8) && onError == CodingErrorAction.REPORT) {
                return new Lines(bytes, name, maxLength).foldUtf8(step, initial);
            }
            Reader text = new StrictReader(bytes, charset, onError, name);
            return foldText(new TextLines(text, name, maxLength), step, initial);
        }
    }

    private static @Nullable Object foldText(TextLines lines, IFn step, @Nullable Object initial) throws IOException {
        Object result = initial;
        for (String line = lines.next(); line != null; line = lines.next()) {
            result = step.invoke(result, line);
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
        return result;
    }

    /** UTF-8 is split while it is still bytes, so that each line is copied once, straight into its string. */
    private @Nullable Object foldUtf8(IFn step, @Nullable Object initial) throws IOException {
        Object result = initial;
        for (String line = next(); line != null; line = next()) {
            result = step.invoke(result, line);
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
        return result;
    }

    private @Nullable String next() throws IOException {
        if (followsCarriageReturn) {
            skipLineFeed();
        }
        ByteBuffer window = input.window();
        int end = findLineEnd(window, window.position());
        if (end == window.limit()) {
            end = fetchLineEnd();
            window = input.window();
            if (!window.hasRemaining()) {
                return null;
            }
        }
        if (end - window.position() > maxLength) {
            throw TextLines.tooLong(name, lineNumber + 1, maxLength);
        }
        String line = Utf8.decodeLine(input, end - window.position(), ++lineNumber, name);
        followsCarriageReturn = end < window.limit() && window.get(end) == '\r';
        window.position(Math.min(end + 1, window.limit()));
        return line;
    }

    private void skipLineFeed() throws IOException {
        followsCarriageReturn = false;
        if (input.require(1) && input.window().get(input.window().position()) == '\n') {
            input.window().get();
        }
    }

    /** Fetches until the window holds a line ending, too much or the rest of the input, and returns where the line ends. */
    private int fetchLineEnd() throws IOException {
        int scanned = input.window().remaining();
        while (scanned <= maxLength && input.fill()) {
            ByteBuffer window = input.window();
            int end = findLineEnd(window, window.position() + scanned);
            if (end < window.limit()) {
                return end;
            }
            scanned = window.remaining();
        }
        return input.window().limit();
    }

    /** The index of the first CR or LF from {@code start} on, else the limit. Tests eight bytes at a time. */
    private static int findLineEnd(ByteBuffer window, int start) {
        int limit = window.limit();
        int index = start;
        for (; index <= limit - Long.BYTES; index += Long.BYTES) {
            long word = Long.reverseBytes(window.getLong(index));
            long found = zeroBytes(word ^ (EACH_BYTE * '\n')) | zeroBytes(word ^ (EACH_BYTE * '\r'));
            if (found != 0) {
                return index + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
        while (index < limit && window.get(index) != '\n' && window.get(index) != '\r') {
            index++;
        }
        return index;
    }

    /** Sets the top bit of the lowest zero byte of {@code word}, and of no byte below it. */
    private static long zeroBytes(long word) {
        return (word - EACH_BYTE) & ~word & (EACH_BYTE << 7);
    }
}
