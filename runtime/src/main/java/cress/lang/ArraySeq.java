package cress.lang;

import cress.runtime.seq.Callee;
import cress.runtime.serial.SerialFields;
import cress.runtime.values.Seqs;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A seq over an array of references, which it does not copy. */
public final class ArraySeq extends ASeq implements IndexedSeq, IReduce {
    private static final long serialVersionUID = 1L;

    public final @Nullable Object[] array;
    private final int index;

    private ArraySeq(@Nullable IPersistentMap meta, @Nullable Object[] array, int index) {
        super(meta);
        this.array = array;
        this.index = index;
    }

    public static @Nullable ArraySeq create() {
        return null;
    }

    /** Returns a seq of the items, or null if there are none. */
    public static @Nullable ArraySeq create(@Nullable Object @Nullable ... array) {
        return array == null || array.length == 0 ? null : new ArraySeq(null, array, 0);
    }

    /** Returns a seq of the items from {@code index} on, or null if there are none. */
    public static @Nullable ArraySeq from(@Nullable Object[] array, int index) {
        return index < array.length ? new ArraySeq(null, array, index) : null;
    }

    /** Returns a seq over an array of any component type, or null if it is null or empty. */
    public static @Nullable ISeq createFromObject(@Nullable Object array) {
        if (array instanceof Object[] references) {
            return create(references);
        }
        return array == null ? null : PrimitiveArraySeq.create(array);
    }

    @Override
    public @Nullable Object first() {
        return array[index];
    }

    @Override
    public @Nullable ISeq next() {
        return from(array, index + 1);
    }

    @Override
    public int count() {
        return array.length - index;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public @Nullable Object[] toArray() {
        return Arrays.copyOfRange(array, index, array.length, Object[].class);
    }

    @Override
    public ArraySeq withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new ArraySeq(meta, array, index);
    }

    @Override
    public @Nullable Object reduce(IFn f) {
        return Seqs.unreduced(Seqs.reduceSlice(Callee.of(f), array[index], array, index + 1, array.length));
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        return Seqs.unreduced(Seqs.reduceSlice(Callee.of(f), init, array, index, array.length));
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, ArraySeq.class, "array", SerialFields.portableItems(array));
    }
}
