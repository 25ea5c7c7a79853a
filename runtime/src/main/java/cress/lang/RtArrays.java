package cress.lang;

import cress.runtime.ArrayAccess;
import cress.runtime.ArrayFactory;
import cress.runtime.ObjectArrays;
import org.jspecify.annotations.Nullable;

/** The array operations of {@link RT}, under the names that libraries call. */
public abstract class RtArrays {
    RtArrays() {}

    public static boolean aget(boolean[] array, int index) {
        return ArrayAccess.aget(array, index);
    }

    public static boolean aset(boolean[] array, int index, boolean value) {
        return ArrayAccess.aset(array, index, value);
    }

    public static int alength(boolean[] array) {
        return ArrayAccess.alength(array);
    }

    public static boolean[] aclone(boolean[] array) {
        return ArrayAccess.aclone(array);
    }

    public static byte aget(byte[] array, int index) {
        return ArrayAccess.aget(array, index);
    }

    public static byte aset(byte[] array, int index, byte value) {
        return ArrayAccess.aset(array, index, value);
    }

    public static int alength(byte[] array) {
        return ArrayAccess.alength(array);
    }

    public static byte[] aclone(byte[] array) {
        return ArrayAccess.aclone(array);
    }

    public static char aget(char[] array, int index) {
        return ArrayAccess.aget(array, index);
    }

    public static char aset(char[] array, int index, char value) {
        return ArrayAccess.aset(array, index, value);
    }

    public static int alength(char[] array) {
        return ArrayAccess.alength(array);
    }

    public static char[] aclone(char[] array) {
        return ArrayAccess.aclone(array);
    }

    public static short aget(short[] array, int index) {
        return ArrayAccess.aget(array, index);
    }

    public static short aset(short[] array, int index, short value) {
        return ArrayAccess.aset(array, index, value);
    }

    public static int alength(short[] array) {
        return ArrayAccess.alength(array);
    }

    public static short[] aclone(short[] array) {
        return ArrayAccess.aclone(array);
    }

    public static int aget(int[] array, int index) {
        return ArrayAccess.aget(array, index);
    }

    public static int aset(int[] array, int index, int value) {
        return ArrayAccess.aset(array, index, value);
    }

    public static int alength(int[] array) {
        return ArrayAccess.alength(array);
    }

    public static int[] aclone(int[] array) {
        return ArrayAccess.aclone(array);
    }

    public static long aget(long[] array, int index) {
        return ArrayAccess.aget(array, index);
    }

    public static long aset(long[] array, int index, long value) {
        return ArrayAccess.aset(array, index, value);
    }

    public static int alength(long[] array) {
        return ArrayAccess.alength(array);
    }

    public static long[] aclone(long[] array) {
        return ArrayAccess.aclone(array);
    }

    public static float aget(float[] array, int index) {
        return ArrayAccess.aget(array, index);
    }

    public static float aset(float[] array, int index, float value) {
        return ArrayAccess.aset(array, index, value);
    }

    public static int alength(float[] array) {
        return ArrayAccess.alength(array);
    }

    public static float[] aclone(float[] array) {
        return ArrayAccess.aclone(array);
    }

    public static double aget(double[] array, int index) {
        return ArrayAccess.aget(array, index);
    }

    public static double aset(double[] array, int index, double value) {
        return ArrayAccess.aset(array, index, value);
    }

    public static int alength(double[] array) {
        return ArrayAccess.alength(array);
    }

    public static double[] aclone(double[] array) {
        return ArrayAccess.aclone(array);
    }

    public static @Nullable Object aget(@Nullable Object[] array, int index) {
        return ArrayAccess.aget(array, index);
    }

    public static @Nullable Object aset(@Nullable Object[] array, int index, @Nullable Object value) {
        return ArrayAccess.aset(array, index, value);
    }

    public static int alength(@Nullable Object[] array) {
        return ArrayAccess.alength(array);
    }

    public static @Nullable Object[] aclone(@Nullable Object[] array) {
        return ArrayAccess.aclone(array);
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
        return ArrayFactory.typedArray(type, items);
    }

    /** Takes the component type from the first item. */
    public static Object seqToTypedArray(@Nullable ISeq items) {
        return ArrayFactory.typedArray(items);
    }

    public static @Nullable Object[] object_array(@Nullable Object sizeOrItems) {
        return ArrayFactory.objectArray(sizeOrItems);
    }
}
