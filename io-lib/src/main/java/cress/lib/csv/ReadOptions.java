package cress.lib.csv;

import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lib.io.Options;
import cress.lib.records.OptionValues;
import cress.runtime.io.Opener;
import org.jspecify.annotations.Nullable;

/**
 * The checked options of a reading function.
 *
 * @param separator null if it is to be detected
 * @param quote {@link Punctuation#NO_QUOTE} if there is none
 * @param skip how many lines to leave out, or {@link #DETECT_TITLE}
 * @param keyFn null for keyword
 */
record ReadOptions(
        IPersistentMap given,
        boolean hasHeader,
        @Nullable Character separator,
        int quote,
        int skip,
        int maxLength,
        @Nullable IFn keyFn) {
    static final int DETECT_TITLE = -1;

    static ReadOptions ofRows(IPersistentMap options) {
        return of(options, false);
    }

    static ReadOptions ofMaps(IPersistentMap options) {
        return of(options, true);
    }

    private static ReadOptions of(IPersistentMap options, boolean hasHeader) {
        Options.charset(options);
        return new ReadOptions(
                options,
                hasHeader,
                Punctuation.separator(options),
                Punctuation.quote(options),
                OptionValues.count(options, "skip", hasHeader ? DETECT_TITLE : 0),
                Opener.maxLength(options),
                OptionValues.function(options, "key-fn"));
    }
}
