package cress.lang;

import org.jspecify.annotations.Nullable;

/** Thrown when a function is called with a number of arguments that it does not take. */
public class ArityException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public final int actual;
    public final String name;

    public ArityException(int actual, String name) {
        this(actual, name, null);
    }

    public ArityException(int actual, String name, @Nullable Throwable cause) {
        super("Wrong number of args (" + actual + ") passed to: " + name, cause);
        this.actual = actual;
        this.name = name;
    }
}
