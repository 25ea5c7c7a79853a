package cress.lang;

import org.jspecify.annotations.Nullable;

/** An immutable set. */
public interface IPersistentSet extends IPersistentCollection, Counted {
    IPersistentSet disjoin(@Nullable Object key);

    boolean contains(@Nullable Object key);

    /** Returns the member that equals the key, or null. */
    @Nullable
    Object get(@Nullable Object key);
}
