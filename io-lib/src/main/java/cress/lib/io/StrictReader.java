package cress.lib.io;

import cress.runtime.base.InputBuffer;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text, honouring and dropping a byte-order mark. On invalid bytes it first delivers all the text before them,
 * then throws an error that says where they are.
 */
public final class StrictReader extends Reader {
    private static final int BUFFER_SIZE = 1 << 14;

    private final InputBuffer input;
    private final Charset fallback;
    private final CodingErrorAction onError;
    private final @Nullable String name;
    private final CharBuffer decoded = CharBuffer.allocate(BUFFER_SIZE).limit(0);
    private @Nullable CharsetDecoder decoder;
    private boolean isAtEnd;
    private long line = 1;
    private long column = 1;
    private char previous;

    /** The name, if any, is that of the source, for messages. */
    public StrictReader(InputStream bytes, Charset fallback, @Nullable String name) {
        this(bytes, fallback, CodingErrorAction.REPORT, name);
    }

    StrictReader(InputStream bytes, Charset fallback, CodingErrorAction onError, @Nullable String name) {
        this.input = bytes instanceof InputBuffer buffer ? buffer : new InputBuffer(bytes, BUFFER_SIZE);
        this.fallback = fallback;
        this.onError = onError;
        this.name = name;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!decoded.hasRemaining() && !decodeMore()) {
            return -1;
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(target, offset, count);
        return count;
    }

    private boolean decodeMore() throws IOException {
        CharsetDecoder active = decoder();
        decoded.clear();
        CoderResult result;
        try {
            result = active.decode(input.window(), decoded, isAtEnd);
            while (result.isUnderflow() && decoded.position() == 0 && !isAtEnd) {
                isAtEnd = !input.fill();
                result = active.decode(input.window(), decoded, isAtEnd);
            }
        } finally {
            decoded.flip();
        }
        if (result.isError() && !decoded.hasRemaining()) {
            ByteBuffer window = input.window();
            ByteBuffer sample = InvalidText.around(window.array(), window.position(), window.limit());
            throw InvalidText.at(name, active.charset(), input.offset(), line, column, sample);
        }
        advancePosition();
        return decoded.hasRemaining();
    }

    private CharsetDecoder decoder() throws IOException {
        if (decoder == null) {
            Charset charset = ByteOrderMark.consume(input, fallback);
            decoder = charset.newDecoder().onMalformedInput(onError).onUnmappableCharacter(onError);
        }
        return decoder;
    }

    /** Searches a copy as a string, since the JDK does that many characters at a time. */
    private void advancePosition() {
        String text = new String(decoded.array(), 0, decoded.limit());
        int lineStart = 0;
        for (int at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
            line++;
            lineStart = at + 1;
        }
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            line += (at == 0 ? previous : text.charAt(at - 1)) == '\r' ? 0 : 1;
            lineStart = Math.max(lineStart, at + 1);
        }
        column = (lineStart == 0 ? column : 1) + text.length() - lineStart;
        previous = text.isEmpty() ? previous : text.charAt(text.length() - 1);
    }

    /** Half a character may be waiting in the window, so only decoded text is sure not to block. */
    @Override
    public boolean ready() throws IOException {
        return decoded.hasRemaining() || input.available() >= Integer.BYTES;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
