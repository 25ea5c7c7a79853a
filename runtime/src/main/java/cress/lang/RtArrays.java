package cress.lang;

import cress.runtime.ObjectArrays;
import org.jspecify.annotations.Nullable;

/** The array operations of {@link RT}, under the names that libraries call. */
public abstract class RtArrays {
    RtArrays() {}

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

    public static @Nullable Object[] toArray(@Nullable Object coll) {
        return ObjectArrays.from(coll);
    }

    public static @Nullable Object[] seqToArray(@Nullable ISeq items) {
        return ObjectArrays.fromSeq(items);
    }

    public static <T extends @Nullable Object> T[] seqToPassedArray(@Nullable ISeq items, T[] target) {
        return ObjectArrays.fromSeq(items, target);
    }

    public static Object seqToTypedArray(Class<?> type, @Nullable ISeq items) {
        return ObjectArrays.typed(type, items);
    }

    /** Takes the component type from the first item. */
    public static Object seqToTypedArray(@Nullable ISeq items) {
        Object first = RT.first(items);
        return ObjectArrays.typed(first == null ? Object.class : first.getClass(), items);
    }

    public static @Nullable Object[] object_array(@Nullable Object sizeOrItems) {
        if (sizeOrItems instanceof Number size) {
            return new @Nullable Object[size.intValue()];
        }
        return ObjectArrays.fromSeq(RT.seq(sizeOrItems));
    }
}
