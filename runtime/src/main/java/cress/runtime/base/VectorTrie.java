package cress.runtime.base;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The 32-way trie that holds all but the last items of a vector. Nodes are bare arrays, so each level costs one
 * indirection; the depth follows from the size, which is a multiple of 32.
 *
 * <p>A node that a transient may change in place has an extra slot that holds the transient's owner token. A token is
 * never used again after {@code persistent!}, so a stale one in a shared node is harmless.
 */
public final class VectorTrie {
    public static final int BITS = 5;
    public static final int WIDTH = 1 << BITS;
    public static final int MASK = WIDTH - 1;
    public static final @Nullable Object[] EMPTY = {};

    private VectorTrie() {}

    /** Returns how many items of a vector are in its trie; the other 1 to 32 are in its tail. */
    public static int sizeFor(int count) {
        return count == 0 ? 0 : (count - 1) & ~MASK;
    }

    /** Returns the position of the index bits that choose a child of the root. */
    public static int rootShift(int size) {
        if (size <= 1 << (2 * BITS)) {
            return BITS;
        }
        return (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size - 1)) / BITS * BITS;
    }

    @SuppressWarnings("NullAway") // Every slot on the path to an index within the size is filled.
    private static @Nullable Object[] child(@Nullable Object[] node, int slot) {
        return (Object[]) node[slot];
    }

    public static @Nullable Object[] leafFor(@Nullable Object[] root, int size, int index) {
        if (size <= 1 << (2 * BITS)) {
            return child(root, index >>> BITS);
        }
        if (size <= 1 << (3 * BITS)) {
            return child(child(root, index >>> (2 * BITS)), (index >>> BITS) & MASK);
        }
        @Nullable Object[] node = root;
        for (int shift = rootShift(size); shift > 2 * BITS; shift -= BITS) {
            node = child(node, (index >>> shift) & MASK);
        }
        return child(child(node, (index >>> (2 * BITS)) & MASK), (index >>> BITS) & MASK);
    }

    /** Returns the root of a trie with one item replaced. */
    public static @Nullable Object[] set(
            @Nullable Object[] root, int size, int index, @Nullable Object item, @Nullable Object owner) {
        @Nullable Object[] newRoot = writable(root, owner);
        @Nullable Object[] node = newRoot;
        for (int shift = rootShift(size); shift > 0; shift -= BITS) {
            int slot = (index >>> shift) & MASK;
            @Nullable Object[] next = writable(child(node, slot), owner);
            node[slot] = next;
            node = next;
        }
        node[index & MASK] = item;
        return newRoot;
    }

    /** Returns the root of a trie with a full leaf added at the end. */
    public static @Nullable Object[] pushLeaf(
            @Nullable Object[] root, int size, @Nullable Object[] leaf, @Nullable Object owner) {
        int shift = rootShift(size + WIDTH);
        @Nullable Object[] top = shift > rootShift(size) ? new Object[] {root} : root;
        return pushLeafBelow(top, shift, size, leaf, owner);
    }

    private static @Nullable Object[] pushLeafBelow(
            @Nullable Object[] node, int shift, int index, @Nullable Object[] leaf, @Nullable Object owner) {
        int slot = (index >>> shift) & MASK;
        @Nullable Object[] copy = owner == null ? Arrays.copyOf(node, slot + 1) : writable(node, owner);
        if (shift == BITS) {
            copy[slot] = leaf;
        } else {
            @Nullable Object[] below = copy[slot] == null ? EMPTY : child(copy, slot);
            copy[slot] = pushLeafBelow(below, shift - BITS, index, leaf, owner);
        }
        return copy;
    }

    /** Returns the root of a trie without its last leaf. */
    public static @Nullable Object[] popLeaf(@Nullable Object[] root, int size) {
        int newSize = size - WIDTH;
        if (newSize == 0) {
            return EMPTY;
        }
        int shift = rootShift(newSize);
        return shift < rootShift(size) ? child(root, 0) : truncate(root, shift, newSize - 1);
    }

    private static @Nullable Object[] truncate(@Nullable Object[] node, int shift, int lastIndex) {
        int slot = (lastIndex >>> shift) & MASK;
        @Nullable Object[] copy = Arrays.copyOf(node, slot + 1);
        if (shift > BITS) {
            copy[slot] = truncate(child(node, slot), shift - BITS, lastIndex);
        }
        return copy;
    }

    /** Returns the root of a trie that holds the first {@code size} items of an array. */
    public static @Nullable Object[] of(@Nullable Object[] items, int size) {
        @Nullable Object[] level = items;
        int length = size;
        do {
            @Nullable Object[] parents = new Object[(length + MASK) >>> BITS];
            for (int i = 0; i < parents.length; i++) {
                int start = i << BITS;
                parents[i] = Arrays.copyOfRange(level, start, Math.min(start + WIDTH, length), Object[].class);
            }
            level = parents;
            length = parents.length;
        } while (length > WIDTH);
        return level;
    }

    private static @Nullable Object[] writable(@Nullable Object[] node, @Nullable Object owner) {
        if (owner == null) {
            return node.clone();
        }
        if (node.length > WIDTH && node[WIDTH] == owner) {
            return node;
        }
        @Nullable Object[] owned = Arrays.copyOf(node, WIDTH + 1);
        owned[WIDTH] = owner;
        return owned;
    }
}
