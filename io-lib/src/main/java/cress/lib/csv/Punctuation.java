package cress.lib.csv;

import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lib.io.Options;
import cress.runtime.io.Opener;
import org.jspecify.annotations.Nullable;

/** The characters and markers that give CSV text its structure. */
final class Punctuation {
    /** The separators that are detected, in order of preference. */
    static final String SEPARATORS = ",\t;|";

    /** How the line starts with which Excel is told the separator. */
    static final String SEPARATOR_HINT = "sep=";

    static final String CODE_FENCE = "```";
    static final char BYTE_ORDER_MARK = '\uFEFF';

    /** The quote of a text that has none. It is neither a character nor the end of the text. */
    static final int NO_QUOTE = -2;

    private Punctuation() {}

    /** Returns the separator that was asked for, if any. */
    static @Nullable Character separator(IPersistentMap options) {
        Character separator = character(options, "separator");
        if (quote(options) == (separator == null ? ',' : separator)) {
            throw new IllegalArgumentException(
                    ":separator and :quote must differ, but both are " + RT.printString((char) quote(options)));
        }
        return separator;
    }

    static int quote(IPersistentMap options) {
        Character quote = character(options, "quote");
        if (quote != null) {
            return quote;
        }
        return options.containsKey(Keyword.intern("quote")) ? NO_QUOTE : '"';
    }

    private static @Nullable Character character(IPersistentMap options, String name) {
        Object value = Opener.option(options, name);
        if (value == null) {
            return null;
        }
        String text = value instanceof Character || value instanceof String ? value.toString() : "";
        if (text.length() != 1 || isLineBreak(text.charAt(0))) {
            throw Options.invalid(name, value, "one character other than a line break");
        }
        return text.charAt(0);
    }

    static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r';
    }

    static boolean startsWithHint(String text) {
        return text.regionMatches(true, 0, SEPARATOR_HINT, 0, SEPARATOR_HINT.length());
    }

    /** Whether a cell is a number, date or amount rather than a name: it has a digit and no letter. */
    static boolean isFigure(String cell) {
        boolean hasDigit = false;
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isLetter(cell.charAt(i))) {
                return false;
            }
            hasDigit |= Character.isDigit(cell.charAt(i));
        }
        return hasDigit;
    }
}
