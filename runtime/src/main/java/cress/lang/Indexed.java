package cress.lang;

import org.jspecify.annotations.Nullable;

/** A collection with fast access by position. */
public interface Indexed extends Counted {
    /** Throws {@link IndexOutOfBoundsException} if there is no such position. */
    @Nullable
    Object nth(int index);

    @Nullable
    Object nth(int index, @Nullable Object notFound);
}
