package cress.lang;

import org.jspecify.annotations.Nullable;

/** Something that {@code get} can look into. */
public interface ILookup {
    @Nullable
    Object valAt(@Nullable Object key);

    @Nullable
    Object valAt(@Nullable Object key, @Nullable Object notFound);
}
