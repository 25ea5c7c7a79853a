package cress.runtime.base;

/** How long a row, line or token may grow before its reader gives up, so that damaged input cannot fill the heap. */
public final class TextLimit {
    public static final String OPTION = "max-length";

    /** Leaves room to count a little past any limit. */
    public static final int HIGHEST = Integer.MAX_VALUE - (1 << 20);

    /** Gathering text and making a string of it takes about four bytes a character, so no longer one would fit. */
    public static final int DEFAULT = (int) Math.min(Runtime.getRuntime().maxMemory() / 4, HIGHEST);

    private TextLimit() {}

    /** Ends a sentence whose subject is the text that passed the limit. */
    public static String exceeded(int limit) {
        String origin = limit == DEFAULT ? ", the most that this heap allows" : "";
        return "is longer than " + limit + " characters" + origin + " (:" + OPTION + " sets the limit)";
    }

    /** Ends a sentence about text that is within the limit, but for which the heap has no room left. */
    public static String outOfMemory() {
        return "is too long for the memory that is left (-Xmx sets the size of the heap)";
    }
}
