package cress.compiler.reader;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import org.jspecify.annotations.Nullable;

/** Reads the top-level forms of a source text one at a time, since each may change how the next one reads. */
public final class SourceReader {
    /** What {@link #read} gives when no form is left. */
    public static final Object EOF = FormReader.END;

    private final String file;
    private final TextInput input;
    private final FormReader reader;
    private SourceMap spans;

    /** Reader conditionals are allowed unless {@code file} ends in ".clj". */
    public SourceReader(String text, String file) {
        this(text, file, !file.endsWith(".clj"));
    }

    public SourceReader(String text, String file, boolean allowsConditionals) {
        this.file = file;
        this.input = new TextInput(text, true);
        this.reader = new FormReader(input, ReadOptions.forSource(allowsConditionals), true);
        this.spans = new SourceMap(file);
        RecentSources.remember(file, text);
        if (text.startsWith("\uFEFF")) {
            input.next();
        }
    }

    /**
     * Reads the next form, resolving names in {@code *ns*}, or gives {@link #EOF}.
     *
     * @throws CompileError if the text is malformed
     */
    public @Nullable Object read() {
        spans = new SourceMap(file);
        try {
            return reader.read(spans);
        } catch (ReadFailure failure) {
            throw new CompileError(
                    Phase.READ_SOURCE,
                    spans.span(failure.start(), failure.end()),
                    failure.problem(),
                    failure.hint(),
                    failure.toException(false));
        }
    }

    /** The spans of the form last read. Later reads do not change the map returned. */
    public SourceMap spans() {
        return spans;
    }

    /** The index in the text at which the next read starts. */
    public int offset() {
        return input.offset();
    }

    /** Goes to an index that {@link #offset} gave for the same text. */
    public void seek(int offset) {
        input.seek(offset);
    }

    /** Whether reading failed only because the text ended inside a form, so that more text could mend it. */
    public static boolean isIncomplete(Throwable error) {
        Throwable cause = error.getCause() != null ? error.getCause() : error;
        String message = cause.getMessage();
        return message != null && message.startsWith(ReadFailure.END_OF_INPUT);
    }
}
