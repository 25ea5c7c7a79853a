package cress.lang;

import org.jspecify.annotations.Nullable;

/** An unsynchronized cell, for passing a second result out of a call. */
public final class Box {
    public @Nullable Object val;

    public Box(@Nullable Object val) {
        this.val = val;
    }
}
