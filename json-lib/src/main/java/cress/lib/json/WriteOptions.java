package cress.lib.json;

import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.Numbers;
import cress.lang.RT;
import cress.lib.io.Options;
import cress.lib.records.OptionValues;
import cress.runtime.io.Opener;
import org.jspecify.annotations.Nullable;

/**
 * The checked options of a writing function.
 *
 * @param indent the text of one level, or null to stay on one line
 */
record WriteOptions(
        IPersistentMap given,
        @Nullable IFn keyFn,
        boolean escapesNonAscii,
        @Nullable String indent,
        String itemSeparator,
        String keySeparator,
        int maxDepth) {
    static WriteOptions of(IPersistentMap options) {
        String indent = indent(Opener.option(options, "indent"));
        String itemSeparator = OptionValues.text(options, "item-sep", ", ");
        return new WriteOptions(
                options,
                OptionValues.function(options, "key-fn"),
                OptionValues.flag(options, "escape-non-ascii", true),
                indent,
                indent == null ? itemSeparator : itemSeparator.stripTrailing(),
                OptionValues.text(options, "key-sep", ": "),
                OptionValues.count(options, "max-depth", Jackson.DEFAULT_MAX_DEPTH));
    }

    private static @Nullable String indent(@Nullable Object indent) {
        if (indent == null || indent instanceof String) {
            return (String) indent;
        }
        if (!Numbers.isFixedInteger(indent)) {
            throw Options.invalid("indent", indent, "nil, an integer or a string");
        }
        return " ".repeat(Math.max(0, RT.intCast(indent)));
    }
}
