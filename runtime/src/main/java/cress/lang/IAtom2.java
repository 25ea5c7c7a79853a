package cress.lang;

import org.jspecify.annotations.Nullable;

/** An atom whose changes can report {@code [old new]}. */
public interface IAtom2 extends IAtom {
    IPersistentVector swapVals(IFn f);

    IPersistentVector swapVals(IFn f, @Nullable Object x);

    IPersistentVector swapVals(IFn f, @Nullable Object x, @Nullable Object y);

    IPersistentVector swapVals(IFn f, @Nullable Object x, @Nullable Object y, @Nullable ISeq more);

    IPersistentVector resetVals(@Nullable Object value);
}
