package cress.lib.stream;

import cress.lang.Numbers;
import cress.lang.RT;
import cress.lib.io.Arguments;
import cress.lib.io.TextLines;
import cress.lib.io.Utf8;
import cress.runtime.base.InputBuffer;
import cress.runtime.base.TextLimit;
import cress.runtime.io.Duplex;
import cress.runtime.numbers.Casts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** A handle on bytes that can be read, written or both. It is not safe to read from several threads at once. */
public abstract class ByteStream implements Duplex {
    static final int BUFFER_SIZE = 8192;

    private final String type;
    private final boolean reads;
    private final boolean writes;
    private volatile boolean isClosed;
    private long linesRead;

    ByteStream(String type, boolean reads, boolean writes) {
        this.type = type;
        this.reads = reads;
        this.writes = writes;
    }

    /** Returns {@code x} as a stream, or says what it is instead. */
    public static ByteStream cast(@Nullable Object x) {
        if (x instanceof ByteStream stream) {
            return stream;
        }
        String what = Arguments.describe(x);
        throw new IllegalArgumentException(
                "Expected a stream, but got " + what + "; stream/of wraps sockets and JDK streams");
    }

    /** Called only on an open stream that reads. */
    InputBuffer input() throws IOException {
        throw refusal("is not readable");
    }

    /** Called only on an open stream that writes. */
    OutputStream output() throws IOException {
        throw refusal("is not writable");
    }

    /** Called once, on closing. */
    void release() throws IOException {
        // Only streams over something outside the program have anything to give back.
    }

    /** The name of the source, for messages. */
    @Nullable
    String name() {
        return null;
    }

    boolean canSeek() {
        return false;
    }

    /** Called only on an open stream that can seek. */
    long currentPosition() throws IOException {
        return input().offset();
    }

    /** Called only on an open stream that can seek. */
    void moveTo(long position) throws IOException {
        throw refusal("cannot seek");
    }

    public final String type() {
        return type;
    }

    public final boolean isReadable() {
        return reads && !isClosed;
    }

    public final boolean isWritable() {
        return writes && !isClosed;
    }

    public final boolean isSeekable() {
        return canSeek() && !isClosed;
    }

    public final boolean isAvailable() throws IOException {
        return isReadable() && input().available() > 0;
    }

    /** Reads {@code count} bytes, or fewer if the input ends. */
    public final byte[] read(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("Cannot read a negative number of bytes: " + count);
        }
        return checkedInput().readNBytes((int) Math.min(count, Integer.MAX_VALUE));
    }

    /** Reads at most {@code count} bytes, waiting only for the first. */
    public final byte[] readSome(long count) throws IOException {
        InputBuffer input = checkedInput();
        return read(
                count > 0 && input.require(1) ? Math.min(count, input.window().remaining()) : Math.min(count, 0));
    }

    public final byte[] readAll() throws IOException {
        return checkedInput().readAllBytes();
    }

    public final @Nullable Long readByte() throws IOException {
        int value = checkedInput().read();
        return value < 0 ? null : Long.valueOf(value);
    }

    /** The next line, without its LF or CRLF; null at the end of input. */
    public @Nullable String readLine() throws IOException {
        InputBuffer input = checkedInput();
        boolean isFirst = input.offset() == 0;
        int length = 0;
        while (input.require(length + 1) && byteAt(input, length) != '\n') {
            if (++length > TextLimit.DEFAULT) {
                throw TextLines.tooLong(name(), linesRead + 1, TextLimit.DEFAULT);
            }
        }
        int consumed = Math.min(length + 1, input.window().remaining());
        if (consumed == 0) {
            return null;
        }
        try {
            int textLength = length > 0 && byteAt(input, length - 1) == '\r' ? length - 1 : length;
            String line = Utf8.decodeLine(input, textLength, ++linesRead, name());
            return isFirst && line.startsWith("\uFEFF") ? line.substring(1) : line;
        } finally {
            // Even a bad line is consumed, so that a program can catch the error and read on.
            input.window().position(input.window().position() + consumed);
        }
    }

    private static byte byteAt(InputBuffer input, int index) {
        return input.window().get(input.window().position() + index);
    }

    public final long write(byte[] bytes) throws IOException {
        checkedOutput().write(bytes);
        return bytes.length;
    }

    public final void writeByte(@Nullable Object value) throws IOException {
        write(new byte[] {toByte(value)});
    }

    /** Takes an integer from 0 to 255, or a Byte, as an array of bytes yields. */
    public static byte toByte(@Nullable Object value) {
        if (value instanceof Byte signed) {
            return signed;
        }
        if (!Numbers.isInteger(value) || Numbers.lt(value, 0) || Numbers.gt(value, 255)) {
            throw new IllegalArgumentException("A byte is an integer from 0 to 255, but got " + RT.printString(value));
        }
        return (byte) Casts.intCast(value);
    }

    /** Passes on each piece as it arrives, and returns the number of bytes. */
    public final long copyTo(ByteStream target) throws IOException {
        if (target == this && canSeek()) {
            throw refusal("cannot be copied into itself");
        }
        return checkedInput().transferTo(target.checkedOutput());
    }

    public void flush() throws IOException {
        requireOpen();
        if (writes) {
            output().flush();
        }
    }

    public final long position() throws IOException {
        requireSeekable();
        return currentPosition();
    }

    public final void seek(long position) throws IOException {
        requireSeekable();
        if (position < 0) {
            throw new IllegalArgumentException("Cannot seek to a negative position: " + position);
        }
        moveTo(position);
        linesRead = 0;
    }

    @Override
    public void close() throws IOException {
        if (!isClosed) {
            isClosed = true;
            release();
        }
    }

    @Override
    public final InputStream asInputStream() throws IOException {
        checkedInput();
        return new InputView();
    }

    @Override
    public final OutputStream asOutputStream() throws IOException {
        checkedOutput();
        return new OutputView();
    }

    @Override
    public final String toString() {
        return name() == null ? type + " stream" : type + " stream of " + name();
    }

    private InputBuffer checkedInput() throws IOException {
        requireOpen();
        if (!reads) {
            throw refusal("is not readable");
        }
        return input();
    }

    private OutputStream checkedOutput() throws IOException {
        requireOpen();
        if (!writes) {
            throw refusal("is not writable");
        }
        return output();
    }

    private void requireSeekable() throws IOException {
        requireOpen();
        if (!canSeek()) {
            throw refusal("has no position; only files and buffers do");
        }
    }

    private void requireOpen() throws IOException {
        if (isClosed) {
            throw refusal("is closed");
        }
    }

    final IOException refusal(String problem) {
        return new IOException((name() == null ? "The " : name() + ": the ") + type + " stream " + problem);
    }

    private final class InputView extends InputStream {
        @Override
        public int read() throws IOException {
            return checkedInput().read();
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return checkedInput().read(target, offset, length);
        }

        @Override
        public int available() throws IOException {
            return checkedInput().available();
        }

        @Override
        public void close() throws IOException {
            ByteStream.this.close();
        }
    }

    private final class OutputView extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            checkedOutput().write(value);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            checkedOutput().write(bytes, offset, length);
        }

        @Override
        public void flush() throws IOException {
            if (isWritable()) {
                output().flush();
            }
        }

        @Override
        public void close() throws IOException {
            ByteStream.this.close();
        }
    }
}
