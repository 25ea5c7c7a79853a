package cress.cli.repl;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Nothing can wake a thread that is reading standard input, so another thread does the reading. What it gets for a
 * reader who was interrupted goes to the next one.
 */
final class InterruptibleInput extends ChunkedInput {
    private static final int CHUNK_BYTES = 8192;

    private final InputStream source;
    private final ExecutorService reader = Executors.newSingleThreadExecutor(task -> new Thread(task, "cress-input"));
    private @Nullable Future<byte[]> pending;

    InterruptibleInput(InputStream source) {
        this.source = source;
    }

    @Override
    protected synchronized byte @Nullable [] nextChunk() throws IOException {
        if (pending == null) {
            pending = reader.submit(this::readSome);
        }
        try {
            byte[] bytes = pending.get();
            pending = null;
            return bytes.length == 0 ? null : bytes;
        } catch (InterruptedException interrupt) {
            throw new InterruptedIOException("interrupted while waiting for input");
        } catch (ExecutionException failure) {
            throw new IOException("cannot read standard input", failure.getCause());
        }
    }

    private byte[] readSome() throws IOException {
        byte[] bytes = new byte[CHUNK_BYTES];
        return Arrays.copyOf(bytes, Math.max(0, source.read(bytes)));
    }
}
