package cress.lib.csv;

import cress.lang.AFn;
import cress.lang.AFunction;
import cress.lang.Keyword;
import cress.lang.PersistentVector;
import cress.lang.RT;
import cress.lang.Util;
import cress.lib.io.Arguments;
import cress.runtime.seq.Reduce;
import cress.runtime.values.Seqs;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows, quoting only the cells that would otherwise be read back differently. commons-csv's printer is not used:
 * it also quotes cells that start with {@code #} or a space, and knows nothing of what separator detection needs.
 */
final class RowWriter {
    /** A spreadsheet takes a cell that starts with one of these for a formula. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final WriteOptions options;
    private final Writer out;
    private final StringBuilder line = new StringBuilder();
    private boolean isAtTop;
    private long rowsWritten;

    RowWriter(WriteOptions options, Writer out, @Nullable ExistingTable existing) {
        this.options = options;
        this.out = out;
        this.isAtTop = existing == null;
        if (options.startsWithMark()) {
            line.append(Punctuation.BYTE_ORDER_MARK);
        } else if (existing != null && existing.endsMidLine()) {
            line.append(options.newline());
        }
    }

    void writeRows(@Nullable Object rows) {
        AFn writeEach = new AFunction() {
            @Override
            public @Nullable Object invoke(@Nullable Object unused, @Nullable Object row) {
                write(cellsOf(row));
                return null;
            }
        };
        Reduce.reduce(writeEach, null, Util.ret1(rows, rows = null));
    }

    private @Nullable Object[] cellsOf(@Nullable Object row) {
        if (row instanceof PersistentVector vector) {
            return vector.toArray();
        }
        if (row instanceof Map || row instanceof CharSequence || !RT.canSeq(row)) {
            throw new IllegalArgumentException("Row " + (rowsWritten + 1) + " must be a sequence of cells, but is "
                    + Arguments.describe(row) + (row instanceof Map ? "; csv/write-maps writes maps" : ""));
        }
        return Seqs.toArray(row);
    }

    void write(@Nullable Object[] cells) {
        for (int i = 0; i < cells.length; i++) {
            if (i > 0) {
                line.append(options.separator());
            }
            appendCell(textOf(cells[i]), cells.length == 1);
        }
        line.append(options.newline());
        try {
            out.write(line.toString());
        } catch (IOException failure) {
            throw Util.sneakyThrow(failure);
        }
        line.setLength(0);
        rowsWritten++;
    }

    private String textOf(@Nullable Object cell) {
        String text = cell == null ? "" : cell instanceof Keyword keyword ? keyword.getName() : cell.toString();
        boolean couldBeFormula = options.forSpreadsheet()
                && !(cell instanceof Number)
                && !text.isEmpty()
                && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
        return couldBeFormula ? "'" + text : text;
    }

    private void appendCell(String text, boolean isAlone) {
        if (options.quote() == Punctuation.NO_QUOTE) {
            line.append(requirePlain(text));
        } else if (holdsSyntax(text) || (isAlone && misleadsAlone(text)) || (isAtTop && misleadsAtTop(text))) {
            String mark = Character.toString(options.quote());
            line.append(mark).append(text.replace(mark, mark + mark)).append(mark);
        } else {
            line.append(text);
        }
        isAtTop = false;
    }

    private String requirePlain(String text) {
        if (holdsSyntax(text)) {
            throw new IllegalArgumentException("Row " + (rowsWritten + 1) + " cannot be written with :quote nil, since "
                    + RT.printString(text) + " holds the separator or a line break");
        }
        return text;
    }

    private boolean holdsSyntax(String text) {
        char separator = options.separator();
        int quote = options.quote();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == separator || c == quote || Punctuation.isLineBreak(c)) {
                return true;
            }
        }
        return false;
    }

    /** A row's only cell would be taken for a blank line, or for a row with another separator. */
    private static boolean misleadsAlone(String text) {
        for (int i = 0; i < Punctuation.SEPARATORS.length(); i++) {
            if (text.indexOf(Punctuation.SEPARATORS.charAt(i)) >= 0) {
                return true;
            }
        }
        return text.isBlank();
    }

    private static boolean misleadsAtTop(String text) {
        return text.indexOf(Punctuation.BYTE_ORDER_MARK) == 0
                || Punctuation.startsWithHint(text)
                || text.startsWith(Punctuation.CODE_FENCE);
    }
}
