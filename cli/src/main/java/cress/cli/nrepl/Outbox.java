package cress.cli.nrepl;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The messages on their way to one client. Only its own thread writes to the socket, since an evaluation may be
 * stopped at any point, and half a message would spoil the connection.
 */
final class Outbox implements AutoCloseable {
    /** Past this many, an evaluation that prints has to wait for the client. */
    private static final int CAPACITY = 64;

    private final Deque<byte[]> waiting = new ArrayDeque<>();
    private boolean closed;

    /** Once the client has gone, messages are dropped. */
    synchronized void send(Map<String, Object> message) {
        try {
            while (waiting.size() >= CAPACITY && !closed) {
                wait();
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
        if (!closed) {
            waiting.add(Bencode.encode(message));
            notifyAll();
        }
    }

    /** Writes messages until the outbox is closed and empty, and then closes the stream. */
    void drainTo(OutputStream client) {
        try (client) {
            for (byte[] message = take(); message != null; message = take()) {
                client.write(message);
            }
        } catch (IOException | InterruptedException clientHasGone) {
            close();
        }
    }

    private synchronized byte @Nullable [] take() throws InterruptedException {
        while (waiting.isEmpty() && !closed) {
            wait();
        }
        notifyAll();
        return waiting.poll();
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
