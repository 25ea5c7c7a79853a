package cress.runtime.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The functions of clojure.string that trim, search and change case. */
public final class Editing {
    private Editing() {}

    /** Unlike {@code toString}, refuses what is not text. */
    public static String text(CharSequence characters) {
        return characters.toString();
    }

    public static boolean isBlank(@Nullable CharSequence text) {
        return text == null || text.toString().isBlank();
    }

    public static String trimNewline(CharSequence text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.subSequence(0, end).toString();
    }

    public static String capitalize(String text) {
        if (text.length() < 2) {
            return text.toUpperCase(Locale.getDefault());
        }
        // Turkish and its relatives give i and I other cases; every other ASCII letter is alike in all locales.
        char first = text.charAt(0);
        if (first >= 'a' && first <= 'z' && first != 'i' && isLowerAscii(text)) {
            char[] characters = text.toCharArray();
            characters[0] = Character.toUpperCase(first);
            return new String(characters);
        }
        Locale locale = Locale.getDefault();
        return text.substring(0, 1).toUpperCase(locale).concat(text.substring(1).toLowerCase(locale));
    }

    private static boolean isLowerAscii(String text) {
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 'z' || (c >= 'A' && c <= 'Z')) {
                return false;
            }
        }
        return true;
    }

    public static @Nullable Integer indexOf(Object input, Object value, int from) {
        String text = input.toString();
        return found(value instanceof Character c ? text.indexOf(c, from) : text.indexOf((String) value, from));
    }

    public static @Nullable Integer lastIndexOf(Object input, Object value, int from) {
        String text = input.toString();
        return found(value instanceof Character c ? text.lastIndexOf(c, from) : text.lastIndexOf((String) value, from));
    }

    private static @Nullable Integer found(int index) {
        return index < 0 ? null : index;
    }
}
