package cress.lang;

import org.jspecify.annotations.Nullable;

/** A reference that changes atomically and independently. */
public interface IAtom {
    @Nullable
    Object swap(IFn f);

    @Nullable
    Object swap(IFn f, @Nullable Object x);

    @Nullable
    Object swap(IFn f, @Nullable Object x, @Nullable Object y);

    @Nullable
    Object swap(IFn f, @Nullable Object x, @Nullable Object y, @Nullable ISeq more);

    /** Compares by identity. */
    boolean compareAndSet(@Nullable Object expected, @Nullable Object value);

    @Nullable
    Object reset(@Nullable Object value);
}
