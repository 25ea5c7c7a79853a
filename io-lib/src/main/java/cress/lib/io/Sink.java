package cress.lib.io;

import cress.runtime.io.Opener;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.output.AppendableWriter;
import org.jspecify.annotations.Nullable;

/**
 * One complete write to any sink of {@code cress.io/IOFactory}. A regular file gets its new content at {@link #commit},
 * all at once, and keeps the old if the sink is closed without it. A sink that came open is flushed and left open.
 */
public final class Sink implements Closeable {
    private static final CressOpener OPENER = CressOpener.INSTANCE;
    private static final int BUFFER_SIZE = 1 << 16;

    private final @Nullable Object target;
    private final @Nullable Object options;
    private @Nullable Replacement replacement;
    private @Nullable Closeable opened;
    private @Nullable OutputStream bytes;
    private @Nullable StrictWriter encoder;
    private @Nullable Writer text;

    private Sink(@Nullable Object target, @Nullable Object options) {
        this.target = target;
        this.options = options;
    }

    /** The target is not touched until the writer or the stream is asked for. */
    public static Sink open(@Nullable Object target, @Nullable Object options) throws IOException {
        return new Sink(target, options);
    }

    /** Whether the sink takes characters but no bytes. */
    public boolean isText() {
        return target instanceof StringBuilder || (OPENER.acceptsText(target) && !OPENER.hasOwnOutput(target));
    }

    public Writer writer() throws IOException {
        if (text == null) {
            text = openWriter();
        }
        return text;
    }

    private Writer openWriter() throws IOException {
        if (target instanceof StringBuilder builder) {
            return new AppendableWriter<>(builder);
        }
        if (OPENER.acceptsText(target)) {
            Writer writer = OPENER.writer(target, options);
            opened = writer;
            return writer;
        }
        encoder = OPENER.encode(outputStream(), Objects.requireNonNull(target), options);
        return new BufferedWriter(encoder);
    }

    public OutputStream outputStream() throws IOException {
        if (bytes == null) {
            OutputStream raw = openOutputStream();
            opened = raw;
            bytes = Opener.isOpenAlready(target) ? raw : new BufferedOutputStream(raw, BUFFER_SIZE);
        }
        return bytes;
    }

    private OutputStream openOutputStream() throws IOException {
        Path file = OPENER.hasOwnOutput(target) || Options.appends(options) ? null : OPENER.findPath(target);
        if (file == null) {
            return OPENER.rawOutput(target, options);
        }
        Replacement started = new Replacement(file);
        replacement = started;
        return started.open();
    }

    /** Gives a file that this write creates the permissions of {@code model}. Call it before writing. */
    void takePermissionsFrom(Path model) throws IOException {
        if (replacement != null) {
            replacement.takePermissionsIfNew(model);
        }
    }

    public void commit() throws IOException {
        Flushable buffer = text != null ? text : bytes != null ? bytes : writer();
        buffer.flush();
        if (encoder != null) {
            encoder.finish();
        }
        closeOpened();
        if (replacement != null) {
            replacement.commit();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            closeOpened();
        } finally {
            if (replacement != null) {
                replacement.discard();
            }
        }
    }

    private void closeOpened() throws IOException {
        Closeable resource = opened;
        opened = null;
        if (resource != null && !Opener.isOpenAlready(target)) {
            resource.close();
        }
    }
}
