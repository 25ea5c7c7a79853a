package cress.cli.repl;

import cress.lang.Namespace;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Where the REPL's input comes from. */
public interface Console extends Closeable {
    /** Tells whether a person is reading, who wants a greeting and prompts. */
    boolean isInteractive();

    /** Returns lines that end with a whole form, or whatever is left where the input ends, and after that null. */
    @Nullable
    String readForms(Namespace namespace) throws IOException;

    /** Returns what the evaluated code gets as its standard input. A thread waiting for it can be interrupted. */
    InputStream programInput();

    /** Has Ctrl-C call the action, which tells whether there was an evaluation to stop. */
    void onInterrupt(BooleanSupplier stopEvaluation);
}
