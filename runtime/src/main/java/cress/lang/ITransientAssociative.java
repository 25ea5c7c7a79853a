package cress.lang;

import org.jspecify.annotations.Nullable;

/** A transient that maps keys to values. */
public interface ITransientAssociative extends ITransientCollection, ILookup {
    ITransientAssociative assoc(@Nullable Object key, @Nullable Object value);
}
