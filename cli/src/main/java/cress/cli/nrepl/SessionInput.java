package cress.cli.nrepl;

import cress.cli.repl.ChunkedInput;
import cress.runtime.process.StandardInput;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A session's {@code *in*}: what the client has sent, with a request for more whenever that runs out. */
final class SessionInput extends ChunkedInput {
    private final Deque<String> received = new ArrayDeque<>();
    private @Nullable Request request;
    private @Nullable Reader reader;

    synchronized Reader reader() {
        if (reader == null) {
            reader = new StandardInput(this);
        }
        return reader;
    }

    synchronized void askThrough(Request running) {
        request = running;
    }

    /** Empty text stands for the end of the input. */
    synchronized void add(String text) {
        received.add(text);
        notifyAll();
    }

    @Override
    protected synchronized byte @Nullable [] nextChunk() throws IOException {
        if (received.isEmpty() && request != null) {
            request.reply(Map.of("status", List.of("need-input")));
        }
        try {
            while (received.isEmpty()) {
                wait();
            }
        } catch (InterruptedException interrupt) {
            throw new InterruptedIOException("the client sent no input before the evaluation was interrupted");
        }
        String text = received.remove();
        return text.isEmpty() ? null : text.getBytes(StandardCharsets.UTF_8);
    }
}
