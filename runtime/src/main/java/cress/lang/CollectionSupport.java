package cress.lang;

import cress.runtime.base.Describe;
import cress.runtime.values.Values;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Errors and generic algorithms that several persistent collections have in common. */
final class CollectionSupport {
    private CollectionSupport() {}

    static UnsupportedOperationException immutable() {
        return new UnsupportedOperationException("A persistent collection cannot be changed in place");
    }

    static IllegalAccessError spentTransient() {
        return new IllegalAccessError("Transient used after persistent! call");
    }

    static IllegalStateException emptyPop() {
        return new IllegalStateException("Cannot pop an empty vector");
    }

    static IndexOutOfBoundsException outOfBounds(int index, int count) {
        return new IndexOutOfBoundsException("Index " + index + " is out of bounds for a vector of length " + count);
    }

    static IllegalArgumentException duplicateKey(@Nullable Object key) {
        return new IllegalArgumentException("Duplicate key: " + Describe.printed(key));
    }

    static IllegalArgumentException missingValue(@Nullable Object key) {
        return new IllegalArgumentException("No value supplied for key: " + Describe.printed(key));
    }

    static boolean containsAll(Collection<?> collection, Collection<?> items) {
        for (Object item : items) {
            if (!collection.contains(item)) {
                return false;
            }
        }
        return true;
    }

    static @Nullable Object[] toArray(Collection<?> collection) {
        @Nullable Object[] items = new Object[collection.size()];
        int index = 0;
        for (Object item : collection) {
            items[index++] = item;
        }
        return items;
    }

    /** Compares items pairwise, by {@code =} or else by {@code equals}, and stops at the first difference. */
    static boolean sameItems(Iterator<?> items, @Nullable Object other, boolean byEquiv) {
        if (!(other instanceof Sequential || other instanceof List)) {
            return false;
        }
        ISeq rest = Values.seq(other);
        for (; rest != null && items.hasNext(); rest = rest.next()) {
            Object item = items.next();
            if (!(byEquiv ? Util.equiv(item, rest.first()) : Objects.equals(item, rest.first()))) {
                return false;
            }
        }
        return rest == null && !items.hasNext();
    }

    /** Returns the hash code that {@link List} prescribes. */
    static int listHashCode(Iterable<?> items) {
        int hash = 1;
        for (Object item : items) {
            hash = 31 * hash + Objects.hashCode(item);
        }
        return hash;
    }

    static @Nullable Object reduce(Iterator<?> items, IFn f, @Nullable Object init) {
        Object result = init;
        while (items.hasNext()) {
            result = f.invoke(result, items.next());
            if (result instanceof Reduced done) {
                return done.deref();
            }
        }
        return result;
    }
}
