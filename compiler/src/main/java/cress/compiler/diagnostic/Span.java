package cress.compiler.diagnostic;

import java.io.Serializable;

/** A stretch of source text. Lines and columns count from 1, and the end is exclusive. */
public record Span(String file, int line, int column, int endLine, int endColumn) implements Serializable {
    /** Returns the span of the one character at this place. */
    public static Span at(String file, int line, int column) {
        return new Span(file, line, column, line, column + 1);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
