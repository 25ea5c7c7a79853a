package cress.compiler.reader;

/** Finds where tokens end, in a text that need not be well formed. A regular expression would double a cached check's time. */
public final class Tokens {
    private Tokens() {}

    /** Returns where the next token begins, past blanks and comments, or else the text's length. */
    public static int start(String text, int from) {
        int at = from;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == ';' || c == '#' && text.startsWith("#!", at)) {
                at = endOfLine(text, at);
            } else if (isBlank(c)) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    /** A bracket is a token, and so is a prefix such as {@code #'}. */
    public static int end(String text, int start) {
        char first = text.charAt(start);
        char second = start + 1 < text.length() ? text.charAt(start + 1) : ' ';
        if (first == '"') {
            return endOfString(text, start);
        }
        if (first == '\\') {
            return endOfName(text, Math.min(start + 2, text.length()));
        }
        if (first == '#' && "_'^=?".indexOf(second) >= 0) {
            return start + (text.startsWith("#?@", start) ? 3 : 2);
        }
        return first == '\'' || endsName(first) ? start + 1 : endOfName(text, start);
    }

    public static int endOfName(String text, int from) {
        int at = from;
        while (at < text.length() && !endsName(text.charAt(at))) {
            at++;
        }
        return at;
    }

    public static int endOfString(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at + 1, text.length());
    }

    private static int endOfLine(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    private static boolean isBlank(char c) {
        return c == ',' || c == '\uFEFF' || Character.isWhitespace(c);
    }

    private static boolean endsName(char c) {
        return switch (c) {
            case '(', ')', '[', ']', '{', '}', '"', ';', '^', '@', '`', '~', '\\' -> true;
            default -> isBlank(c);
        };
    }
}
