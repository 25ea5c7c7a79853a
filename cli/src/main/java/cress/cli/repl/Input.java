package cress.cli.repl;

import cress.compiler.reader.SourceReader;
import java.util.concurrent.atomic.AtomicLong;

/** Text to evaluate, and the name that errors and definitions give as its file. */
public record Input(String name, String text) {
    private static final AtomicLong TYPED = new AtomicLong();

    /** Each text has a name of its own, so that a later error can quote the right one. */
    public static Input typed(String text) {
        return new Input("<repl-" + TYPED.incrementAndGet() + ">", text);
    }

    /** For text that an editor took from a file, where it starts at this line and column, counted from 1. */
    public static Input fromFile(String file, int line, int column, String text) {
        return new Input(file, "\n".repeat(line - 1) + " ".repeat(column - 1) + text);
    }

    SourceReader reader() {
        return new SourceReader(text, name, true);
    }
}
