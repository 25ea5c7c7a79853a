package cress.runtime.print;

import org.jspecify.annotations.Nullable;

/** Spells strings, characters and regular expressions so that the reader gives them back. */
final class Escapes {
    private Escapes() {}

    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            String escape = escape(text.charAt(i));
            if (escape != null) {
                quoted.append(text, copied, i).append(escape);
                copied = i + 1;
            }
        }
        return quoted.append(copied == 0 ? text : text.substring(copied))
                .append('"')
                .toString();
    }

    private static @Nullable String escape(char c) {
        return switch (c) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            case '\r' -> "\\r";
            case '\f' -> "\\f";
            case '\b' -> "\\b";
            default -> null;
        };
    }

    static String literal(char c) {
        return switch (c) {
            case '\n' -> "\\newline";
            case ' ' -> "\\space";
            case '\t' -> "\\tab";
            case '\r' -> "\\return";
            case '\f' -> "\\formfeed";
            case '\b' -> "\\backspace";
            default -> "\\" + c;
        };
    }

    /** A bare quote needs a backslash, which between \Q and \E would count as text: there, quoting is interrupted. */
    static String regex(String pattern) {
        StringBuilder literal = new StringBuilder("#\"");
        boolean quoting = false;
        int i = 0;
        while (i < pattern.length()) {
            char c = pattern.charAt(i++);
            if (c == '\\' && i < pattern.length()) {
                char escaped = pattern.charAt(i++);
                literal.append(c).append(escaped);
                quoting = quoting ? escaped != 'E' : escaped == 'Q';
            } else if (c == '"') {
                literal.append(quoting ? "\\E\\\"\\Q" : "\\\"");
            } else {
                literal.append(c);
            }
        }
        return literal.append('"').toString();
    }
}
