package cress.lib.csv;

import cress.lang.ExceptionInfo;
import cress.lang.PersistentVector;
import cress.lib.records.RecordSource;
import cress.runtime.base.TextLimit;
import cress.runtime.io.BadContent;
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
    /** A longer first line is no {@code sep=} line, however a spreadsheet has padded it. */
    private static final int LONGEST_HINT = 1 << 16;

    private final TextWindow text;
    private final @Nullable String name;
    private final Dialect dialect;
    private final RowScanner.Place start;
    private final ParserFeed feed;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    /** Where the row last read starts. */
    private long rowPosition;

    private long rowLine;
    private boolean keepsRows;

    private RowReader(TextWindow text, @Nullable String name, Dialect dialect, int maxLength, RowScanner.Place start)
            throws IOException {
        this.text = text;
        this.name = name;
        this.dialect = dialect;
        this.start = start;
        this.rowPosition = start.position();
        this.rowLine = start.line();
        this.feed = new ParserFeed(text, name, dialect, maxLength, start);
        // RFC4180, unlike DEFAULT, keeps empty lines, so that every line is counted and a title's gap can be seen.
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(dialect.separator())
                .setQuote(dialect.quote() == Punctuation.NO_QUOTE ? null : Character.valueOf((char) dialect.quote()))
                .get();
        this.parser = CSVParser.parse(feed, format);
        this.records = parser.iterator();
    }

    static RowReader open(Reader source, @Nullable String name, ReadOptions options) throws IOException {
        TextWindow text = new TextWindow(source);
        long position = text.charAt(0) == Punctuation.BYTE_ORDER_MARK ? 1 : 0;
        long line = 1;
        String firstLine = text.substring(position, text.lineEnd(position, LONGEST_HINT));
        if (firstLine.startsWith(Punctuation.CODE_FENCE) && options.skip() <= 0) {
            throw BadContent.at(name, 1, 1, "the text starts with a Markdown code fence; remove both ``` lines", null);
        }
        Character hinted = hintedSeparator(firstLine, options.quote());
        long linesToSkip = Math.max(options.skip(), 0) + (hinted == null ? 0L : 1L);
        for (; line <= linesToSkip && text.charAt(position) >= 0; line++) {
            position = text.skipLine(position);
            text.letGoBefore(position);
        }
        Character known = options.separator() != null ? options.separator() : hinted;
        char separator = known != null ? known : SeparatorGuess.of(text, position, options);
        Dialect dialect = new Dialect(separator, options.quote());
        return new RowReader(text, name, dialect, options.maxLength(), new RowScanner.Place(position, line));
    }

    private static @Nullable Character hintedSeparator(String line, int quote) {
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
        return dialect.separator();
    }

    /** Returns the next row as a vector, leaving out blank lines. */
    @Override
    public Object next() throws IOException {
        for (String[] cells = nextCells(); cells != null; cells = nextCells()) {
            if (cells.length > 1 || !cells[0].isBlank() || startsWithQuote()) {
                return PersistentVector.adopt(Arrays.copyOf(cells, cells.length, Object[].class));
            }
        }
        return END;
    }

    private boolean startsWithQuote() throws IOException {
        return text.charAt(Quotes.afterPadding(text, dialect, rowPosition, Long.MAX_VALUE)) == dialect.quote();
    }

    /** Returns the cells of the next row, or null at the end. A blank line has one cell. */
    String @Nullable [] nextCells() throws IOException {
        long line = start.line() + parser.getCurrentLineNumber();
        if (!parseRow(line)) {
            return null;
        }
        CSVRecord row = records.next();
        rowLine = line;
        rowPosition = start.position() + row.getCharacterPosition();
        feed.parserReached(rowPosition, rowLine);
        if (!keepsRows) {
            text.letGoBefore(rowPosition);
        }
        return row.values();
    }

    private boolean parseRow(long line) throws IOException {
        try {
            return records.hasNext();
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof CSVException) {
                // The scanner throws a better error, for every fault that is known.
                feed.scannerAt(place()).passRowsThrough(Long.MAX_VALUE);
                throw BadContent.at(name, line, 1, "the text is not valid CSV", failure.getCause());
            }
            throw Objects.requireNonNull(failure.getCause());
        } catch (OutOfMemoryError full) {
            if (feed.isInLongRow()) {
                throw BadContent.at(name, line, 1, "the row that starts here " + TextLimit.outOfMemory(), null);
            }
            throw full;
        }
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
        return feed.scannerAt(row).errorAtCell(cell, problem);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
