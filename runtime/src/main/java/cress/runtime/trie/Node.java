package cress.runtime.trie;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A node of a vector of objects, known to libraries as {@code PersistentVector$Node}. */
public final class Node {
    /** What {@code PersistentVector/EMPTY_NODE} reads. */
    public static final Node EMPTY_NODE = new Node(new AtomicReference<>(), new Object[TrieView.WIDTH]);

    /** Identifies the transient that may change this node in place. */
    public final @Nullable AtomicReference<Thread> edit;

    public final @Nullable Object[] array;

    public Node(@Nullable AtomicReference<Thread> edit, @Nullable Object[] array) {
        this.edit = edit;
        this.array = array;
    }
}
