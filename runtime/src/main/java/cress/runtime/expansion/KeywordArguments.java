package cress.runtime.expansion;

import cress.lang.APersistentMap;
import cress.lang.ARecord;
import cress.lang.ISeq;
import cress.lang.PersistentArrayMap;
import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/** Lets a map pattern take apart a seq of keys and values, as in {@code (fn [& {:keys [a]}] ...)}. */
public final class KeywordArguments {
    private KeywordArguments() {}

    /** Returns what a map pattern looks its keys up in: a seq becomes a map, and anything else stays as it is. */
    public static @Nullable Object toMap(@Nullable Object value) {
        // Tests for classes come first, since a failing test for an interface is slow.
        if (value instanceof APersistentMap || value instanceof ARecord) {
            return value;
        }
        return value instanceof ISeq arguments ? fromSeq(arguments) : value;
    }

    /** Reads {@code key value ... trailing-map?}. A lone item is taken to be the map itself. */
    public static @Nullable Object fromSeq(@Nullable Object arguments) {
        ISeq items = Values.seq(arguments);
        if (items == null) {
            return PersistentArrayMap.EMPTY;
        }
        return items.next() == null
                ? items.first()
                : PersistentArrayMap.createAsIfByAssoc(ObjectArrays.from(arguments));
    }
}
