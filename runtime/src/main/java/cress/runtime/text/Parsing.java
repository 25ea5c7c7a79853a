package cress.runtime.text;

import cress.runtime.base.Describe;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Internal. The {@code parse-} functions: text that does not spell a value gives null, and anything else throws. */
public final class Parsing {
    private Parsing() {}

    public static @Nullable Long parseLong(@Nullable Object text) {
        try {
            return Long.valueOf(string(text));
        } catch (NumberFormatException malformed) {
            return null;
        }
    }

    public static @Nullable Double parseDouble(@Nullable Object text) {
        try {
            return Double.valueOf(string(text));
        } catch (NumberFormatException malformed) {
            return null;
        }
    }

    public static @Nullable Boolean parseBoolean(@Nullable Object text) {
        return switch (string(text)) {
            case "true" -> Boolean.TRUE;
            case "false" -> Boolean.FALSE;
            default -> null;
        };
    }

    public static @Nullable UUID parseUuid(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    private static String string(@Nullable Object text) {
        if (text instanceof String string) {
            return string;
        }
        throw new IllegalArgumentException(
                "Expected a string, but got " + (text == null ? "nil" : "a " + Describe.type(text)));
    }
}
