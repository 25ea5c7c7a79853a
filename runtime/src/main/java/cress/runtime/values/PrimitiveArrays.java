package cress.runtime.values;

import cress.runtime.numbers.Casts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arrays of a primitive type that is known only at run time. */
public final class PrimitiveArrays {
    public static final List<Class<?>> ITEM_TYPES = List.of(
            int.class, long.class, float.class, double.class, byte.class, short.class, char.class, boolean.class);

    private PrimitiveArrays() {}

    public static @Nullable Class<?> typeNamed(String name) {
        for (Class<?> type : ITEM_TYPES) {
            if (type.getName().equals(name)) {
                return type;
            }
        }
        return null;
    }

    /** Unlike {@code aset}, casts the item to the type of the array. */
    public static void write(Object array, int index, @Nullable Object item) {
        if (array instanceof long[] longs) {
            longs[index] = Casts.longCast(item);
        } else if (array instanceof double[] doubles) {
            doubles[index] = Casts.doubleCast(item);
        } else if (array instanceof int[] ints) {
            ints[index] = Casts.intCast(item);
        } else if (array instanceof float[] floats) {
            floats[index] = Casts.floatCast(item);
        } else if (array instanceof short[] shorts) {
            shorts[index] = Casts.shortCast(item);
        } else if (array instanceof byte[] bytes) {
            bytes[index] = Casts.byteCast(item);
        } else if (array instanceof char[] chars) {
            chars[index] = Casts.charCast(item);
        } else {
            ((boolean[]) array)[index] = Casts.booleanCast(item);
        }
    }
}
