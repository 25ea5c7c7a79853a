package cress.runtime.trie;

import org.jspecify.annotations.Nullable;

/** A node of a vector of primitives: a leaf holds a primitive array, and a branch an array of nodes. */
public final class VecNode {
    public final @Nullable Object edit;
    public final Object arr;

    public VecNode(@Nullable Object edit, Object arr) {
        this.edit = edit;
        this.arr = arr;
    }
}
