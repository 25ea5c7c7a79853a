package cress.lang;

import org.jspecify.annotations.Nullable;

/** Looks up one fixed key. */
public interface ILookupThunk {
    /** Returns the thunk itself if it does not apply to the target. */
    @Nullable
    Object get(@Nullable Object target);
}
