package cress.runtime.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that needs no backtracking: literal text, or one class of ASCII characters, alone or with
 * {@code +}. Most separators and tokens are of these kinds, and a plain scan finds them several times faster than a
 * Matcher. A match is never empty and has no groups.
 */
final class SimplePattern {
    private static final String METACHARACTERS = "\\^$.|?*+()[]{}";
    private static final int ASCII = 128;
    /** Recent analyses, indexed by a hash of the source. Entries are immutable, so threads may race on it. */
    private static final @Nullable SimplePattern[] RECENT = new SimplePattern[256];

    private final String source;
    private final @Nullable String literal;
    /** Whether each ASCII character is in the class; the last slot stands for all other characters. */
    private final boolean[] members;

    private final boolean repeats;

    private SimplePattern(String source, @Nullable String literal, boolean[] members, boolean repeats) {
        this.source = source;
        this.literal = literal;
        this.members = members;
        this.repeats = repeats;
    }

    /** The simple form of the pattern, or null if it has none. */
    static @Nullable SimplePattern of(Pattern pattern) {
        if (pattern.flags() != 0) {
            return null;
        }
        String source = pattern.pattern();
        int slot = source.hashCode() & (RECENT.length - 1);
        SimplePattern known = RECENT[slot];
        if (known == null || !known.source.equals(source)) {
            known = analyze(source);
            RECENT[slot] = known;
        }
        return known.literal != null || known.members.length > 0 ? known : null;
    }

    /** Where the first match at or after {@code from} starts, or -1. */
    int find(String text, int from) {
        if (literal != null) {
            return literal.length() == 1 ? text.indexOf(literal.charAt(0), from) : text.indexOf(literal, from);
        }
        for (int i = from; i < text.length(); i++) {
            if (members[Math.min(text.charAt(i), ASCII)]) {
                return i;
            }
        }
        return -1;
    }

    /** Where the match that starts at {@code start} ends. */
    int end(String text, int start) {
        if (literal != null) {
            return start + literal.length();
        }
        int end = start + 1;
        while (repeats && end < text.length() && members[Math.min(text.charAt(end), ASCII)]) {
            end++;
        }
        return end;
    }

    private static SimplePattern analyze(String source) {
        String literal = literalText(source);
        if (literal == null) {
            boolean repeats = source.endsWith("+");
            boolean[] members = new boolean[ASCII + 1];
            // A class with non-ASCII members takes a surrogate pair as one, which only a run does by itself.
            if (addAtom(repeats ? source.substring(0, source.length() - 1) : source, members)
                    && (repeats || !members[ASCII])) {
                return new SimplePattern(source, null, members, repeats);
            }
        }
        return new SimplePattern(source, literal, new boolean[0], false);
    }

    private static @Nullable String literalText(String source) {
        StringBuilder text = new StringBuilder();
        int i = 0;
        while (i < source.length()) {
            int c = source.charAt(i++);
            if (c == '\\' && i < source.length()) {
                c = escaped(source.charAt(i++));
            } else if (METACHARACTERS.indexOf(c) >= 0 || Character.isSurrogate((char) c)) {
                return null;
            }
            if (c < 0) {
                return null;
            }
            text.append((char) c);
        }
        return text.length() == 0 ? null : text.toString();
    }

    /** The one character that a backslash and {@code c} stand for, or -1. */
    private static int escaped(char c) {
        return switch (c) {
            case 'n' -> '\n';
            case 't' -> '\t';
            case 'r' -> '\r';
            default -> c < ASCII && !Character.isLetterOrDigit(c) ? c : -1;
        };
    }

    private static boolean addAtom(String atom, boolean[] members) {
        if (atom.length() > 2 && atom.startsWith("[") && atom.endsWith("]")) {
            boolean negated = atom.charAt(1) == '^';
            String body = atom.substring(negated ? 2 : 1, atom.length() - 1);
            boolean understood = !body.isEmpty() && addClassBody(body, members);
            for (int c = 0; negated && c < members.length; c++) {
                members[c] = !members[c];
            }
            return understood;
        }
        if (atom.length() == 2 && atom.charAt(0) == '\\') {
            return addEscape(atom.charAt(1), members);
        }
        return atom.length() == 1
                && METACHARACTERS.indexOf(atom.charAt(0)) < 0
                && addRange(atom.charAt(0), atom.charAt(0), members);
    }

    private static boolean addClassBody(String body, boolean[] members) {
        int i = 0;
        while (i < body.length()) {
            char c = body.charAt(i);
            boolean understood;
            if (c == '\\') {
                understood = i + 1 < body.length() && addEscape(body.charAt(i + 1), members);
                i += 2;
            } else if (i + 2 < body.length() && body.charAt(i + 1) == '-' && Character.isLetterOrDigit(c)) {
                understood = Character.isLetterOrDigit(body.charAt(i + 2)) && addRange(c, body.charAt(i + 2), members);
                i += 3;
            } else {
                boolean mayBeRange = c == '-' && i > 0 && i < body.length() - 1;
                understood = !mayBeRange && "[]&".indexOf(c) < 0 && addRange(c, c, members);
                i++;
            }
            if (!understood) {
                return false;
            }
        }
        return true;
    }

    private static boolean addEscape(char letter, boolean[] members) {
        if ("dDsSwW".indexOf(letter) < 0) {
            int c = escaped(letter);
            return c >= 0 && addRange(c, c, members);
        }
        for (int c = 0; c < members.length; c++) {
            members[c] |= inNamedClass(Character.toLowerCase(letter), c) == Character.isLowerCase(letter);
        }
        return true;
    }

    private static boolean inNamedClass(char name, int c) {
        if (name == 's') {
            return c == ' ' || (c >= '\t' && c <= '\r');
        }
        return name == 'd' ? c >= '0' && c <= '9' : c == '_' || (c < ASCII && Character.isLetterOrDigit(c));
    }

    private static boolean addRange(int first, int last, boolean[] members) {
        for (int c = first; c <= last && c < ASCII; c++) {
            members[c] = true;
        }
        return last < ASCII;
    }
}
