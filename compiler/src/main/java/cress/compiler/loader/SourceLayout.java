package cress.compiler.loader;

/** What can be told of a source text without reading its forms, which may run code. */
final class SourceLayout {
    private static final int LONGEST_HEAD = 80;

    private SourceLayout() {}

    /** Whether the first form names the namespace, and so means the same in whichever one the file is loaded from. */
    static boolean opensNamespace(String text) {
        int start = skipBlank(text, 0);
        return startsCall(text, start, "(ns") || startsCall(text, start, "(in-ns");
    }

    private static boolean startsCall(String text, int start, String opening) {
        int end = start + opening.length();
        return text.startsWith(opening, start) && end < text.length() && text.charAt(end) <= ' ';
    }

    static boolean isBlankFrom(String text, int start) {
        return skipBlank(text, start) == text.length();
    }

    /** Returns the start of the form that comes next, such as {@code (defn total}, which seldom changes with its body. */
    static String headAt(String text, int offset) {
        int start = skipBlank(text, offset);
        int end = Math.min(start + 1, text.length());
        while (end < text.length() && end - start < LONGEST_HEAD && "\n()[]{}\"".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return text.substring(start, end);
    }

    static int skipBlank(String text, int start) {
        int at = start;
        while (at < text.length()) {
            if (text.charAt(at) == ';' || text.startsWith("#!", at)) {
                at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
            } else if (text.charAt(at) <= ' ' || text.charAt(at) == '\uFEFF') {
                at++;
            } else {
                break;
            }
        }
        return at;
    }
}
