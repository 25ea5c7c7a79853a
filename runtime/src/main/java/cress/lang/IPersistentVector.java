package cress.lang;

import org.jspecify.annotations.Nullable;

/** An immutable collection indexed from zero, which grows at its end. */
public interface IPersistentVector extends Associative, Sequential, IPersistentStack, Reversible, Indexed {
    int length();

    /** Replaces an item, or appends one if the index is the length. */
    IPersistentVector assocN(int index, @Nullable Object value);

    @Override
    IPersistentVector cons(@Nullable Object item);
}
