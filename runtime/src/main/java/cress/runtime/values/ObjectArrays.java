package cress.runtime.values;

import cress.lang.ISeq;
import cress.runtime.numbers.Casts;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies collections into arrays. */
public final class ObjectArrays {
    private static final int INITIAL_CAPACITY = 8;

    private ObjectArrays() {}

    /** An object array is returned as it is. */
    public static @Nullable Object[] from(@Nullable Object coll) {
        if (coll == null) {
            return Values.EMPTY_ARRAY;
        }
        if (coll instanceof Object[] array) {
            return array;
        }
        if (coll instanceof String text) {
            @Nullable Object[] characters = new Object[text.length()];
            for (int i = 0; i < characters.length; i++) {
                characters[i] = text.charAt(i);
            }
            return characters;
        }
        if (coll instanceof Collection<?> collection) {
            return collection.toArray();
        }
        if (coll instanceof Iterable || coll instanceof Map || coll.getClass().isArray()) {
            return fromSeq(Values.seq(coll));
        }
        throw new RuntimeException("Cannot make an array from " + Unsupported.describe(coll));
    }

    public static @Nullable Object[] fromSeq(@Nullable ISeq items) {
        @Nullable Object[] array = new @Nullable Object[INITIAL_CAPACITY];
        int size = 0;
        for (items = Values.seq(items); items != null; items = items.next()) {
            if (size == array.length) {
                array = Arrays.copyOf(array, size * 2);
            }
            array[size++] = items.first();
        }
        return size == array.length ? array : Arrays.copyOf(array, size);
    }

    /** Follows the contract of {@link Collection#toArray(Object[])}. */
    public static <T extends @Nullable Object> T[] fromSeq(@Nullable ISeq items, T[] target) {
        @Nullable Object[] values = fromSeq(items);
        T[] result = target.length >= values.length ? target : Arrays.copyOf(target, values.length);
        System.arraycopy(values, 0, result, 0, values.length);
        if (result.length > values.length) {
            Array.set(result, values.length, null);
        }
        return result;
    }

    /** Returns an array of the given component type; numbers are narrowed to fit a primitive one. */
    public static Object typed(Class<?> type, @Nullable ISeq items) {
        @Nullable Object[] values = fromSeq(items);
        Object array = Array.newInstance(type, values.length);
        for (int i = 0; i < values.length; i++) {
            Array.set(array, i, narrowed(type, values[i]));
        }
        return array;
    }

    private static @Nullable Object narrowed(Class<?> type, @Nullable Object value) {
        if (type == int.class) {
            return Casts.intCast(value);
        }
        if (type == byte.class) {
            return Casts.byteCast(value);
        }
        if (type == short.class) {
            return Casts.shortCast(value);
        }
        if (type == float.class) {
            return Casts.floatCast(value);
        }
        if (type == char.class) {
            return Casts.charCast(value);
        }
        return value;
    }
}
