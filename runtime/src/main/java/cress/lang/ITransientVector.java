package cress.lang;

import org.jspecify.annotations.Nullable;

/** A vector under construction. */
public interface ITransientVector extends ITransientAssociative, Indexed {
    ITransientVector assocN(int index, @Nullable Object value);

    ITransientVector pop();
}
