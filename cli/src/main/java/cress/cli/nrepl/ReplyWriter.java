package cress.cli.nrepl;

import java.io.Writer;
import java.util.Map;

/** Sends what an evaluation prints to its client. A future may go on using it after the evaluation is done. */
final class ReplyWriter extends Writer {
    private static final int BUFFER_CHARACTERS = 1024;

    private final Request request;
    private final String key;
    private final StringBuilder buffer = new StringBuilder();

    /** {@code key} is "out" or "err". */
    ReplyWriter(Request request, String key) {
        this.request = request;
        this.key = key;
    }

    @Override
    public synchronized void write(char[] characters, int offset, int length) {
        buffer.append(characters, offset, length);
        if (buffer.length() >= BUFFER_CHARACTERS) {
            flush();
        }
    }

    /** Half of a surrogate pair cannot be encoded, so it waits for the other. */
    @Override
    public synchronized void flush() {
        int end = buffer.length();
        if (end > 0 && Character.isHighSurrogate(buffer.charAt(end - 1))) {
            end--;
        }
        if (end > 0) {
            request.reply(Map.of(key, buffer.substring(0, end)));
            buffer.delete(0, end);
        }
    }

    @Override
    public void close() {
        flush();
    }
}
