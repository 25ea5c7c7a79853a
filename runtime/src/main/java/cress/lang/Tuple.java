package cress.lang;

import org.jspecify.annotations.Nullable;

/** Makes short vectors, for libraries that call this rather than write a literal. */
public final class Tuple {
    private Tuple() {}

    public static IPersistentVector create() {
        return PersistentVector.EMPTY;
    }

    public static IPersistentVector create(@Nullable Object a) {
        return RT.vector(a);
    }

    public static IPersistentVector create(@Nullable Object a, @Nullable Object b) {
        return RT.vector(a, b);
    }

    public static IPersistentVector create(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
        return RT.vector(a, b, c);
    }

    public static IPersistentVector create(
            @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
        return RT.vector(a, b, c, d);
    }

    public static IPersistentVector create(
            @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d, @Nullable Object e) {
        return RT.vector(a, b, c, d, e);
    }

    public static IPersistentVector create(
            @Nullable Object a,
            @Nullable Object b,
            @Nullable Object c,
            @Nullable Object d,
            @Nullable Object e,
            @Nullable Object f) {
        return RT.vector(a, b, c, d, e, f);
    }
}
