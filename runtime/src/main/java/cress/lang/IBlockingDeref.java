package cress.lang;

import org.jspecify.annotations.Nullable;

/** A reference whose value can be awaited for a limited time. */
public interface IBlockingDeref {
    @Nullable
    Object deref(long timeoutMillis, @Nullable Object timeoutValue);
}
