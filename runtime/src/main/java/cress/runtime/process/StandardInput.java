package cress.runtime.process;

import cress.lang.LineNumberingPushbackReader;
import cress.runtime.base.InputBuffer;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/**
 * The root of {@code *in*}, which shares its buffer with readers of bytes. It decodes no further than the end of the
 * current line, so that what follows, binary or not, is still there for them.
 */
public final class StandardInput extends LineNumberingPushbackReader {
    private final LineDecoder decoder;

    public StandardInput(InputStream source) {
        this(new LineDecoder(new InputBuffer(source, 1 << 16)));
    }

    private StandardInput(LineDecoder decoder) {
        super(decoder);
        this.decoder = decoder;
    }

    /** The bytes that have not been read as text. Ask again after each use of this reader. */
    public InputBuffer bytes() throws IOException {
        if (decoder.isAhead) {
            StringBuilder unread = new StringBuilder();
            decoder.isPaused = true;
            for (int c = read(); c >= 0; c = read()) {
                unread.append((char) c);
            }
            decoder.isPaused = false;
            decoder.isAhead = false;
            decoder.bytes.unread(unread.toString().getBytes(StandardCharsets.UTF_8));
        }
        return decoder.bytes;
    }

    private static final class LineDecoder extends Reader {
        private final InputBuffer bytes;
        private final CharsetDecoder utf8 =
                StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

        /** Whether the readers above may hold text that the program has not seen. */
        private boolean isAhead;

        /** While paused it reports the end of input, so that the readers above can be emptied. */
        private boolean isPaused;

        LineDecoder(InputBuffer bytes) {
            this.bytes = bytes;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            if (isPaused) {
                return -1;
            }
            isAhead = true;
            CharBuffer text = CharBuffer.wrap(target, offset, length);
            boolean atEnd = false;
            while (decodeLine(text, atEnd).isUnderflow() && text.position() == offset) {
                if (atEnd) {
                    return -1;
                }
                atEnd = !bytes.fill();
            }
            return text.position() - offset;
        }

        private CoderResult decodeLine(CharBuffer text, boolean atEnd) {
            ByteBuffer window = bytes.window();
            byte[] array = window.array();
            int limit = window.limit();
            int end = window.position();
            while (end < limit && array[end] != '\n') {
                end++;
            }
            CoderResult result = utf8.reset().decode(window.limit(Math.min(end + 1, limit)), text, atEnd);
            window.limit(limit);
            return result;
        }

        @Override
        public boolean ready() throws IOException {
            return bytes.available() > 0;
        }

        @Override
        public void close() throws IOException {
            bytes.close();
        }
    }
}
