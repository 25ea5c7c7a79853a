package cress.lib.json;

import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lib.records.OptionValues;
import cress.runtime.io.Opener;
import org.jspecify.annotations.Nullable;

/** The checked options of a reading function. {@code decode} is the user's JSONDecodeable, if that is extended. */
record ReadOptions(
        IPersistentMap given,
        @Nullable IFn keyFn,
        boolean isStrict,
        boolean keepsDecimals,
        int maxDepth,
        int maxLength,
        @Nullable IFn decode) {
    static ReadOptions of(IPersistentMap options, @Nullable IFn decode) {
        return new ReadOptions(
                options,
                OptionValues.function(options, "key-fn"),
                OptionValues.flag(options, "strict?", true),
                OptionValues.flag(options, "bigdec", false),
                OptionValues.count(options, "max-depth", Jackson.DEFAULT_MAX_DEPTH),
                Opener.maxLength(options),
                decode);
    }
}
