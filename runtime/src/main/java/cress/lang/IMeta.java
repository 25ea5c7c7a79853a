package cress.lang;

import org.jspecify.annotations.Nullable;

/** Something that may carry metadata. */
public interface IMeta {
    @Nullable
    IPersistentMap meta();
}
