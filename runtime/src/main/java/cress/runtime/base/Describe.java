package cress.runtime.base;

import cress.lang.AFunction;
import cress.runtime.print.Printer;
import org.jspecify.annotations.Nullable;

/** Puts a value into words, for a message or a {@code toString}. This is how every layer reaches the printer above it. */
public final class Describe {
    private Describe() {}

    /** Returns the value as {@code pr} writes it. */
    public static String printed(@Nullable Object value) {
        return Printer.printString(value);
    }

    /** Returns the name of the value's class, as Clojure code sees it: each function seems to have its own. */
    public static String type(Object value) {
        return value instanceof AFunction function
                ? Names.classOfFunction(function.fnName())
                : ClassAliases.nameOf(value.getClass());
    }
}
