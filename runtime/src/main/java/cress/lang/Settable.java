package cress.lang;

import org.jspecify.annotations.Nullable;

/** A target of assignment. */
public interface Settable {
    @Nullable
    Object doSet(@Nullable Object value);

    @Nullable
    Object doReset(@Nullable Object value);
}
