package cress.lsp.text;

/** Carries places from one version of a text to another, by what the two have in common at their start and end. */
public final class Shift {
    /** The place of what has been changed. */
    public static final int GONE = -1;

    private final int commonStart;
    private final int commonEnd;
    private final int growth;

    public Shift(Text from, Text to) {
        String before = from.content();
        String after = to.content();
        int shorter = Math.min(before.length(), after.length());
        int prefix = from == to ? shorter : 0;
        while (prefix < shorter && before.charAt(prefix) == after.charAt(prefix)) {
            prefix++;
        }
        int suffix = 0;
        while (suffix < shorter - prefix
                && before.charAt(before.length() - 1 - suffix) == after.charAt(after.length() - 1 - suffix)) {
            suffix++;
        }
        commonStart = prefix;
        commonEnd = before.length() - suffix;
        growth = after.length() - before.length();
    }

    /** Returns where a stretch of the first text starts in the second, or {@link #GONE}. */
    public int of(int start, int end) {
        return end <= commonStart ? start : start >= commonEnd ? start + growth : GONE;
    }
}
