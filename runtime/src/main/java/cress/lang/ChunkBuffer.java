package cress.lang;

import org.jspecify.annotations.Nullable;

/** Gathers up to a fixed number of items and then gives them up as one chunk. */
public final class ChunkBuffer implements Counted {
    private static final @Nullable Object[] SPENT = {};

    private @Nullable Object[] items;
    private int count;

    public ChunkBuffer(int capacity) {
        this.items = new Object[capacity];
    }

    public void add(@Nullable Object item) {
        items[count] = item;
        count++;
    }

    /** Returns the items gathered. Nothing can be added after this. */
    public IChunk chunk() {
        ArrayChunk chunk = new ArrayChunk(items, 0, count);
        items = SPENT;
        return chunk;
    }

    @Override
    public int count() {
        return count;
    }
}
