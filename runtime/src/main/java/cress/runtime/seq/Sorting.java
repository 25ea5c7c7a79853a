package cress.runtime.seq;

import cress.lang.AFn;
import cress.lang.ArraySeq;
import cress.lang.PersistentList;
import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Seqs;
import cress.runtime.values.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code sort} and {@code sort-by}. Both are stable, and {@code sort-by} keeps the keys that it computes. */
public final class Sorting {
    private Sorting() {}

    /** A null comparator stands for the order of the items' own {@code compareTo}, as it does in Java. */
    public static Object sort(@Nullable Object comparator, @Nullable Object coll) {
        if (Seqs.seq(coll) == null) {
            return PersistentList.EMPTY;
        }
        Comparator<@Nullable Object> order = asComparator(comparator);
        @Nullable Object[] items = ObjectArrays.from(coll);
        Arrays.sort(items, order);
        return result(items, coll);
    }

    public static Object sortBy(@Nullable Object keyFn, @Nullable Object comparator, @Nullable Object coll) {
        if (Seqs.seq(coll) == null) {
            return PersistentList.EMPTY;
        }
        @Nullable Object[] items = ObjectArrays.from(coll);
        if (items.length == 1) {
            return result(items, coll);
        }
        AFn keyOf = Callee.of(keyFn);
        @Nullable Object[] keys = new Object[items.length];
        // The first calls are those of the first two comparisons, which both need the key of the second item.
        keys[1] = keyOf.invoke(items[1]);
        keys[0] = keyOf.invoke(items[0]);
        Comparator<@Nullable Object> order =
                Objects.requireNonNull(asComparator(comparator), "sort-by got nil as its comparator");
        for (int i = 2; i < keys.length; i++) {
            keys[i] = keyOf.invoke(items[i]);
            if (i == 2 && (keys[1] instanceof Number || keys[1] instanceof UUID)) {
                Object again = keyOf.invoke(items[1]);
                if (!keys[1].equals(again)) {
                    Arrays.sort(items, new ByVaryingKey(keyOf, order, Arrays.asList(keys[1], keys[0], keys[2], again)));
                    return result(items, coll);
                }
            }
        }
        return result(sortByKeys(keys, items, order), coll);
    }

    private static @Nullable Object[] sortByKeys(
            @Nullable Object[] keys, @Nullable Object[] items, Comparator<@Nullable Object> order) {
        Keyed[] pairs = new Keyed[items.length];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = new Keyed(keys[i], items[i]);
        }
        Arrays.sort(pairs, new Comparator<Keyed>() {
            @Override
            public int compare(Keyed left, Keyed right) {
                return order.compare(left.key, right.key);
            }
        });
        for (int i = 0; i < pairs.length; i++) {
            items[i] = pairs[i].item;
        }
        return items;
    }

    @SuppressWarnings("unchecked") // Clojure's comparators take any value.
    private static @Nullable Comparator<@Nullable Object> asComparator(@Nullable Object comparator) {
        return (Comparator<@Nullable Object>) comparator;
    }

    /** An array of references is left sorted too, since Clojure sorts one in place. */
    private static Object result(@Nullable Object[] sorted, @Nullable Object original) {
        if (original instanceof Object[] array && array != sorted) {
            System.arraycopy(sorted, 0, array, 0, sorted.length);
        }
        return Objects.requireNonNull(ArraySeq.create(sorted)).withMeta(Values.meta(original));
    }

    /** For a key that is drawn at random. Asking at each comparison gives the order that Clojure gives for a seed. */
    private static final class ByVaryingKey implements Comparator<@Nullable Object> {
        private final AFn keyOf;
        private final Comparator<@Nullable Object> order;
        private final Iterator<@Nullable Object> drawn;

        ByVaryingKey(AFn keyOf, Comparator<@Nullable Object> order, List<@Nullable Object> drawn) {
            this.keyOf = keyOf;
            this.order = order;
            this.drawn = drawn.iterator();
        }

        @Override
        public int compare(@Nullable Object left, @Nullable Object right) {
            return drawn.hasNext()
                    ? order.compare(drawn.next(), drawn.next())
                    : order.compare(keyOf.invoke(left), keyOf.invoke(right));
        }
    }

    private record Keyed(@Nullable Object key, @Nullable Object item) {}
}
