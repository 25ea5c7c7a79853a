package cress.lib.csv;

import cress.lang.ExceptionInfo;
import cress.lib.records.BadContent;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Goes over rows a second time to find the line and column of a fault, which commons-csv does not report. */
final class RowScanner {
    private final TextWindow text;
    private final @Nullable String name;
    private final char separator;
    private final char quote;
    private long position;
    private long line;
    private long column = 1;

    /** The start of a row. */
    record Place(long position, long line) {}

    RowScanner(TextWindow text, @Nullable String name, char separator, char quote, Place row) {
        this.text = text;
        this.name = name;
        this.separator = separator;
        this.quote = quote;
        this.position = row.position();
        this.line = row.line();
    }

    ExceptionInfo errorAtCell(int cell, String problem) throws IOException {
        for (int i = 0; i < cell; i++) {
            passCell();
        }
        return BadContent.at(name, line, column, problem, null);
    }

    /** Scans on to the misplaced or missing quote that the parser has refused. */
    ExceptionInfo firstQuoteError() throws IOException {
        while (text.charAt(position) >= 0) {
            ExceptionInfo error = passCell();
            if (error != null) {
                return error;
            }
        }
        return BadContent.at(name, line, column, "the text is not valid CSV", null);
    }

    /** Moves past a cell and the separator or line break after it. Returns the error in the cell, if it has one. */
    private @Nullable ExceptionInfo passCell() throws IOException {
        long openingLine = line;
        long openingColumn = column;
        boolean isQuoted = text.charAt(position) == quote;
        if (isQuoted && !passQuotedText()) {
            return BadContent.at(
                    name, openingLine, openingColumn, "the quote that opens this cell is never closed", null);
        }
        for (int c = advance(); c >= 0 && c != separator && !Punctuation.isLineBreak(c); c = advance()) {
            if (isQuoted && !Character.isWhitespace(c)) {
                String problem = "the quoted cell that starts here is followed by more text at line " + line
                        + ", column " + (column - 1) + "; close its quote, or double the quotes inside it";
                return BadContent.at(name, openingLine, openingColumn, problem, null);
            }
        }
        return null;
    }

    /** Returns whether the closing quote was found. */
    private boolean passQuotedText() throws IOException {
        advance();
        for (int c = advance(); c >= 0; c = advance()) {
            if (c == quote) {
                if (text.charAt(position) != quote) {
                    return true;
                }
                advance();
            }
        }
        return false;
    }

    private int advance() throws IOException {
        int c = text.charAt(position);
        if (Punctuation.isLineBreak(c)) {
            position = text.afterLineBreak(position);
            line++;
            column = 1;
        } else if (c >= 0) {
            position++;
            column++;
        }
        return c;
    }
}
