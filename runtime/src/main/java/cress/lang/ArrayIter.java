package cress.lang;

import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Makes iterators over arrays. */
public final class ArrayIter {
    public static final Iterator<@Nullable Object> EMPTY_ITERATOR = Collections.emptyIterator();

    private ArrayIter() {}

    public static Iterator<@Nullable Object> create() {
        return createFromObject(null);
    }

    public static Iterator<@Nullable Object> create(@Nullable Object... items) {
        return createFromObject(items);
    }

    /** Takes an array of any type, or nil. */
    public static Iterator<@Nullable Object> createFromObject(@Nullable Object array) {
        return new SeqIterator(array);
    }
}
