package cress.lang;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** A seq over an array of primitives, which boxes each item as it is read. Internal. */
public final class PrimitiveArraySeq extends ASeq implements IndexedSeq, IReduce {
    private static final long serialVersionUID = 1L;

    private final Object array;
    private final int index;
    private final int length;

    private PrimitiveArraySeq(@Nullable IPersistentMap meta, Object array, int index, int length) {
        super(meta);
        this.array = array;
        this.index = index;
        this.length = length;
    }

    static @Nullable ISeq create(Object array) {
        int length = Array.getLength(array);
        return length == 0 ? null : new PrimitiveArraySeq(null, array, 0, length);
    }

    /** Stands for the field of this name in Clojure. */
    public Object array() {
        return array;
    }

    /** Array.get would do, but it is a native call and makes Booleans other than the two canonical ones. */
    private Object itemAt(int i) {
        if (array instanceof long[] longs) {
            return longs[i];
        } else if (array instanceof double[] doubles) {
            return doubles[i];
        } else if (array instanceof int[] ints) {
            return ints[i];
        } else if (array instanceof byte[] bytes) {
            return bytes[i];
        } else if (array instanceof char[] chars) {
            return chars[i];
        } else if (array instanceof float[] floats) {
            return floats[i];
        } else if (array instanceof short[] shorts) {
            return shorts[i];
        }
        return ((boolean[]) array)[i];
    }

    @Override
    public Object first() {
        return itemAt(index);
    }

    @Override
    public @Nullable ISeq next() {
        return index + 1 < length ? new PrimitiveArraySeq(null, array, index + 1, length) : null;
    }

    @Override
    public int count() {
        return length - index;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public PrimitiveArraySeq withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new PrimitiveArraySeq(meta, array, index, length);
    }

    @Override
    public @Nullable Object reduce(IFn f) {
        return reduceFrom(index + 1, f, first());
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        return reduceFrom(index, f, init);
    }

    private @Nullable Object reduceFrom(int start, IFn f, @Nullable Object init) {
        Object result = init;
        for (int i = start; i < length; i++) {
            result = f.invoke(result, itemAt(i));
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
        return result;
    }
}
