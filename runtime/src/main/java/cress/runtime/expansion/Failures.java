package cress.runtime.expansion;

import cress.runtime.print.Printer;
import org.jspecify.annotations.Nullable;

/** Makes the exceptions that macros throw, which keeps their cold paths to one call in the user's method. */
public final class Failures {
    private Failures() {}

    public static IllegalArgumentException noMatchingClause(@Nullable Object value) {
        return new IllegalArgumentException("No matching clause: " + text(value));
    }

    public static AssertionError assertion(@Nullable Object test) {
        return new AssertionError("Assert failed: " + Printer.printString(test));
    }

    public static AssertionError assertion(@Nullable Object test, @Nullable Object message) {
        return new AssertionError("Assert failed: " + text(message) + "\n" + Printer.printString(test));
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }
}
