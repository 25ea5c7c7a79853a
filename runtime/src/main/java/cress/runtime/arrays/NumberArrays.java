package cress.runtime.arrays;

import cress.runtime.arithmetic.Comparisons;
import cress.runtime.values.ArrayAccess;
import org.jspecify.annotations.Nullable;

/** The operations of {@code Numbers} on arrays of primitives, under the names that libraries call. */
public abstract class NumberArrays extends Comparisons {
    protected NumberArrays() {}

    public static long[] long_array(@Nullable Object sizeOrItems) {
        return ArrayFactory.longArray(sizeOrItems);
    }

    public static long[] long_array(int size, @Nullable Object fillOrItems) {
        return ArrayFactory.longArray(size, fillOrItems);
    }

    public static long @Nullable [] longs(@Nullable Object array) {
        return ArrayAccess.longs(array);
    }

    public static int[] int_array(@Nullable Object sizeOrItems) {
        return ArrayFactory.intArray(sizeOrItems);
    }

    public static int[] int_array(int size, @Nullable Object fillOrItems) {
        return ArrayFactory.intArray(size, fillOrItems);
    }

    public static int @Nullable [] ints(@Nullable Object array) {
        return ArrayAccess.ints(array);
    }

    public static short[] short_array(@Nullable Object sizeOrItems) {
        return ArrayFactory.shortArray(sizeOrItems);
    }

    public static short[] short_array(int size, @Nullable Object fillOrItems) {
        return ArrayFactory.shortArray(size, fillOrItems);
    }

    public static short @Nullable [] shorts(@Nullable Object array) {
        return ArrayAccess.shorts(array);
    }

    public static byte[] byte_array(@Nullable Object sizeOrItems) {
        return ArrayFactory.byteArray(sizeOrItems);
    }

    public static byte[] byte_array(int size, @Nullable Object fillOrItems) {
        return ArrayFactory.byteArray(size, fillOrItems);
    }

    public static byte @Nullable [] bytes(@Nullable Object array) {
        return ArrayAccess.bytes(array);
    }

    public static char[] char_array(@Nullable Object sizeOrItems) {
        return ArrayFactory.charArray(sizeOrItems);
    }

    public static char[] char_array(int size, @Nullable Object fillOrItems) {
        return ArrayFactory.charArray(size, fillOrItems);
    }

    public static char @Nullable [] chars(@Nullable Object array) {
        return ArrayAccess.chars(array);
    }

    public static double[] double_array(@Nullable Object sizeOrItems) {
        return ArrayFactory.doubleArray(sizeOrItems);
    }

    public static double[] double_array(int size, @Nullable Object fillOrItems) {
        return ArrayFactory.doubleArray(size, fillOrItems);
    }

    public static double @Nullable [] doubles(@Nullable Object array) {
        return ArrayAccess.doubles(array);
    }

    public static float[] float_array(@Nullable Object sizeOrItems) {
        return ArrayFactory.floatArray(sizeOrItems);
    }

    public static float[] float_array(int size, @Nullable Object fillOrItems) {
        return ArrayFactory.floatArray(size, fillOrItems);
    }

    public static float @Nullable [] floats(@Nullable Object array) {
        return ArrayAccess.floats(array);
    }

    public static boolean[] boolean_array(@Nullable Object sizeOrItems) {
        return ArrayFactory.booleanArray(sizeOrItems);
    }

    public static boolean[] boolean_array(int size, @Nullable Object fillOrItems) {
        return ArrayFactory.booleanArray(size, fillOrItems);
    }

    public static boolean @Nullable [] booleans(@Nullable Object array) {
        return ArrayAccess.booleans(array);
    }
}
