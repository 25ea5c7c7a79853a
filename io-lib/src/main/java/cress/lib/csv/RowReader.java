package cress.lib.csv;

import cress.lang.ExceptionInfo;
import cress.lang.PersistentVector;
import cress.lib.records.BadContent;
import cress.lib.records.RecordSource;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads rows of cells with commons-csv, after working out where the table starts and what separates its cells. */
final class RowReader implements RecordSource {
    private final TextWindow text;
    private final @Nullable String name;
    private final char separator;
    private final char quote;
    private final long startPosition;
    private final long startLine;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    /** Where the row last read starts. */
    private long rowPosition;

    private long rowLine;
    private boolean keepsRows;

    private RowReader(TextWindow text, @Nullable String name, char separator, char quote, long position, long line)
            throws IOException {
        this.text = text;
        this.name = name;
        this.separator = separator;
        this.quote = quote;
        this.startPosition = position;
        this.startLine = line;
        this.rowPosition = position;
        this.rowLine = line;
        text.seek(position);
        // RFC4180, unlike DEFAULT, keeps empty lines, so that every line is counted and a title's gap can be seen.
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setQuote(quote)
                .get();
        this.parser = CSVParser.parse(text, format);
        this.records = parser.iterator();
    }

    static RowReader open(Reader source, @Nullable String name, ReadOptions options) throws IOException {
        TextWindow text = new TextWindow(source);
        long position = text.charAt(0) == Punctuation.BYTE_ORDER_MARK ? 1 : 0;
        long line = 1;
        long firstLineEnd = text.lineEnd(position);
        String firstLine = text.substring(position, firstLineEnd);
        if (firstLine.startsWith(Punctuation.CODE_FENCE) && options.skip() <= 0) {
            throw BadContent.at(name, 1, 1, "the text starts with a Markdown code fence; remove both ``` lines", null);
        }
        Character hinted = hintedSeparator(firstLine, options.quote());
        long linesToSkip = Math.max(options.skip(), 0) + (hinted == null ? 0L : 1L);
        for (; line <= linesToSkip && text.charAt(position) >= 0; line++) {
            position = text.afterLineBreak(text.lineEnd(position));
            text.letGoBefore(position);
        }
        Character known = options.separator() != null ? options.separator() : hinted;
        char separator = known != null ? known : SeparatorGuess.of(text, position, options);
        return new RowReader(text, name, separator, options.quote(), position, line);
    }

    private static @Nullable Character hintedSeparator(String line, char quote) {
        int at = Punctuation.SEPARATOR_HINT.length();
        if (line.length() <= at || !Punctuation.startsWithHint(line)) {
            return null;
        }
        // A spreadsheet that saves the file again pads this line like any other.
        char separator = line.charAt(at);
        boolean isAlone = line.substring(at).replace(separator, ' ').isBlank();
        return isAlone && separator != quote && !Character.isLetterOrDigit(separator) ? separator : null;
    }

    char separator() {
        return separator;
    }

    /** Returns the next row as a vector, leaving out blank lines. */
    @Override
    public Object next() throws IOException {
        for (String[] cells = nextCells(); cells != null; cells = nextCells()) {
            if (cells.length > 1 || !cells[0].isBlank() || text.charAt(rowPosition) == quote) {
                return PersistentVector.adopt(Arrays.copyOf(cells, cells.length, Object[].class));
            }
        }
        return END;
    }

    /** Returns the cells of the next row, or null at the end. A blank line has one cell. */
    String @Nullable [] nextCells() throws IOException {
        long line = startLine + parser.getCurrentLineNumber();
        try {
            if (!records.hasNext()) {
                return null;
            }
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof CSVException) {
                throw quoteError();
            }
            throw Objects.requireNonNull(failure.getCause());
        }
        CSVRecord row = records.next();
        rowLine = line;
        rowPosition = startPosition + row.getCharacterPosition();
        if (!keepsRows) {
            text.letGoBefore(rowPosition);
        }
        return row.values();
    }

    /** While this is on, errors can be placed in any of the rows that are read, and not only in the last. */
    void keepRows(boolean keeps) {
        keepsRows = keeps;
    }

    /** Returns the place of the row last read. */
    RowScanner.Place place() {
        return new RowScanner.Place(rowPosition, rowLine);
    }

    /** Returns the error for a problem with one cell of a row. */
    ExceptionInfo error(RowScanner.Place row, int cell, String problem) throws IOException {
        return new RowScanner(text, name, separator, quote, row).errorAtCell(cell, problem);
    }

    private ExceptionInfo quoteError() throws IOException {
        return new RowScanner(text, name, separator, quote, place()).firstQuoteError();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
