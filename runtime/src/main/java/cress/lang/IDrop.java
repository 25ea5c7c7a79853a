package cress.lang;

import org.jspecify.annotations.Nullable;

/** A collection that can skip items without walking them. */
public interface IDrop {
    /** Returns what follows the first {@code n} items, or null if nothing does. */
    @Nullable
    Sequential drop(int n);
}
