package cress.lib.stream;

import cress.lib.io.Arguments;
import cress.lib.io.CressOpener;
import cress.lib.io.Options;
import cress.lib.io.Sources;
import cress.runtime.base.InputBuffer;
import cress.runtime.io.Gate;
import cress.runtime.process.StandardInput;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.net.Socket;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.output.WriterOutputStream;
import org.jspecify.annotations.Nullable;

/** A stream over a file, a socket or streams of the JDK. */
public final class ExternalStream extends ByteStream {
    private static final CressOpener OPENER = CressOpener.INSTANCE;

    private final @Nullable InputBuffer input;
    private final @Nullable OutputStream output;
    private final @Nullable SeekableByteChannel channel;
    private final @Nullable String name;

    private ExternalStream(
            String type,
            @Nullable InputStream input,
            @Nullable OutputStream output,
            @Nullable SeekableByteChannel channel,
            @Nullable String name) {
        super(type, input != null, output != null);
        this.input = input == null ? null : new InputBuffer(input, BUFFER_SIZE);
        this.output = output;
        this.channel = channel;
        this.name = name;
    }

    public static ByteStream openInput(@Nullable Object source) throws IOException {
        Path file = OPENER.hasOwnInput(source) ? null : OPENER.findPath(source);
        if (file != null && Files.isRegularFile(Gate.read(file)) && Files.isReadable(file)) {
            SeekableByteChannel channel = Files.newByteChannel(file);
            return new ExternalStream("file-input", Channels.newInputStream(channel), null, channel, file.toString());
        }
        return new ExternalStream(
                file == null ? "input" : "file-input", bytesOf(source), null, null, Sources.name(source));
    }

    public static ByteStream openOutput(@Nullable Object sink, @Nullable Object options) throws IOException {
        Path file = OPENER.hasOwnOutput(sink) ? null : OPENER.findPath(sink);
        OutputStream bytes = sinkOf(sink, options);
        boolean canSeek = file != null && Files.isRegularFile(file) && !Options.appends(options);
        SeekableByteChannel channel = canSeek && bytes instanceof FileOutputStream local ? local.getChannel() : null;
        OutputStream buffered = new BufferedOutputStream(bytes, BUFFER_SIZE);
        return new ExternalStream(file == null ? "output" : "file-output", null, buffered, channel, Sources.name(sink));
    }

    /** Wraps something open. Writes are not buffered, so that a peer never waits for a forgotten flush. */
    public static ByteStream wrap(@Nullable Object x) throws IOException {
        if (x instanceof ByteStream stream) {
            return stream;
        }
        boolean isSocket = x instanceof Socket || x instanceof SocketChannel;
        boolean reads = isSocket || x instanceof InputStream || x instanceof Reader || x instanceof ReadableByteChannel;
        boolean writes =
                isSocket || x instanceof OutputStream || x instanceof Writer || x instanceof WritableByteChannel;
        if (!reads && !writes) {
            String what = Arguments.describe(x);
            throw new IllegalArgumentException("Expected a socket, channel or JDK stream, but got " + what);
        }
        String type = isSocket ? "socket" : !writes ? "input" : !reads ? "output" : "channel";
        return new ExternalStream(type, reads ? bytesOf(x) : null, writes ? sinkOf(x, null) : null, null, null);
    }

    /** Unlike with {@link Sources}, closing the result closes a source that came open. */
    private static InputStream bytesOf(@Nullable Object source) throws IOException {
        return Sources.isText(source)
                ? Sources.encode(OPENER.reader(source, null), null)
                : OPENER.rawInput(source instanceof StandardInput console ? console.bytes() : source, null);
    }

    private static OutputStream sinkOf(@Nullable Object sink, @Nullable Object options) throws IOException {
        if (OPENER.acceptsText(sink) && !OPENER.hasOwnOutput(sink)) {
            return decodingInto(sink instanceof Writer writer ? writer : OPENER.writer(sink, options));
        }
        return OPENER.rawOutput(sink, options);
    }

    /** Takes UTF-8, and passes each character on as soon as it is whole. */
    static OutputStream decodingInto(Writer writer) throws IOException {
        return WriterOutputStream.builder()
                .setWriter(writer)
                .setCharsetDecoder(StandardCharsets.UTF_8.newDecoder())
                .setWriteImmediately(true)
                .get();
    }

    @Override
    InputBuffer input() {
        return Objects.requireNonNull(input);
    }

    @Override
    OutputStream output() {
        return Objects.requireNonNull(output);
    }

    @Override
    @Nullable
    String name() {
        return name;
    }

    @Override
    void release() throws IOException {
        try (input;
                output) {
            if (output != null) {
                output.flush();
            }
        }
    }

    @Override
    boolean canSeek() {
        return channel != null;
    }

    @Override
    long currentPosition() throws IOException {
        flush();
        return input != null ? input.offset() : Objects.requireNonNull(channel).position();
    }

    @Override
    void moveTo(long position) throws IOException {
        flush();
        Objects.requireNonNull(channel).position(position);
        if (input != null) {
            input.restartAt(position);
        }
    }
}
