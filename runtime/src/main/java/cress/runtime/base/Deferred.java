package cress.runtime.base;

import org.jspecify.annotations.Nullable;

/** A var's root or metadata that is not made until it is asked for. */
public interface Deferred {
    @Nullable
    Object force();
}
