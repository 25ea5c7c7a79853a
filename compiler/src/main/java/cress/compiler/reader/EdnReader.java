package cress.compiler.reader;

import cress.lang.IPersistentMap;
import cress.lang.LineNumberingPushbackReader;
import cress.lang.Util;
import java.io.PushbackReader;
import org.jspecify.annotations.Nullable;

/** Reads EDN, which runs no code but the tag readers it is given. Programs know it as clojure.lang.EdnReader. */
public final class EdnReader {
    private EdnReader() {}

    /** Wraps a failure to read from a stream that counts lines, to say where it is. */
    public static class ReaderException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public final int line;
        public final int column;

        public ReaderException(int line, int column, Throwable cause) {
            super(cause);
            this.line = line;
            this.column = column;
        }
    }

    public static @Nullable Object readString(String text, IPersistentMap options) {
        boolean eofIsError = !options.containsKey(LispReader.OPT_EOF);
        return LispReader.readFirst(text, ReadOptions.forEdn(options), eofIsError, options.valAt(LispReader.OPT_EOF));
    }

    public static @Nullable Object read(PushbackReader stream, IPersistentMap options) {
        return read(
                stream, !options.containsKey(LispReader.OPT_EOF), options.valAt(LispReader.OPT_EOF), false, options);
    }

    /** {@code isRecursive} makes no difference; it is there because Clojure's signature has it. */
    public static @Nullable Object read(
            PushbackReader stream,
            boolean eofIsError,
            @Nullable Object eofValue,
            boolean isRecursive,
            @Nullable Object options) {
        FormReader reader = new FormReader(new StreamInput(stream), ReadOptions.forEdn(options), false);
        try {
            return LispReader.readOne(reader, eofIsError, eofValue);
        } catch (ReadFailure failure) {
            Throwable error = failure.toException(true);
            if (stream instanceof LineNumberingPushbackReader lines) {
                throw new ReaderException(lines.getLineNumber(), lines.getColumnNumber(), error);
            }
            throw Util.sneakyThrow(error);
        }
    }
}
