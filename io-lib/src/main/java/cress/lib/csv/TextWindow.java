package cress.lib.csv;

import java.io.IOException;
import java.io.Reader;

/**
 * A reader whose text can be looked at by position: ahead of the parser, to detect the layout, and behind it, to tell
 * what commons-csv does not, such as whether a cell was quoted and in which column a fault lies.
 */
final class TextWindow extends Reader {
    private static final int INITIAL_CAPACITY = 1 << 15;

    private final Reader source;
    private char[] chars = new char[INITIAL_CAPACITY];

    /** The position in the text of {@code chars[0]}. */
    private long base;

    private int length;
    private long readPosition;
    private long keptFrom;
    private boolean isExhausted;

    TextWindow(Reader source) {
        this.source = source;
    }

    /** Returns the character at a position that has not been let go, or -1 past the end of the text. */
    int charAt(long position) throws IOException {
        while (position - base >= length) {
            if (!fill()) {
                return -1;
            }
        }
        return chars[(int) (position - base)];
    }

    /** Returns text that {@link #charAt} has already reached. */
    String substring(long start, long end) {
        return new String(chars, (int) (start - base), (int) (end - start));
    }

    /** Returns the position of the line break that ends the line, or of the end of the text. */
    long lineEnd(long from) throws IOException {
        long position = from;
        for (int c = charAt(position); c >= 0 && !Punctuation.isLineBreak(c); c = charAt(position)) {
            position++;
        }
        return position;
    }

    /** Returns the position after the line break, of any kind, that is at {@code position}. */
    long afterLineBreak(long position) throws IOException {
        int c = charAt(position);
        if (c < 0) {
            return position;
        }
        return position + (c == '\r' && charAt(position + 1) == '\n' ? 2 : 1);
    }

    /** Promises that nothing before the position will be looked at again. */
    void letGoBefore(long position) {
        keptFrom = position;
    }

    /** Makes reading carry on from the position. */
    void seek(long position) {
        readPosition = position;
    }

    private boolean fill() throws IOException {
        if (isExhausted) {
            return false;
        }
        if (length == chars.length) {
            int dropped = (int) (keptFrom - base);
            length -= dropped;
            char[] target = length > chars.length / 2 ? new char[Math.multiplyExact(chars.length, 2)] : chars;
            System.arraycopy(chars, dropped, target, 0, length);
            chars = target;
            base = keptFrom;
        }
        int count = source.read(chars, length, chars.length - length);
        if (count < 0) {
            // At once, so that a small file is closed even if its rows are never walked to the end.
            isExhausted = true;
            source.close();
            return false;
        }
        length += count;
        return true;
    }

    @Override
    public int read(char[] target, int offset, int wanted) throws IOException {
        if (charAt(readPosition) < 0) {
            return -1;
        }
        int start = (int) (readPosition - base);
        int count = Math.min(wanted, length - start);
        System.arraycopy(chars, start, target, offset, count);
        readPosition += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        if (!isExhausted) {
            source.close();
        }
    }
}
