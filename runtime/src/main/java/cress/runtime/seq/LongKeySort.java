package cress.runtime.seq;

import org.jspecify.annotations.Nullable;

/** Sorts by keys that are all longs without comparing them: a least-significant-digit radix sort, which is stable. */
final class LongKeySort {
    /** Below this, setting up costs more than comparing does. */
    private static final int MINIMUM_LENGTH = 96;

    private static final int DIGIT_BITS = 8;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private LongKeySort() {}

    /** Returns the items in the order of their keys, or null if this sort does not suit them. */
    static @Nullable Object @Nullable [] sort(@Nullable Object[] keys, @Nullable Object[] items) {
        if (keys.length < MINIMUM_LENGTH || !(keys[0] instanceof Long)) {
            return null;
        }
        long[] words = new long[keys.length];
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        for (int i = 0; i < words.length; i++) {
            if (!(keys[i] instanceof Long key)) {
                return null;
            }
            words[i] = key;
            min = Math.min(min, key);
            max = Math.max(max, key);
        }
        int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(words.length - 1);
        int keyBits = Long.SIZE - Long.numberOfLeadingZeros(max - min);
        if (indexBits + keyBits > Long.SIZE) {
            return null;
        }
        // Each word holds the key's distance from the least key above the position of its item.
        for (int i = 0; i < words.length; i++) {
            words[i] = (words[i] - min) << indexBits | i;
        }
        long[] ordered = sortByBits(words, indexBits, indexBits + keyBits);
        @Nullable Object[] sorted = new Object[items.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = items[(int) (ordered[i] & ((1L << indexBits) - 1))];
        }
        return sorted;
    }

    private static long[] sortByBits(long[] words, int lowBit, int highBit) {
        long[] from = words;
        long[] to = new long[words.length];
        for (int shift = lowBit; shift < highBit; shift += DIGIT_BITS) {
            distribute(from, to, shift);
            long[] spare = from;
            from = to;
            to = spare;
        }
        return from;
    }

    private static void distribute(long[] from, long[] to, int shift) {
        int[] starts = new int[DIGIT_MASK + 2];
        for (long word : from) {
            starts[((int) (word >>> shift) & DIGIT_MASK) + 1]++;
        }
        for (int digit = 1; digit < starts.length; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (long word : from) {
            to[starts[(int) (word >>> shift) & DIGIT_MASK]++] = word;
        }
    }
}
