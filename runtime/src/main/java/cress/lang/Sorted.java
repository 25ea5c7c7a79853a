package cress.lang;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A collection kept in the order of a comparator. */
public interface Sorted {
    Comparator<@Nullable Object> comparator();

    /** Returns the part of an item that the comparator orders. */
    @Nullable
    Object entryKey(@Nullable Object entry);

    @Nullable
    ISeq seq(boolean ascending);

    /** Returns the items from the key onwards, the key included. */
    @Nullable
    ISeq seqFrom(@Nullable Object key, boolean ascending);
}
