package cress.lib.io;

import cress.runtime.io.Gate;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.CharSequenceReader;
import org.jspecify.annotations.Nullable;

/** Copies from any source to any sink, decoding or encoding when one is text and the other bytes. */
public final class Copy {
    private static final int BUFFER_SIZE = 1 << 16;

    private Copy() {}

    /** As {@link #source}, except that a string is itself the content. */
    public static void content(@Nullable Object input, @Nullable Object output, @Nullable Object options)
            throws IOException {
        source(input instanceof CharSequence text ? new CharSequenceReader(text) : input, output, options);
    }

    public static void source(@Nullable Object input, @Nullable Object output, @Nullable Object options)
            throws IOException {
        copy(input, output, options, null);
    }

    /** As {@link #source}, and a new file gets the permissions of the file it copies. */
    public static void file(@Nullable Object input, @Nullable Object output) throws IOException {
        Path model = CressOpener.INSTANCE.findPath(input);
        copy(input, output, null, model != null && Files.isRegularFile(Gate.read(model)) ? model : null);
    }

    private static void copy(
            @Nullable Object input, @Nullable Object output, @Nullable Object options, @Nullable Path model)
            throws IOException {
        int size = Options.bufferSize(options, BUFFER_SIZE);
        refuseAppendingToItself(input, output, options);
        try (Sink sink = Sink.open(output, options)) {
            if (Sources.isText(input) || sink.isText()) {
                try (Reader reader = Sources.reader(input, options)) {
                    IOUtils.copyLarge(reader, sink.writer(), new char[size]);
                }
            } else {
                try (InputStream bytes = Sources.inputStream(input, options)) {
                    OutputStream target = sink.outputStream();
                    if (model != null) {
                        sink.takePermissionsFrom(model);
                    }
                    IOUtils.copyLarge(bytes, target, new byte[size]);
                }
            }
            sink.commit();
        }
    }

    /** Such a copy would go on until the disk was full. */
    private static void refuseAppendingToItself(
            @Nullable Object input, @Nullable Object output, @Nullable Object options) throws IOException {
        Path from = Options.appends(options) ? CressOpener.INSTANCE.findPath(input) : null;
        Path to = from == null ? null : CressOpener.INSTANCE.findPath(output);
        if (from != null && to != null && Files.exists(Gate.change(to)) && Files.isSameFile(Gate.read(from), to)) {
            throw new IOException("Cannot append " + from + " to itself");
        }
    }
}
