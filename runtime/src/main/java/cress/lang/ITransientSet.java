package cress.lang;

import org.jspecify.annotations.Nullable;

/** A set under construction. */
public interface ITransientSet extends ITransientCollection, Counted {
    ITransientSet disjoin(@Nullable Object key);

    boolean contains(@Nullable Object key);

    @Nullable
    Object get(@Nullable Object key);
}
