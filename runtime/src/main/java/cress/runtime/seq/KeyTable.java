package cress.runtime.seq;

import cress.lang.Keyword;
import cress.lang.Util;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers distinct values in order of arrival, by Clojure's equality and hash. Open addressing with linear probing. */
final class KeyTable {
    private static final int ARRAY_MAP_CAPACITY = 8;
    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int[] NOT_HASHED = {};

    private final int unhashedCapacity;
    private @Nullable Object[] keys = new Object[8];
    private int[] hashes = NOT_HASHED;

    /** A key's number plus one, or zero where the slot is free. The length is a power of two. */
    private int[] slots = NOT_HASHED;

    private int size;

    private KeyTable(int unhashedCapacity) {
        this.unhashedCapacity = unhashedCapacity;
    }

    /** Tells keys apart as a hash set does. */
    static KeyTable likeSet() {
        return new KeyTable(0);
    }

    /** Tells keys apart as a map grown from {@code {}} does, which hashes nothing while it is small. */
    static KeyTable likeMap() {
        return new KeyTable(ARRAY_MAP_CAPACITY);
    }

    int size() {
        return size;
    }

    @Nullable
    Object keyAt(int number) {
        return keys[number];
    }

    /** Returns whether the key is new. */
    boolean add(@Nullable Object key) {
        int before = size;
        return numberOf(key) == before;
    }

    /** Returns the key's number, giving it the next one if it is new. */
    int numberOf(@Nullable Object key) {
        return size > unhashedCapacity ? probe(key) : scan(key);
    }

    private int scan(@Nullable Object key) {
        boolean byIdentity = key instanceof Keyword;
        for (int i = 0; i < size; i++) {
            if (key == keys[i] || (!byIdentity && Util.equiv(key, keys[i]))) {
                return i;
            }
        }
        append(key);
        if (size > unhashedCapacity) {
            hashes = new int[keys.length];
            for (int i = 0; i < size; i++) {
                hashes[i] = Util.hasheq(keys[i]);
            }
            rebuildSlots();
        }
        return size - 1;
    }

    private int probe(@Nullable Object key) {
        int hash = Util.hasheq(key);
        int slot = homeSlot(hash);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = slots[slot] - 1;
            if (hashes[number] == hash && Util.equiv(key, keys[number])) {
                return number;
            }
        }
        append(key);
        slots[slot] = size;
        if (hashes.length < keys.length) {
            hashes = Arrays.copyOf(hashes, keys.length);
            hashes[size - 1] = hash;
            rebuildSlots();
        } else {
            hashes[size - 1] = hash;
        }
        return size - 1;
    }

    private void append(@Nullable Object key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, Math.multiplyExact(size, 2));
        }
        keys[size++] = key;
    }

    private int homeSlot(int hash) {
        return (hash * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private void rebuildSlots() {
        slots = new int[Math.multiplyExact(keys.length, 2)];
        for (int number = 0; number < size; number++) {
            int slot = homeSlot(hashes[number]);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = number + 1;
        }
    }
}
