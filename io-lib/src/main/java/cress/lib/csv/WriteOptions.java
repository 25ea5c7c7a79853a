package cress.lib.csv;

import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lib.io.Options;
import cress.lib.records.OptionValues;
import cress.runtime.io.Opener;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The checked options that shape written rows. */
record WriteOptions(char separator, int quote, String newline, boolean forSpreadsheet, boolean startsWithMark) {
    /** Rows that are appended to a table take its separator, unless one is given. */
    static WriteOptions of(IPersistentMap options, @Nullable ExistingTable existing) {
        Character separator = Punctuation.separator(options);
        boolean forSpreadsheet = OptionValues.flag(options, "spreadsheet", false);
        char fallback = existing == null ? ',' : existing.separator();
        return new WriteOptions(
                separator == null ? fallback : separator,
                Punctuation.quote(options),
                newline(options, forSpreadsheet),
                forSpreadsheet,
                forSpreadsheet && existing == null && takesMark(Options.charset(options)));
    }

    /** A legacy code page has no byte-order mark, and the encoder of plain UTF-16 writes one itself. */
    private static boolean takesMark(Charset charset) {
        return charset.name().startsWith("UTF-") && !charset.equals(StandardCharsets.UTF_16);
    }

    private static String newline(IPersistentMap options, boolean forSpreadsheet) {
        Object newline = Opener.option(options, "newline");
        if (newline == null) {
            return forSpreadsheet ? "\r\n" : "\n";
        }
        if (newline == Keyword.intern("lf")) {
            return "\n";
        }
        if (newline == Keyword.intern("cr+lf")) {
            return "\r\n";
        }
        throw Options.invalid("newline", newline, ":lf or :cr+lf");
    }
}
