package cress.lang;

import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/** Makes short vectors, for libraries that call this rather than write a literal. */
public final class Tuple {
    private Tuple() {}

    public static IPersistentVector create() {
        return PersistentVector.EMPTY;
    }

    public static IPersistentVector create(@Nullable Object a) {
        return Values.vector(a);
    }

    public static IPersistentVector create(@Nullable Object a, @Nullable Object b) {
        return Values.vector(a, b);
    }

    public static IPersistentVector create(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
        return Values.vector(a, b, c);
    }

    public static IPersistentVector create(
            @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
        return Values.vector(a, b, c, d);
    }

    public static IPersistentVector create(
            @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d, @Nullable Object e) {
        return Values.vector(a, b, c, d, e);
    }

    public static IPersistentVector create(
            @Nullable Object a,
            @Nullable Object b,
            @Nullable Object c,
            @Nullable Object d,
            @Nullable Object e,
            @Nullable Object f) {
        return Values.vector(a, b, c, d, e, f);
    }
}
