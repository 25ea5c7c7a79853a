package cress.lang;

import org.jspecify.annotations.Nullable;

/** An immutable collection that maps keys to values. */
public interface Associative extends IPersistentCollection, ILookup {
    boolean containsKey(@Nullable Object key);

    @Nullable
    IMapEntry entryAt(@Nullable Object key);

    Associative assoc(@Nullable Object key, @Nullable Object value);
}
