package cress.runtime.link;

import org.jspecify.annotations.Nullable;

/** A source file that code was compiled from. */
public interface Origin {
    /** Returns what names it in this process: a path to load, as in {@code my/app}, or an absolute file name. */
    String key();

    /** A var has lost the function that this file gave it, or has got it back. Both give the same hash. */
    void toggleRedefinition(long hash);

    /** Whether it ships with Cress. */
    boolean isBundled();

    /** Returns the loader's record of the top-level form that is taking effect, if it keeps one. */
    @Nullable
    Object currentForm();
}
