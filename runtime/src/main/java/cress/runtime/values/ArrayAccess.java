package cress.runtime.values;

import cress.runtime.base.Describe;
import cress.runtime.numbers.Casts;
import cress.runtime.numbers.Tower;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes arrays. The overloads that take an {@code Object} serve code without type hints, at the
 * cost of a few type tests.
 */
public abstract class ArrayAccess {
    protected ArrayAccess() {}

    public static @Nullable Object aget(@Nullable Object[] array, int index) {
        return array[index];
    }

    public static @Nullable Object aset(@Nullable Object[] array, int index, @Nullable Object value) {
        array[index] = value;
        return value;
    }

    public static int alength(@Nullable Object[] array) {
        return array.length;
    }

    public static @Nullable Object[] aclone(@Nullable Object[] array) {
        return array.clone();
    }

    public static long aget(long[] array, int index) {
        return array[index];
    }

    public static long aset(long[] array, int index, long value) {
        array[index] = value;
        return value;
    }

    public static int alength(long[] array) {
        return array.length;
    }

    public static long[] aclone(long[] array) {
        return array.clone();
    }

    public static double aget(double[] array, int index) {
        return array[index];
    }

    public static double aset(double[] array, int index, double value) {
        array[index] = value;
        return value;
    }

    public static int alength(double[] array) {
        return array.length;
    }

    public static double[] aclone(double[] array) {
        return array.clone();
    }

    public static int aget(int[] array, int index) {
        return array[index];
    }

    public static int aset(int[] array, int index, int value) {
        array[index] = value;
        return value;
    }

    public static int alength(int[] array) {
        return array.length;
    }

    public static int[] aclone(int[] array) {
        return array.clone();
    }

    public static byte aget(byte[] array, int index) {
        return array[index];
    }

    public static byte aset(byte[] array, int index, byte value) {
        array[index] = value;
        return value;
    }

    public static int alength(byte[] array) {
        return array.length;
    }

    public static byte[] aclone(byte[] array) {
        return array.clone();
    }

    public static char aget(char[] array, int index) {
        return array[index];
    }

    public static char aset(char[] array, int index, char value) {
        array[index] = value;
        return value;
    }

    public static int alength(char[] array) {
        return array.length;
    }

    public static char[] aclone(char[] array) {
        return array.clone();
    }

    public static float aget(float[] array, int index) {
        return array[index];
    }

    public static float aset(float[] array, int index, float value) {
        array[index] = value;
        return value;
    }

    public static int alength(float[] array) {
        return array.length;
    }

    public static float[] aclone(float[] array) {
        return array.clone();
    }

    public static short aget(short[] array, int index) {
        return array[index];
    }

    public static short aset(short[] array, int index, short value) {
        array[index] = value;
        return value;
    }

    public static int alength(short[] array) {
        return array.length;
    }

    public static short[] aclone(short[] array) {
        return array.clone();
    }

    public static boolean aget(boolean[] array, int index) {
        return array[index];
    }

    public static boolean aset(boolean[] array, int index, boolean value) {
        array[index] = value;
        return value;
    }

    public static int alength(boolean[] array) {
        return array.length;
    }

    public static boolean[] aclone(boolean[] array) {
        return array.clone();
    }

    public static long @Nullable [] longs(@Nullable Object array) {
        return (long[]) array;
    }

    public static double @Nullable [] doubles(@Nullable Object array) {
        return (double[]) array;
    }

    public static int @Nullable [] ints(@Nullable Object array) {
        return (int[]) array;
    }

    public static byte @Nullable [] bytes(@Nullable Object array) {
        return (byte[]) array;
    }

    public static char @Nullable [] chars(@Nullable Object array) {
        return (char[]) array;
    }

    public static float @Nullable [] floats(@Nullable Object array) {
        return (float[]) array;
    }

    public static short @Nullable [] shorts(@Nullable Object array) {
        return (short[]) array;
    }

    public static boolean @Nullable [] booleans(@Nullable Object array) {
        return (boolean[]) array;
    }

    public static @Nullable Object aget(@Nullable Object array, int index) {
        if (array instanceof Object[] objects) {
            return objects[index];
        }
        if (array instanceof long[] longs) {
            return longs[index];
        }
        if (array instanceof double[] doubles) {
            return doubles[index];
        }
        if (array instanceof int[] ints) {
            return ints[index];
        }
        if (array instanceof byte[] bytes) {
            return bytes[index];
        }
        if (array instanceof char[] chars) {
            return chars[index];
        }
        if (array instanceof boolean[] booleans) {
            return booleans[index];
        }
        return Array.get(requireArray(array), index);
    }

    public static @Nullable Object aset(@Nullable Object array, int index, @Nullable Object value) {
        if (array instanceof Object[] objects) {
            return aset(objects, index, value);
        }
        if (array instanceof long[] longs && value instanceof Long number) {
            return aset(longs, index, number.longValue());
        }
        if (array instanceof double[] doubles && value instanceof Double number) {
            return aset(doubles, index, number.doubleValue());
        }
        Class<?> itemType = requireArray(array).getClass().getComponentType();
        if (array instanceof int[] ints && Tower.isFixedInteger(value)) {
            return aset(ints, index, Casts.number(value).intValue());
        }
        if (!fitsWithoutCast(itemType, value)) {
            throw new IllegalArgumentException("An array of " + itemType + " cannot take " + Describe.printed(value)
                    + " as it is; convert it with (" + itemType + " x)");
        }
        Array.set(array, index, value);
        return aget(array, index);
    }

    private static boolean fitsWithoutCast(Class<?> itemType, @Nullable Object value) {
        return (itemType == long.class && Tower.isFixedInteger(value))
                || (itemType == double.class && value instanceof Float)
                || (itemType == float.class && value instanceof Float)
                || (itemType == byte.class && value instanceof Byte)
                || (itemType == short.class && value instanceof Short)
                || (itemType == char.class && value instanceof Character)
                || (itemType == boolean.class && value instanceof Boolean);
    }

    public static int alength(@Nullable Object array) {
        return Array.getLength(requireArray(array));
    }

    public static Object aclone(@Nullable Object array) {
        Object source = requireArray(array);
        int length = Array.getLength(source);
        Object copy = Array.newInstance(source.getClass().getComponentType(), length);
        System.arraycopy(source, 0, copy, 0, length);
        return copy;
    }

    private static Object requireArray(@Nullable Object value) {
        if (value == null) {
            throw new NullPointerException("Expected an array, but got nil");
        }
        if (!value.getClass().isArray()) {
            throw new IllegalArgumentException("Expected an array, but got a " + Describe.type(value));
        }
        return value;
    }
}
