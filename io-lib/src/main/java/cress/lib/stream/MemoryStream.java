package cress.lib.stream;

import cress.runtime.base.InputBuffer;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** A stream over bytes in memory. Writing appends, whatever the position of reading. */
public final class MemoryStream extends ByteStream {
    private static final int WINDOW_SIZE = 512;

    private final Store store = new Store();
    private final InputBuffer input = new InputBuffer(store.cursor, WINDOW_SIZE);

    private MemoryStream(String type, boolean writes) {
        super(type, true, writes);
    }

    public static MemoryStream buffer() {
        return new MemoryStream("byte-buffer", true);
    }

    /** A read-only stream of a copy of {@code bytes}. */
    public static MemoryStream of(String type, byte[] bytes) {
        MemoryStream stream = new MemoryStream(type, false);
        stream.store.writeBytes(bytes);
        return stream;
    }

    /** All the bytes of a stream in memory, read or not. They outlast closing, as writers close what they wrap. */
    public static byte[] contents(@Nullable Object x) {
        if (cast(x) instanceof MemoryStream stream) {
            return stream.store.toByteArray();
        }
        throw new IllegalArgumentException("Only a stream in memory keeps its contents, but got a " + x);
    }

    @Override
    InputBuffer input() {
        return input;
    }

    @Override
    OutputStream output() {
        return store;
    }

    @Override
    boolean canSeek() {
        return true;
    }

    @Override
    void moveTo(long position) {
        store.position = position;
        input.restartAt(position);
    }

    private static final class Store extends ByteArrayOutputStream {
        private final InputStream cursor = new Cursor();
        private long position;

        private final class Cursor extends InputStream {
            @Override
            public int read() {
                return available() == 0 ? -1 : buf[(int) position++] & 0xff;
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                if (available() == 0) {
                    return -1;
                }
                int taken = Math.min(length, available());
                System.arraycopy(buf, (int) position, target, offset, taken);
                position += taken;
                return taken;
            }

            @Override
            public int available() {
                return (int) Math.max(0, size() - position);
            }
        }
    }
}
