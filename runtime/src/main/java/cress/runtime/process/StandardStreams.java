package cress.runtime.process;

import cress.runtime.base.Deferred;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The roots of {@code *out*}, {@code *err*} and {@code *in*}: UTF-8 text over the process's streams. Those are
 * noted when the runtime starts, though the text is opened on first use, so that a program which replaces them for a
 * while does not keep the replacement for good.
 */
public enum StandardStreams implements Deferred {
    OUT,
    ERR,
    IN;

    private static volatile InputStream input = System.in;
    private static volatile PrintStream output = System.out;
    private static volatile PrintStream errors = System.err;

    private volatile @Nullable Object stream;

    /** Notes the process's streams again. For a launcher that replaces them before it runs the program. */
    public static void followSystem() {
        input = System.in;
        output = System.out;
        errors = System.err;
    }

    /** The bytes below {@link #OUT} or {@link #ERR}. */
    public PrintStream bytes() {
        return this == ERR ? errors : output;
    }

    @Override
    public synchronized Object force() {
        Object known = stream;
        if (known == null) {
            known = open();
            stream = known;
        }
        return known;
    }

    private Object open() {
        if (this == IN) {
            return new StandardInput(input);
        }
        if (this == ERR) {
            return new PrintWriter(new OutputStreamWriter(errors, StandardCharsets.UTF_8), true);
        }
        return new OutputStreamWriter(output, StandardCharsets.UTF_8);
    }

    /** Writes out what the program printed but never flushed. */
    public static void flush() {
        try {
            if (OUT.stream instanceof Writer out) {
                out.flush();
            }
            if (ERR.stream instanceof Writer err) {
                err.flush();
            }
        } catch (IOException closedByTheProgram) {
            // Closing flushed it.
        }
    }
}
