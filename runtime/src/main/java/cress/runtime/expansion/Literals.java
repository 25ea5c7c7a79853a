package cress.runtime.expansion;

import cress.lang.IEditableCollection;
import cress.lang.ISeq;
import cress.lang.ITransientCollection;
import cress.lang.PersistentList;
import cress.runtime.values.ObjectArrays;
import org.jspecify.annotations.Nullable;

/** Builds lists and vectors from rest arguments, for the constructors that a syntax quote calls. */
public final class Literals {
    private Literals() {}

    public static Object list(@Nullable Object items) {
        @Nullable Object[] array = ObjectArrays.from(items);
        ISeq result = PersistentList.EMPTY;
        for (int i = array.length - 1; i >= 0; i--) {
            result = result.cons(array[i]);
        }
        return result;
    }

    public static Object vector(IEditableCollection leading, @Nullable ISeq more) {
        ITransientCollection result = leading.asTransient();
        for (; more != null; more = more.next()) {
            result = result.conj(more.first());
        }
        return result.persistent();
    }
}
