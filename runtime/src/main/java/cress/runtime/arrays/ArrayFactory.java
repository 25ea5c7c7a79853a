package cress.runtime.arrays;

import cress.lang.ISeq;
import cress.runtime.numbers.Casts;
import cress.runtime.values.Values;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Internal. Makes primitive arrays from a size, a value to fill them with, or a sequence of items. */
public final class ArrayFactory {
    private static final String NIL_ITEM = "A primitive array cannot hold nil";

    private ArrayFactory() {}

    public static long[] longArray(@Nullable Object sizeOrItems) {
        if (sizeOrItems instanceof Number size) {
            return new long[size.intValue()];
        }
        ISeq items = Values.seq(sizeOrItems);
        return longArray(Values.count(items), items);
    }

    public static long[] longArray(int size, @Nullable Object fillOrItems) {
        long[] array = new long[size];
        if (fillOrItems instanceof Number fill) {
            Arrays.fill(array, fill.longValue());
            return array;
        }
        ISeq items = Values.seq(fillOrItems);
        for (int i = 0; i < size && items != null; i++, items = items.next()) {
            array[i] = Casts.number(items.first()).longValue();
        }
        return array;
    }

    public static double[] doubleArray(@Nullable Object sizeOrItems) {
        if (sizeOrItems instanceof Number size) {
            return new double[size.intValue()];
        }
        ISeq items = Values.seq(sizeOrItems);
        return doubleArray(Values.count(items), items);
    }

    public static double[] doubleArray(int size, @Nullable Object fillOrItems) {
        double[] array = new double[size];
        if (fillOrItems instanceof Number fill) {
            Arrays.fill(array, fill.doubleValue());
            return array;
        }
        ISeq items = Values.seq(fillOrItems);
        for (int i = 0; i < size && items != null; i++, items = items.next()) {
            array[i] = Casts.number(items.first()).doubleValue();
        }
        return array;
    }

    public static int[] intArray(@Nullable Object sizeOrItems) {
        if (sizeOrItems instanceof Number size) {
            return new int[size.intValue()];
        }
        ISeq items = Values.seq(sizeOrItems);
        return intArray(Values.count(items), items);
    }

    public static int[] intArray(int size, @Nullable Object fillOrItems) {
        int[] array = new int[size];
        if (fillOrItems instanceof Number fill) {
            Arrays.fill(array, fill.intValue());
            return array;
        }
        ISeq items = Values.seq(fillOrItems);
        for (int i = 0; i < size && items != null; i++, items = items.next()) {
            array[i] = Casts.number(items.first()).intValue();
        }
        return array;
    }

    public static byte[] byteArray(@Nullable Object sizeOrItems) {
        if (sizeOrItems instanceof Number size) {
            return new byte[size.intValue()];
        }
        ISeq items = Values.seq(sizeOrItems);
        return byteArray(Values.count(items), items);
    }

    public static byte[] byteArray(int size, @Nullable Object fillOrItems) {
        byte[] array = new byte[size];
        if (fillOrItems instanceof Byte fill) {
            Arrays.fill(array, fill);
            return array;
        }
        ISeq items = Values.seq(fillOrItems);
        for (int i = 0; i < size && items != null; i++, items = items.next()) {
            array[i] = Casts.number(items.first()).byteValue();
        }
        return array;
    }

    public static char[] charArray(@Nullable Object sizeOrItems) {
        if (sizeOrItems instanceof Number size) {
            return new char[size.intValue()];
        }
        ISeq items = Values.seq(sizeOrItems);
        return charArray(Values.count(items), items);
    }

    public static char[] charArray(int size, @Nullable Object fillOrItems) {
        char[] array = new char[size];
        if (fillOrItems instanceof Character fill) {
            Arrays.fill(array, fill);
            return array;
        }
        ISeq items = Values.seq(fillOrItems);
        for (int i = 0; i < size && items != null; i++, items = items.next()) {
            array[i] = (Character) Objects.requireNonNull(items.first(), NIL_ITEM);
        }
        return array;
    }

    public static float[] floatArray(@Nullable Object sizeOrItems) {
        if (sizeOrItems instanceof Number size) {
            return new float[size.intValue()];
        }
        ISeq items = Values.seq(sizeOrItems);
        return floatArray(Values.count(items), items);
    }

    public static float[] floatArray(int size, @Nullable Object fillOrItems) {
        float[] array = new float[size];
        if (fillOrItems instanceof Number fill) {
            Arrays.fill(array, fill.floatValue());
            return array;
        }
        ISeq items = Values.seq(fillOrItems);
        for (int i = 0; i < size && items != null; i++, items = items.next()) {
            array[i] = Casts.number(items.first()).floatValue();
        }
        return array;
    }

    public static short[] shortArray(@Nullable Object sizeOrItems) {
        if (sizeOrItems instanceof Number size) {
            return new short[size.intValue()];
        }
        ISeq items = Values.seq(sizeOrItems);
        return shortArray(Values.count(items), items);
    }

    public static short[] shortArray(int size, @Nullable Object fillOrItems) {
        short[] array = new short[size];
        if (fillOrItems instanceof Short fill) {
            Arrays.fill(array, fill);
            return array;
        }
        ISeq items = Values.seq(fillOrItems);
        for (int i = 0; i < size && items != null; i++, items = items.next()) {
            array[i] = Casts.number(items.first()).shortValue();
        }
        return array;
    }

    public static boolean[] booleanArray(@Nullable Object sizeOrItems) {
        if (sizeOrItems instanceof Number size) {
            return new boolean[size.intValue()];
        }
        ISeq items = Values.seq(sizeOrItems);
        return booleanArray(Values.count(items), items);
    }

    public static boolean[] booleanArray(int size, @Nullable Object fillOrItems) {
        boolean[] array = new boolean[size];
        if (fillOrItems instanceof Boolean fill) {
            Arrays.fill(array, fill);
            return array;
        }
        ISeq items = Values.seq(fillOrItems);
        for (int i = 0; i < size && items != null; i++, items = items.next()) {
            array[i] = (Boolean) Objects.requireNonNull(items.first(), NIL_ITEM);
        }
        return array;
    }
}
