package cress.cli.repl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A stream whose bytes come in pieces, such as lines, each asked for only when it is needed. */
public abstract class ChunkedInput extends InputStream {
    private ByteBuffer chunk = ByteBuffer.allocate(0);

    /** Waits for more bytes, or returns null at the end of the input. */
    protected abstract byte @Nullable [] nextChunk() throws IOException;

    @Override
    public int read() throws IOException {
        return fill() ? Byte.toUnsignedInt(chunk.get()) : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, chunk.remaining());
        chunk.get(target, offset, count);
        return count;
    }

    @Override
    public int available() {
        return chunk.remaining();
    }

    private boolean fill() throws IOException {
        while (!chunk.hasRemaining()) {
            byte[] bytes = nextChunk();
            if (bytes == null) {
                return false;
            }
            chunk = ByteBuffer.wrap(bytes);
        }
        return true;
    }
}
