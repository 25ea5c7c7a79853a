package cress.lib.records;

import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.Numbers;
import cress.lang.RT;
import cress.lib.io.Arguments;
import cress.lib.io.Options;
import cress.runtime.io.Opener;
import org.jspecify.annotations.Nullable;

/** Checks the values of options, and of the string argument that the parsing functions take. */
public final class OptionValues {
    private OptionValues() {}

    public static boolean flag(IPersistentMap options, String name, boolean fallback) {
        Object value = Opener.option(options, name);
        return value == null ? fallback : RT.booleanCast(value);
    }

    public static int count(IPersistentMap options, String name, int fallback) {
        Object value = Opener.option(options, name);
        if (value == null) {
            return fallback;
        }
        if (!Numbers.isFixedInteger(value) || Numbers.isNeg(value)) {
            throw Options.invalid(name, value, "an integer of 0 or more");
        }
        return (int) Math.min(((Number) value).longValue(), Integer.MAX_VALUE);
    }

    public static String text(IPersistentMap options, String name, String fallback) {
        Object value = Opener.option(options, name);
        if (value != null && !(value instanceof String || value instanceof Character)) {
            throw Options.invalid(name, value, "a string");
        }
        return value == null ? fallback : value.toString();
    }

    public static @Nullable IFn function(IPersistentMap options, String name) {
        Object value = Opener.option(options, name);
        if (value != null && !(value instanceof IFn)) {
            throw Options.invalid(name, value, "a function");
        }
        return (IFn) value;
    }

    /** Returns the text without its byte-order mark. {@code alternative} names the function that takes a source. */
    public static String content(@Nullable Object text, String function, String alternative) {
        if (!(text instanceof CharSequence)) {
            throw new IllegalArgumentException(function + " takes a string, but got " + Arguments.describe(text) + "; "
                    + alternative + " takes any source");
        }
        String content = text.toString();
        return content.startsWith("\uFEFF") ? content.substring(1) : content;
    }
}
