package cress.lib.csv;

import cress.lang.ExceptionInfo;
import cress.runtime.base.TextLimit;
import cress.runtime.io.BadContent;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Goes over rows without keeping their cells, to measure them and to find the line and column of a fault, which
 * commons-csv does not report. It throws at a misplaced or missing quote, and at a row that is too long.
 */
final class RowScanner {
    private final TextWindow text;
    private final @Nullable String name;
    private final Dialect dialect;
    private final int maxLength;
    private long position;
    private long line;
    private long column = 1;
    private long rowPosition;
    private long cellLine;
    private long cellColumn;

    /** The start of a row. */
    record Place(long position, long line) {}

    RowScanner(TextWindow text, @Nullable String name, Dialect dialect, int maxLength, Place row) {
        this.text = text;
        this.name = name;
        this.dialect = dialect;
        this.maxLength = maxLength;
        this.position = row.position();
        this.line = row.line();
        this.rowPosition = position;
    }

    ExceptionInfo errorAtCell(int cell, String problem) throws IOException {
        for (int i = 0; i < cell; i++) {
            passCell();
        }
        return BadContent.at(name, line, column, problem, null);
    }

    /** Scans on until it is past {@code target} or the text ends, and returns the place of the next row. */
    Place passRowsThrough(long target) throws IOException {
        while (rowPosition <= target && text.charAt(position) >= 0) {
            passCell();
        }
        return new Place(position, line);
    }

    /** Moves past a cell and the separator or line break after it. */
    private void passCell() throws IOException {
        cellLine = line;
        cellColumn = column;
        long opening = openingQuote(position);
        if (opening >= 0) {
            passQuotedText(opening);
        }
        for (int c = text.charAt(position); !dialect.endsCell(c); c = text.charAt(position)) {
            if (opening >= 0 && !Character.isWhitespace(c)) {
                throw errorInCell("the quoted cell that starts here is followed by more text at line " + line
                        + ", column " + column + "; close its quote, or double the quotes inside it");
            }
            advanceInRow();
        }
        if (text.charAt(position) == dialect.separator()) {
            advanceInRow();
        } else {
            advance();
            rowPosition = position;
        }
    }

    /**
     * Returns the position of the quote that opens the cell at {@code start}, or -1. After padding, a quote opens the
     * cell only if another closes it; otherwise it is ordinary text, as in any unquoted cell.
     */
    private long openingQuote(long start) throws IOException {
        long quote = Quotes.afterPadding(text, dialect, start, rowPosition + maxLength);
        if (text.charAt(quote) != dialect.quote()) {
            return -1;
        }
        return quote == start || Quotes.mayEncloseCell(text, dialect, quote, rowPosition + maxLength) ? quote : -1;
    }

    private void passQuotedText(long opening) throws IOException {
        long end = Quotes.afterClosing(text, dialect, opening, rowPosition + maxLength);
        if (end == Quotes.NEVER_CLOSED) {
            throw errorInCell("the quote that opens this cell is never closed");
        }
        if (end == Quotes.TOO_FAR) {
            throw errorInCell(
                    "the quote that opens this cell is not closed before the row " + TextLimit.exceeded(maxLength));
        }
        while (position < end) {
            advance();
        }
    }

    private void advanceInRow() throws IOException {
        advance();
        if (position - rowPosition > maxLength) {
            throw errorInCell("with the cell that starts here, the row " + TextLimit.exceeded(maxLength));
        }
    }

    private void advance() throws IOException {
        int c = text.charAt(position);
        if (Punctuation.isLineBreak(c)) {
            position = text.afterLineBreak(position);
            line++;
            column = 1;
        } else if (c >= 0) {
            position++;
            column++;
        }
    }

    private ExceptionInfo errorInCell(String problem) {
        return BadContent.at(name, cellLine, cellColumn, problem, null);
    }
}
