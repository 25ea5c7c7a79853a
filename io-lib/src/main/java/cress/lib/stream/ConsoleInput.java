package cress.lib.stream;

import cress.lib.io.Sources;
import cress.lib.io.Utf8;
import cress.runtime.base.InputBuffer;
import cress.runtime.environment.CoreVars;
import cress.runtime.process.StandardInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The bytes of whatever {@code *in*} is bound to, taken so that reading here and there loses nothing. */
public final class ConsoleInput extends ByteStream {
    public static final ConsoleInput INSTANCE = new ConsoleInput();

    /** For each reader other than the process's own, the rest of a character that has been read in part. */
    private final Map<Reader, InputBuffer> encoded = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<Reader, Boolean> exhausted = Collections.synchronizedMap(new WeakHashMap<>());

    private ConsoleInput() {
        super("stdin", true, false);
    }

    private static Reader current() {
        return (Reader) Objects.requireNonNull(CoreVars.IN.deref(), "*in* is nil");
    }

    @Override
    InputBuffer input() throws IOException {
        Reader reader = current();
        if (reader instanceof StandardInput console) {
            return console.bytes();
        }
        return encoded.computeIfAbsent(reader, key -> new InputBuffer(new CharacterBytes(), Integer.BYTES));
    }

    @Override
    public @Nullable String readLine() throws IOException {
        String line = super.readLine();
        if (line == null) {
            exhausted.put(current(), true);
        }
        return line;
    }

    /** All the remaining text. */
    public String readText() throws IOException {
        String text = Sources.readText(current(), null);
        exhausted.put(current(), true);
        return text;
    }

    /** Whether {@link #readLine} or {@link #readText} has met the end of the current input. */
    public boolean isExhausted() {
        return exhausted.containsKey(current());
    }

    @Override
    String name() {
        return "standard input";
    }

    @Override
    public void close() {
        // Other parts of the program go on using it.
    }

    /** Encodes one character for each read, so as to take no more from the reader than is asked for. */
    private static final class CharacterBytes extends InputStream {
        private ByteArrayInputStream pending = new ByteArrayInputStream(new byte[0]);

        @Override
        public int read() throws IOException {
            return refill() ? pending.read() : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return refill() ? pending.read(target, offset, length) : -1;
        }

        private boolean refill() throws IOException {
            if (pending.available() == 0) {
                Reader reader = current();
                int first = reader.read();
                if (first < 0) {
                    return false;
                }
                String character = String.valueOf((char) first);
                pending = new ByteArrayInputStream(Utf8.encode(
                        Character.isHighSurrogate((char) first) ? character + (char) reader.read() : character));
            }
            return true;
        }

        @Override
        public int available() throws IOException {
            return pending.available() > 0 || hasCharacter(current()) ? 1 : 0;
        }

        /** A StringReader is ready even at its end, so only peeking tells. */
        private static boolean hasCharacter(Reader reader) throws IOException {
            if (!(reader instanceof PushbackReader pushback) || !reader.ready()) {
                return reader.ready();
            }
            int next = pushback.read();
            if (next >= 0) {
                pushback.unread(next);
            }
            return next >= 0;
        }
    }
}
