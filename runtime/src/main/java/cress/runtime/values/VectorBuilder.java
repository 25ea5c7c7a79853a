package cress.runtime.values;

import cress.lang.AFn;
import cress.lang.CollectionInternals;
import cress.lang.PersistentVector;
import cress.runtime.base.VectorTrie;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects items into one new vector, more cheaply than a transient. As a reducing function it adds its second argument
 * and returns its first.
 */
public final class VectorBuilder extends AFn {
    private static final int DEFAULT_CAPACITY = 8;

    private @Nullable Object[] root = VectorTrie.EMPTY;
    private int trieSize;
    private @Nullable Object[] tail;
    private int tailCount;

    public VectorBuilder() {
        this(DEFAULT_CAPACITY);
    }

    /** The expected size is only a hint. */
    public VectorBuilder(int expectedSize) {
        tail = new Object[Math.max(1, Math.min(expectedSize, VectorTrie.WIDTH))];
    }

    public void add(@Nullable Object item) {
        if (tailCount == tail.length) {
            makeRoom();
        }
        tail[tailCount++] = item;
    }

    private void makeRoom() {
        if (tailCount < VectorTrie.WIDTH) {
            tail = Arrays.copyOf(tail, VectorTrie.WIDTH);
            return;
        }
        root = VectorTrie.pushLeaf(root, trieSize, tail, null);
        trieSize += VectorTrie.WIDTH;
        tail = new Object[VectorTrie.WIDTH];
        tailCount = 0;
    }

    @Override
    public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
        add(item);
        return result;
    }

    /** Returns a vector of the items added so far. */
    public PersistentVector build() {
        return tailCount == 0 ? PersistentVector.EMPTY : CollectionInternals.vector(trieSize + tailCount, root, tail);
    }
}
