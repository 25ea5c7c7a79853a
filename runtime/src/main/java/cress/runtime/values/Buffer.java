package cress.runtime.values;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing array of items that is given up whole. */
public final class Buffer {
    private static final @Nullable Object[] NONE = {};

    private final int initialCapacity;
    private @Nullable Object[] items = NONE;
    private int size;

    /** The capacity is a hint: a large one is not allocated before the items arrive. */
    public Buffer(long expectedSize) {
        this.initialCapacity = (int) Math.max(1, Math.min(expectedSize, Seqs.CHUNK_SIZE));
    }

    public void add(@Nullable Object item) {
        if (size == items.length) {
            items = size == 0 ? new Object[initialCapacity] : Arrays.copyOf(items, Math.addExact(size, size / 2 + 4));
        }
        items[size++] = item;
    }

    public int size() {
        return size;
    }

    /** Returns the items in an array of their exact number, and starts afresh. */
    public @Nullable Object[] drain() {
        @Nullable Object[] result = size == items.length ? items : Arrays.copyOf(items, size);
        items = NONE;
        size = 0;
        return result;
    }
}
