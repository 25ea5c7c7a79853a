package cress.compiler.reader;

import cress.lang.AFn;
import cress.lang.IExceptionInfo;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.LineNumberingPushbackReader;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.runtime.environment.CoreVars;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads code at run time, for {@code read} and {@code read-string}. Programs know it as clojure.lang.LispReader. */
public final class LispReader {
    public static final Keyword OPT_EOF = Keyword.intern(null, "eof");
    public static final Keyword OPT_FEATURES = Keyword.intern(null, "features");
    public static final Keyword OPT_READ_COND = Keyword.intern(null, "read-cond");
    public static final Keyword EOFTHROW = Keyword.intern(null, "eofthrow");
    public static final Keyword COND_ALLOW = Keyword.intern(null, "allow");
    public static final Keyword COND_PRESERVE = Keyword.intern(null, "preserve");

    private LispReader() {}

    /** Resolves names in place of {@code *ns*} while it is the value of {@code *reader-resolver*}. */
    public interface Resolver {
        Symbol currentNS();

        @Nullable
        Symbol resolveClass(Symbol name);

        @Nullable
        Symbol resolveAlias(Symbol alias);

        @Nullable
        Symbol resolveVar(Symbol name);
    }

    /** Wraps a failure to read from a stream that counts lines, to say where it is. */
    public static class ReaderException extends RuntimeException implements IExceptionInfo {
        private static final long serialVersionUID = 1L;

        public static final String ERR_NS = "clojure.error";
        public static final Keyword ERR_LINE = Keyword.intern(ERR_NS, "line");
        public static final Keyword ERR_COLUMN = Keyword.intern(ERR_NS, "column");

        public final int line;
        public final int column;

        public ReaderException(int line, int column, Throwable cause) {
            super(cause);
            this.line = line;
            this.column = column;
        }

        /** Stands for the field of this name in Clojure. */
        public Object data() {
            return getData();
        }

        @Override
        public IPersistentMap getData() {
            return RT.map(ERR_LINE, line, ERR_COLUMN, column);
        }
    }

    /** A function of a stream, the mark that was just read from it, options and pending forms. Only the stream counts. */
    public abstract static class TextReader extends AFn {
        abstract Object readRest(Input in);

        @Override
        public Object invoke(
                @Nullable Object stream, @Nullable Object mark, @Nullable Object options, @Nullable Object pending) {
            Reader reader = (Reader) Objects.requireNonNull(stream);
            try {
                return readRest(new StreamInput(
                        reader instanceof PushbackReader pushback ? pushback : new PushbackReader(reader)));
            } catch (ReadFailure failure) {
                throw Util.sneakyThrow(failure.toException(true));
            }
        }
    }

    /** Reads the rest of a string literal. */
    public static final class StringReader extends TextReader {
        @Override
        Object readRest(Input in) {
            return TextSyntax.string(in, in.position());
        }
    }

    /** Reads the rest of a regular expression. */
    public static final class RegexReader extends TextReader {
        @Override
        Object readRest(Input in) {
            return TextSyntax.regex(in, in.position());
        }
    }

    public static @Nullable Object read(PushbackReader stream, @Nullable Object options) {
        Object eofValue = eofValue(options);
        return read(stream, eofValue == EOFTHROW, eofValue, false, options);
    }

    public static @Nullable Object read(
            PushbackReader stream, boolean eofIsError, @Nullable Object eofValue, boolean isRecursive) {
        return read(stream, eofIsError, eofValue, isRecursive, null);
    }

    /** {@code isRecursive} makes no difference; it is there because Clojure's signature has it. */
    public static @Nullable Object read(
            PushbackReader stream,
            boolean eofIsError,
            @Nullable Object eofValue,
            boolean isRecursive,
            @Nullable Object options) {
        checkReadingIsAllowed();
        boolean numbered = stream instanceof LineNumberingPushbackReader;
        try {
            return readOne(
                    new FormReader(new StreamInput(stream), ReadOptions.forCode(options), numbered),
                    eofIsError,
                    eofValue);
        } catch (ReadFailure failure) {
            // A ReaderException has the place, and tools match on the whole of the message inside it.
            boolean needsPlace = !(stream instanceof LineNumberingPushbackReader) || failure.isIncomplete();
            Throwable error = failure.toException(needsPlace);
            if (stream instanceof LineNumberingPushbackReader lines) {
                throw new ReaderException(lines.getLineNumber(), lines.getColumnNumber(), error);
            }
            throw Util.sneakyThrow(error);
        }
    }

    /** Reads the first form of the text. */
    public static @Nullable Object readString(String text, @Nullable IPersistentMap options) {
        checkReadingIsAllowed();
        Object eofValue = eofValue(options);
        return readFirst(text, ReadOptions.forCode(options), eofValue == EOFTHROW, eofValue);
    }

    static @Nullable Object readFirst(String text, ReadOptions options, boolean eofIsError, @Nullable Object eofValue) {
        try {
            return readOne(new FormReader(new TextInput(text, false), options, false), eofIsError, eofValue);
        } catch (ReadFailure failure) {
            throw Util.sneakyThrow(failure.toException(true));
        }
    }

    static @Nullable Object readOne(FormReader reader, boolean eofIsError, @Nullable Object eofValue) {
        Object form = reader.read(null);
        if (form != FormReader.END) {
            return form;
        } else if (eofIsError) {
            throw new ReadFailure(ReadFailure.Kind.INCOMPLETE, "", null);
        }
        return eofValue;
    }

    private static @Nullable Object eofValue(@Nullable Object options) {
        return options instanceof IPersistentMap map ? map.valAt(OPT_EOF, EOFTHROW) : EOFTHROW;
    }

    private static void checkReadingIsAllowed() {
        if (CoreVars.READ_EVAL.deref() instanceof Keyword mode
                && mode.toString().equals(":unknown")) {
            throw new RuntimeException(
                    "Reading is not allowed while *read-eval* is :unknown; bind it to true or false");
        }
    }
}
