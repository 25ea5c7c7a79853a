package cress.lang;

import org.jspecify.annotations.Nullable;

/** A map under construction. */
public interface ITransientMap extends ITransientAssociative, Counted {
    @Override
    ITransientMap assoc(@Nullable Object key, @Nullable Object value);

    ITransientMap without(@Nullable Object key);

    @Override
    IPersistentMap persistent();
}
