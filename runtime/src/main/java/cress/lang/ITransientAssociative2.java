package cress.lang;

import org.jspecify.annotations.Nullable;

/** A transient that also supports {@code contains?} and {@code find}. */
public interface ITransientAssociative2 extends ITransientAssociative {
    boolean containsKey(@Nullable Object key);

    @Nullable
    IMapEntry entryAt(@Nullable Object key);
}
