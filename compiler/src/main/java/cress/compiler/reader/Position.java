package cress.compiler.reader;

/** A line and a column, both from 1, packed into a long so that reading allocates nothing for them. */
final class Position {
    /** The position in a stream that does not count lines. */
    static final long UNKNOWN = 0;

    private Position() {}

    static long of(int line, int column) {
        return (long) line << 32 | (column & 0xFFFFFFFFL);
    }

    static int line(long position) {
        return (int) (position >>> 32);
    }

    static int column(long position) {
        return (int) position;
    }

    /** The position so many columns to the right, or to the left if negative. */
    static long shift(long position, int columns) {
        return position == UNKNOWN ? UNKNOWN : position + columns;
    }

    /** Gives " at line 3, column 7", or nothing if the position is unknown. */
    static String phrase(long position) {
        return position == UNKNOWN ? "" : " at line " + line(position) + ", column " + column(position);
    }
}
