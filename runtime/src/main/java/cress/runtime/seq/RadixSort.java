package cress.runtime.seq;

import cress.lang.Keyword;
import cress.lang.PersistentVector;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sorts in the order of {@code compare} without comparing each item: a least-significant-digit radix sort, which is
 * stable. It takes keys that are longs, strings or keywords that repeat, or vectors of those, as {@code juxt} makes.
 * Each key is reduced to a few bits, and packed into one word above the position of its item.
 */
final class RadixSort {
    /** Below this, setting up costs more than comparing does. */
    private static final int MINIMUM_LENGTH = 96;

    private static final int DIGIT_BITS = 8;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final long[] words;
    private final int positionBits;
    private int usedBits;

    private RadixSort(int length) {
        words = new long[length];
        for (int i = 0; i < length; i++) {
            words[i] = i;
        }
        positionBits = bitsFor(length - 1);
        usedBits = positionBits;
    }

    /** Returns the items in the order of their keys, or null if this sort does not suit them. */
    static @Nullable Object @Nullable [] sort(@Nullable Object[] keys, @Nullable Object[] items) {
        if (keys.length < MINIMUM_LENGTH) {
            return null;
        }
        RadixSort sort = new RadixSort(keys.length);
        boolean suits =
                keys[0] instanceof PersistentVector first ? sort.addTuples(keys, first.count()) : sort.add(keys);
        return suits ? sort.arrange(items) : null;
    }

    private boolean addTuples(@Nullable Object[] keys, int width) {
        @Nullable Object[] column = new Object[keys.length];
        for (int index = width - 1; index >= 0; index--) {
            for (int i = 0; i < keys.length; i++) {
                if (!(keys[i] instanceof PersistentVector tuple) || tuple.count() != width) {
                    return false;
                }
                column[i] = tuple.nth(index);
            }
            if (!add(column)) {
                return false;
            }
        }
        return width > 0;
    }

    /** Packs a column of keys above those so far, so that it counts for more. Returns whether it could. */
    private boolean add(@Nullable Object[] column) {
        long[] values = column[0] instanceof Long ? longs(column) : ranks(column);
        if (values == null) {
            return false;
        }
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        for (long value : values) {
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
        int bits = bitsFor(max - min);
        if (usedBits + bits > Long.SIZE) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            words[i] |= (values[i] - min) << usedBits;
        }
        usedBits += bits;
        return true;
    }

    private static long @Nullable [] longs(@Nullable Object[] column) {
        long[] values = new long[column.length];
        for (int i = 0; i < values.length; i++) {
            if (!(column[i] instanceof Long value)) {
                return null;
            }
            values[i] = value;
        }
        return values;
    }

    /** Sorts only the distinct values. Gives up once they are so many that this would save little. */
    private static long @Nullable [] ranks(@Nullable Object[] column) {
        boolean isText = column[0] instanceof String;
        Map<Object, int[]> rankOf = new HashMap<>();
        int[][] cells = new int[column.length][];
        for (int i = 0; i < cells.length; i++) {
            Object value = column[i];
            if (value == null
                    || !(isText ? value instanceof String : value instanceof Keyword)
                    || rankOf.size() > column.length / 4) {
                return null;
            }
            int[] cell = rankOf.get(value);
            if (cell == null) {
                cell = new int[1];
                rankOf.put(value, cell);
            }
            cells[i] = cell;
        }
        Object[] distinct = rankOf.keySet().toArray();
        Arrays.sort(distinct);
        for (int rank = 0; rank < distinct.length; rank++) {
            Objects.requireNonNull(rankOf.get(distinct[rank]))[0] = rank;
        }
        long[] ranks = new long[cells.length];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = cells[i][0];
        }
        return ranks;
    }

    private static int bitsFor(long unsigned) {
        return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
    }

    private @Nullable Object[] arrange(@Nullable Object[] items) {
        long[] ordered = sortByBits(words, positionBits, usedBits);
        @Nullable Object[] sorted = new Object[items.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = items[(int) (ordered[i] & ((1L << positionBits) - 1))];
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
