package cress.runtime.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A buffered input stream whose buffer can be scanned in place. The end of input is not final: it may grow later. */
public final class InputBuffer extends InputStream {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final InputStream source;
    private ByteBuffer window;
    private long fetched;

    public InputBuffer(InputStream source, int size) {
        this.source = source;
        this.window = ByteBuffer.allocate(size).limit(0);
    }

    /** The bytes fetched but not consumed. Advancing its position consumes them; fetching may replace it. */
    public ByteBuffer window() {
        return window;
    }

    /** How many bytes have been consumed. */
    public long offset() {
        return fetched - window.remaining();
    }

    /** Adds one read of the source to the window, which grows if it is full. False at the end of input. */
    public boolean fill() throws IOException {
        if (window.position() > 0) {
            window.compact().flip();
        } else if (window.limit() == window.capacity()) {
            grow();
        }
        int count = source.read(window.array(), window.limit(), window.capacity() - window.limit());
        if (count < 0) {
            return false;
        }
        window.limit(window.limit() + count);
        fetched += count;
        return true;
    }

    private void grow() throws IOException {
        if (window.capacity() == LARGEST_ARRAY) {
            throw new IOException("A line is longer than 2 GB");
        }
        // A reader of lines gives up just past the limit, for which doubling would take much of the heap.
        int ceiling = window.capacity() <= TextLimit.DEFAULT ? TextLimit.DEFAULT + Long.BYTES : LARGEST_ARRAY;
        int capacity = (int) Math.min(2L * window.capacity(), ceiling);
        window = ByteBuffer.allocate(capacity).put(window).flip();
    }

    /** Fetches until the window holds {@code count} bytes. False if the input ends first. */
    public boolean require(int count) throws IOException {
        while (window.remaining() < count) {
            if (!fill()) {
                return false;
            }
        }
        return true;
    }

    /** Puts bytes back, to be read before the rest. */
    public void unread(byte[] bytes) {
        if (bytes.length <= window.position()) {
            int start = window.position() - bytes.length;
            window.put(start, bytes).position(start);
        } else {
            ByteBuffer larger = ByteBuffer.allocate(Math.max(window.capacity(), bytes.length + window.remaining()));
            window = larger.put(bytes).put(window).flip();
        }
    }

    /** Forgets the window, because the source has been moved to {@code offset}. */
    public void restartAt(long offset) {
        window.limit(0);
        fetched = offset;
    }

    @Override
    public int read() throws IOException {
        return require(1) ? window.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!require(1)) {
            return -1;
        }
        int count = Math.min(length, window.remaining());
        window.get(target, offset, count);
        return count;
    }

    @Override
    public int available() throws IOException {
        return window.hasRemaining() ? window.remaining() : source.available();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
