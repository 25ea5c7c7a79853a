package cress.runtime.trie;

import cress.lang.IChunk;
import cress.lang.IFn;
import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/** A chunk over part of a leaf, known to libraries as {@code clojure.core.ArrayChunk}. */
public final class ManagedChunk implements IChunk {
    private final ArrayManager manager;
    private final Object leaf;
    private final int start;
    private final int end;

    public ManagedChunk(ArrayManager manager, Object leaf, int start, int end) {
        this.manager = manager;
        this.leaf = leaf;
        this.start = start;
        this.end = end;
    }

    @Override
    public int count() {
        return end - start;
    }

    @Override
    public @Nullable Object nth(int index) {
        return manager.aget(leaf, start + index);
    }

    @Override
    public @Nullable Object nth(int index, @Nullable Object notFound) {
        return index >= 0 && index < count() ? nth(index) : notFound;
    }

    @Override
    public IChunk dropFirst() {
        if (start == end) {
            throw new IllegalStateException("an empty chunk has no first item to drop");
        }
        return new ManagedChunk(manager, leaf, start + 1, end);
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        Object result = init;
        for (int i = start; i < end && !Values.isReduced(result); i++) {
            result = f.invoke(result, manager.aget(leaf, i));
        }
        return result;
    }
}
