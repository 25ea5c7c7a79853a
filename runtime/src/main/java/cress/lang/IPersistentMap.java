package cress.lang;

import org.jspecify.annotations.Nullable;

/** An immutable map. Its iterator yields {@link IMapEntry} objects. */
public interface IPersistentMap extends Iterable<@Nullable Object>, Associative, Counted {
    @Override
    IPersistentMap assoc(@Nullable Object key, @Nullable Object value);

    /** Like {@link #assoc}, but throws if the key is present. */
    IPersistentMap assocEx(@Nullable Object key, @Nullable Object value);

    IPersistentMap without(@Nullable Object key);
}
