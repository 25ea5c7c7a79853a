package cress.lang;

import cress.runtime.values.ObjectArrays;
import org.jspecify.annotations.Nullable;

/** Makes vectors from arrays and from other collections. */
public final class LazilyPersistentVector {
    private LazilyPersistentVector() {}

    /** Returns a vector of the items of an array, which the caller must not change afterwards. */
    public static IPersistentVector createOwning(@Nullable Object... items) {
        return PersistentVector.adopt(items);
    }

    /** Returns a vector of the items of a collection, string or array. A short object array is shared, not copied. */
    public static IPersistentVector create(@Nullable Object source) {
        if (source instanceof IReduceInit reducible) {
            return PersistentVector.create(reducible);
        }
        if (source instanceof ISeq) {
            return PersistentVector.create((ISeq) Util.ret1(source, source = null));
        }
        if (source instanceof Iterable<?> iterable) {
            return PersistentVector.create(iterable);
        }
        return PersistentVector.adopt(ObjectArrays.from(source));
    }
}
