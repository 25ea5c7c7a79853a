package cress.compiler.reader;

/** The character classes of Clojure and EDN. A token ends at the first character in its set of stop classes. */
final class Syntax {
    static final int BLANK = 1;
    /** Brackets, quotes and the like, which end every token. */
    private static final int DELIMITER = 2;
    /** Prefixes that end a token in code. EDN has no use for them. */
    private static final int PREFIX = 4;

    private static final int HASH = 8;
    /** May stand inside a symbol, but ends a number in code. */
    private static final int QUOTE_OR_PERCENT = 16;

    static final int ENDS_SYMBOL = BLANK | DELIMITER | PREFIX;
    static final int ENDS_NUMBER = ENDS_SYMBOL | HASH | QUOTE_OR_PERCENT;
    static final int ENDS_EDN_SYMBOL = BLANK | DELIMITER;
    static final int ENDS_EDN_NUMBER = ENDS_EDN_SYMBOL | HASH;

    /** The classes of each ASCII character. Loops that run before the JIT warms up index it directly. */
    static final byte[] ASCII = new byte[128];

    static {
        classify(" ,\t\n\013\f\r\034\035\036\037", BLANK);
        classify("\";^()[]{}\\", DELIMITER);
        classify("@`~", PREFIX);
        classify("#", HASH);
        classify("'%", QUOTE_OR_PERCENT);
    }

    private Syntax() {}

    private static void classify(String characters, int characterClass) {
        for (int i = 0; i < characters.length(); i++) {
            ASCII[characters.charAt(i)] = (byte) characterClass;
        }
    }

    /** Whether {@code c}, which may be -1 for the end of input, ends a token with these stop classes. */
    static boolean stops(int c, int stopClasses) {
        if (c < 0) {
            return true;
        }
        return c < 128 ? (ASCII[c] & stopClasses) != 0 : Character.isWhitespace(c);
    }

    static boolean isBlank(int c) {
        return c >= 0 && stops(c, BLANK);
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
