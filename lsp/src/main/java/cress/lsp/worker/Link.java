package cress.lsp.worker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins a server to its worker, by a channel that the project's code does not know of and so cannot print into. */
public final class Link {
    /** Each says which parts follow it. */
    public enum Kind {
        /** To the worker: the project's folder as the editor names it. */
        ROOT,
        /** To the worker: a URI, and its version and text, or nulls once it is closed. */
        TEXT,
        /** To the worker. */
        SAVED,
        /** To the worker: an id, and the parts of a query. */
        REQUEST,
        /** To the worker: an id. */
        CANCEL,
        /** Both ways: the path and text of a form that has ended a worker, and how it did. */
        CULPRIT,
        /** From the worker: an id and the result. */
        ANSWER,
        /** From the worker: an id and the reason. */
        REFUSAL,
        /** From the worker: the parameters of the notification. */
        DIAGNOSTICS,
        /** From the worker: the class path may have changed. */
        OUTDATED
    }

    /** Its parts are strings, numbers, and lists and maps of those. */
    public static final class Message {
        private final @Nullable Object[] parts;

        private Message(@Nullable Object[] parts) {
            this.parts = parts;
        }

        public Kind kind() {
            return Kind.values()[number(-1)];
        }

        public @Nullable Object part(int index) {
            return parts[index + 1];
        }

        public String text(int index) {
            return (String) Objects.requireNonNull(part(index));
        }

        public int number(int index) {
            return (Integer) Objects.requireNonNull(part(index));
        }
    }

    private final ByteChannel channel;

    public Link(ByteChannel channel) {
        this.channel = channel;
    }

    public static Message message(Kind kind, @Nullable Object... parts) {
        @Nullable Object[] all = new Object[parts.length + 1];
        all[0] = kind.ordinal();
        System.arraycopy(parts, 0, all, 1, parts.length);
        return new Message(all);
    }

    /** If the other side has gone, that is for {@link #receive} to tell. */
    public synchronized void send(Message message) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            bytes.write(new byte[Integer.BYTES]);
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(message.parts);
            }
            ByteBuffer frame = ByteBuffer.wrap(bytes.toByteArray()).putInt(0, bytes.size() - Integer.BYTES);
            // An interrupt that a macro has left behind would close the channel.
            Thread.interrupted();
            while (frame.hasRemaining()) {
                channel.write(frame);
            }
        } catch (IOException gone) {
            close();
        }
    }

    /** Returns null once the other side has gone. */
    public @Nullable Message receive() {
        try {
            byte[] bytes = read(read(Integer.BYTES).getInt(0)).array();
            return new Message((Object[]) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject());
        } catch (IOException | ClassNotFoundException gone) {
            return null;
        }
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new EOFException();
            }
        }
        return bytes;
    }

    public void close() {
        try {
            channel.close();
        } catch (IOException alreadyBroken) {
            // It is closed all the same.
        }
    }
}
