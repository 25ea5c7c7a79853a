package cress.lib.csv;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * The text as commons-csv is given it, which makes up for two things that it lacks.
 *
 * <p>It would gather an endless row until the heap was full, so a long row is measured before it gets any further.
 *
 * <p>It takes a quote after blanks for text, unless it is told to trim every cell. It does ignore blanks after a closing
 * quote, so those before an opening one are moved there, which leaves every row at its position.
 */
final class ParserFeed extends Reader {
    /** A row shorter than this is not worth measuring, whatever the heap. */
    private static final int LONG_ROW = 1 << 16;

    private final TextWindow text;
    private final @Nullable String name;
    private final Dialect dialect;
    private final int maxLength;
    private long position;

    /** The start of a row that the parser has reached. */
    private long reachedPosition;

    private long reachedLine;

    /** The first row that has not been measured, after one that has. */
    private RowScanner.Place unmeasured;

    private State state = State.CELL_START;
    private long paddingOwed;
    private long paddingOwedAt = Long.MAX_VALUE;

    /** Where the text that has been delivered ends. */
    private enum State {
        CELL_START,
        UNQUOTED,
        QUOTED,
        AFTER_QUOTE
    }

    ParserFeed(TextWindow text, @Nullable String name, Dialect dialect, int maxLength, RowScanner.Place start) {
        this.text = text;
        this.name = name;
        this.dialect = dialect;
        this.maxLength = maxLength;
        this.position = start.position();
        this.reachedPosition = position;
        this.reachedLine = start.line();
        this.unmeasured = start;
    }

    void parserReached(long rowPosition, long rowLine) {
        reachedPosition = rowPosition;
        reachedLine = rowLine;
    }

    boolean isInLongRow() {
        return position - reachedPosition > LONG_ROW;
    }

    RowScanner scannerAt(RowScanner.Place row) {
        return new RowScanner(text, name, dialect, maxLength, row);
    }

    @Override
    public int read(char[] target, int offset, int wanted) throws IOException {
        if (position == paddingOwedAt) {
            return payPadding(target, offset);
        }
        if (position >= safeEnd()) {
            measureRowAt(position - 1);
        }
        if (state == State.CELL_START && dialect.isPadding(text.charAt(position))) {
            skipPaddingOfQuotedCell();
        }
        long room = Math.max(1, Math.min(safeEnd(), paddingOwedAt) - position);
        int count = text.copy(position, target, offset, (int) Math.min(wanted, room));
        if (count < 0) {
            return -1;
        }
        int taken = dialect.quote() == Punctuation.NO_QUOTE ? count : follow(target, offset, offset + count) - offset;
        position += taken;
        return taken;
    }

    /** Throws if the row that holds this position is too long. */
    private void measureRowAt(long target) throws IOException {
        RowScanner.Place reached = new RowScanner.Place(reachedPosition, reachedLine);
        unmeasured = scannerAt(unmeasured.position() > reachedPosition ? unmeasured : reached)
                .passRowsThrough(target);
    }

    /** The parser looks one character past a row that ends in CR. */
    private long safeEnd() {
        return Math.max(reachedPosition + Math.min(LONG_ROW, maxLength), unmeasured.position() + 1);
    }

    private int payPadding(char[] target, int offset) {
        target[offset] = dialect.isPadding(' ') ? ' ' : '\t';
        if (--paddingOwed == 0) {
            paddingOwedAt = Long.MAX_VALUE;
        }
        return 1;
    }

    private void skipPaddingOfQuotedCell() throws IOException {
        long stop = position + maxLength;
        long opening = Quotes.afterPadding(text, dialect, position, stop);
        if (text.charAt(opening) != dialect.quote() || !Quotes.mayEncloseCell(text, dialect, opening, stop)) {
            state = State.UNQUOTED;
            return;
        }
        long end = Quotes.afterClosing(text, dialect, opening, stop);
        if (end == Quotes.TOO_FAR) {
            measureRowAt(position);
        }
        paddingOwed = opening - position;
        paddingOwedAt = end;
        position = opening;
    }

    /**
     * Keeps the state up with the text, and returns how far it may be delivered: to its end, or to padding that may be
     * before a quote. Only quotes change what the other characters mean, so it goes from one quote to the next.
     */
    private int follow(char[] chunk, int start, int end) {
        int quote = dialect.quote();
        int from = start;
        while (true) {
            int next = from;
            while (next < end && chunk[next] != quote) {
                next++;
            }
            if (next > from && state != State.QUOTED) {
                int padding = next;
                while (padding > from && dialect.isPadding(chunk[padding - 1])) {
                    padding--;
                }
                boolean startsCell = padding > from ? dialect.endsCell(chunk[padding - 1]) : state == State.CELL_START;
                state = startsCell ? State.CELL_START : State.UNQUOTED;
                if (startsCell && padding < next) {
                    return padding;
                }
            }
            if (next == end) {
                return end;
            }
            state = switch (state) {
                case CELL_START, AFTER_QUOTE -> State.QUOTED;
                case QUOTED -> State.AFTER_QUOTE;
                case UNQUOTED -> State.UNQUOTED;
            };
            from = next + 1;
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
