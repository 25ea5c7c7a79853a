package cress.lib.io;

import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Numbers;
import cress.lang.PersistentArrayMap;
import cress.lang.RT;
import cress.runtime.io.Opener;
import cress.runtime.numbers.Casts;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the options of the bundled libraries' functions. */
public final class Options {
    private static final int LARGEST_BUFFER = 1 << 30;

    private Options() {}

    /**
     * Makes a map of keyword arguments, which may end in a map, or takes a map as it is. A key that is not among
     * {@code known}, given without colons, is an error.
     */
    public static IPersistentMap parse(@Nullable Object arguments, String function, String... known) {
        IPersistentMap options = arguments instanceof IPersistentMap map ? map : collect(RT.seq(arguments), function);
        for (ISeq keys = RT.keys(options); keys != null; keys = keys.next()) {
            if (!(keys.first() instanceof Keyword key
                    && key.getNamespace() == null
                    && Arrays.asList(known).contains(key.getName()))) {
                throw new IllegalArgumentException(function + " has no option " + RT.printString(keys.first())
                        + "; it takes :" + String.join(", :", known));
            }
        }
        return options;
    }

    /** The options of a function that reads text. */
    public static IPersistentMap forReading(@Nullable Object arguments, String function) {
        return parse(arguments, function, "encoding", "errors");
    }

    /** The options of a function that reads text line by line. */
    public static IPersistentMap forLines(@Nullable Object arguments, String function) {
        return parse(arguments, function, "encoding", "errors", "max-length");
    }

    /** The options of a function that writes text. */
    public static IPersistentMap forWriting(@Nullable Object arguments, String function) {
        return parse(arguments, function, "append", "encoding", "errors", "newline");
    }

    private static IPersistentMap collect(@Nullable ISeq arguments, String function) {
        IPersistentMap options = PersistentArrayMap.EMPTY;
        for (ISeq rest = arguments; rest != null; rest = RT.next(rest.next())) {
            Object item = rest.first();
            if (rest.next() != null) {
                options = options.assoc(item, RT.second(rest));
            } else if (item == null || item instanceof Map<?, ?>) {
                options = (IPersistentMap) options.cons(item);
            } else {
                throw new IllegalArgumentException(function + " got no value for the option " + RT.printString(item));
            }
        }
        return options;
    }

    public static Charset charset(@Nullable Object options) {
        Object encoding = Opener.option(options, "encoding");
        if (encoding == null) {
            return StandardCharsets.UTF_8;
        }
        try {
            return encoding instanceof Charset charset ? charset : Charset.forName(word(encoding));
        } catch (IllegalArgumentException unknown) {
            throw invalid("encoding", encoding, "the name of a character set, such as \"ISO-8859-1\"");
        }
    }

    static CodingErrorAction onError(@Nullable Object options) {
        Object errors = Opener.option(options, "errors");
        return switch (errors == null ? "strict" : word(errors)) {
            case "strict" -> CodingErrorAction.REPORT;
            case "replace" -> CodingErrorAction.REPLACE;
            case "ignore" -> CodingErrorAction.IGNORE;
            default -> throw invalid("errors", errors, ":strict, :replace or :ignore");
        };
    }

    static String newline(@Nullable Object options) {
        Object newline = Opener.option(options, "newline");
        return switch (newline == null ? "lf" : word(newline)) {
            case "lf", "\n", "" -> "\n";
            case "cr+lf", "\r\n" -> "\r\n";
            case "cr", "\r" -> "\r";
            default -> throw invalid("newline", newline, ":lf, :cr+lf or :cr");
        };
    }

    static int bufferSize(@Nullable Object options, int fallback) {
        Object size = Opener.option(options, "buffer-size");
        size = size == null ? Opener.option(options, "buffering") : size;
        if (size == null) {
            return fallback;
        }
        if (!Numbers.isFixedInteger(size) || Numbers.lt(size, 1) || Numbers.gt(size, LARGEST_BUFFER)) {
            throw invalid("buffer-size", size, "an integer from 1 to " + LARGEST_BUFFER);
        }
        return Casts.intCast(size);
    }

    public static boolean appends(@Nullable Object options) {
        return mode(options) == 'a' || RT.booleanCast(Opener.option(options, "append"));
    }

    /** The letter that says how a file is opened for writing: w to empty it, a to append, x only if it is new. */
    static char mode(@Nullable Object options) {
        Object mode = Opener.option(options, "mode");
        return switch (mode == null ? "w" : word(mode)) {
            case "w", "wt", "wb" -> 'w';
            case "a", "at", "ab" -> 'a';
            case "x", "xt", "xb" -> 'x';
            default -> throw invalid("mode", mode, "\"w\", \"a\" or \"x\"");
        };
    }

    private static String word(Object value) {
        return value instanceof Keyword keyword ? keyword.getName() : value.toString();
    }

    public static IllegalArgumentException invalid(String option, @Nullable Object value, String expected) {
        return new IllegalArgumentException(
                ":" + option + " must be " + expected + ", but is " + RT.printString(value));
    }
}
