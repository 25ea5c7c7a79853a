package cress.lib.io;

import org.jspecify.annotations.Nullable;

/** Checks the types of arguments, so that a wrong one is reported under the name of the function that was called. */
public final class Arguments {
    private Arguments() {}

    public static String string(@Nullable Object x, String function) {
        if (x instanceof CharSequence text) {
            return text.toString();
        }
        throw wrong(x, function, "a string");
    }

    public static byte[] bytes(@Nullable Object x, String function) {
        if (x instanceof byte[] bytes) {
            return bytes;
        }
        throw wrong(x, function, "a byte array");
    }

    public static IllegalArgumentException wrong(@Nullable Object x, String function, String expected) {
        return new IllegalArgumentException(function + " takes " + expected + ", but got " + describe(x));
    }

    public static String describe(@Nullable Object x) {
        return x == null ? "nil" : "a " + x.getClass().getTypeName();
    }
}
