package cress.runtime.numbers;

import cress.runtime.base.Describe;
import org.jspecify.annotations.Nullable;

/**
 * Internal. Conversions to Java's primitive types. The plain casts drop a fraction but refuse a value out of range;
 * the unchecked ones narrow as Java does. The {@code long} overloads also serve the narrower integer types.
 */
public final class Casts {
    private Casts() {}

    public static long longCast(@Nullable Object x) {
        if (x instanceof Long value) {
            return value;
        }
        return otherToLong(x);
    }

    public static long longCast(long x) {
        return x;
    }

    public static long longCast(char x) {
        return x;
    }

    public static long longCast(double x) {
        if (x < Long.MIN_VALUE || x > Long.MAX_VALUE) {
            throw outOfRange("long", x);
        }
        return (long) x;
    }

    private static long otherToLong(@Nullable Object x) {
        if (x instanceof Integer value) {
            return value;
        }
        if (x instanceof Character value) {
            return value;
        }
        if (x instanceof Double value) {
            return longCast(value.doubleValue());
        }
        if (x instanceof Byte || x instanceof Short) {
            return ((Number) x).longValue();
        }
        return Conversions.toLongExactly(number(x));
    }

    public static int intCast(@Nullable Object x) {
        if (x instanceof Integer value) {
            return value;
        }
        return Math.toIntExact(longCast(x));
    }

    public static int intCast(long x) {
        return Math.toIntExact(x);
    }

    public static int intCast(char x) {
        return x;
    }

    public static int intCast(double x) {
        if (x < Integer.MIN_VALUE || x > Integer.MAX_VALUE) {
            throw outOfRange("int", x);
        }
        return (int) x;
    }

    public static short shortCast(@Nullable Object x) {
        return shortCast(longCast(x));
    }

    public static short shortCast(long x) {
        if (x < Short.MIN_VALUE || x > Short.MAX_VALUE) {
            throw outOfRange("short", x);
        }
        return (short) x;
    }

    public static short shortCast(double x) {
        if (Double.isNaN(x) || x < Short.MIN_VALUE || x > Short.MAX_VALUE) {
            throw outOfRange("short", x);
        }
        return (short) x;
    }

    public static byte byteCast(@Nullable Object x) {
        return byteCast(longCast(x));
    }

    public static byte byteCast(long x) {
        if (x < Byte.MIN_VALUE || x > Byte.MAX_VALUE) {
            throw outOfRange("byte", x);
        }
        return (byte) x;
    }

    public static byte byteCast(double x) {
        if (Double.isNaN(x) || x < Byte.MIN_VALUE || x > Byte.MAX_VALUE) {
            throw outOfRange("byte", x);
        }
        return (byte) x;
    }

    public static char charCast(@Nullable Object x) {
        if (x instanceof Character value) {
            return value;
        }
        return charCast(number(x).longValue());
    }

    public static char charCast(char x) {
        return x;
    }

    public static char charCast(long x) {
        if (x < Character.MIN_VALUE || x > Character.MAX_VALUE) {
            throw outOfRange("char", x);
        }
        return (char) x;
    }

    public static char charCast(double x) {
        if (Double.isNaN(x) || x < Character.MIN_VALUE || x > Character.MAX_VALUE) {
            throw outOfRange("char", x);
        }
        return (char) x;
    }

    public static double doubleCast(@Nullable Object x) {
        if (x instanceof Double value) {
            return value;
        }
        if (x instanceof Long value) {
            return value;
        }
        return number(x).doubleValue();
    }

    public static double doubleCast(long x) {
        return x;
    }

    public static double doubleCast(double x) {
        return x;
    }

    public static double doubleCast(float x) {
        return x;
    }

    public static float floatCast(@Nullable Object x) {
        if (x instanceof Float value) {
            return value;
        }
        return floatCast(doubleCast(x));
    }

    public static float floatCast(long x) {
        return x;
    }

    public static float floatCast(float x) {
        return x;
    }

    public static float floatCast(double x) {
        if (Math.abs(x) > Float.MAX_VALUE) {
            throw outOfRange("float", x);
        }
        return (float) x;
    }

    public static boolean booleanCast(@Nullable Object x) {
        return x instanceof Boolean value ? value : x != null;
    }

    public static boolean booleanCast(boolean x) {
        return x;
    }

    public static long uncheckedLongCast(@Nullable Object x) {
        if (x instanceof Long value) {
            return value;
        }
        return number(x).longValue();
    }

    public static long uncheckedLongCast(long x) {
        return x;
    }

    public static long uncheckedLongCast(double x) {
        return (long) x;
    }

    public static int uncheckedIntCast(@Nullable Object x) {
        if (x instanceof Character value) {
            return value;
        }
        return number(x).intValue();
    }

    public static int uncheckedIntCast(long x) {
        return (int) x;
    }

    public static int uncheckedIntCast(double x) {
        return (int) x;
    }

    public static int uncheckedIntCast(char x) {
        return x;
    }

    public static short uncheckedShortCast(@Nullable Object x) {
        return number(x).shortValue();
    }

    public static short uncheckedShortCast(long x) {
        return (short) x;
    }

    public static short uncheckedShortCast(double x) {
        return (short) x;
    }

    public static byte uncheckedByteCast(@Nullable Object x) {
        return number(x).byteValue();
    }

    public static byte uncheckedByteCast(long x) {
        return (byte) x;
    }

    public static byte uncheckedByteCast(double x) {
        return (byte) x;
    }

    public static char uncheckedCharCast(@Nullable Object x) {
        if (x instanceof Character value) {
            return value;
        }
        return (char) number(x).longValue();
    }

    public static char uncheckedCharCast(long x) {
        return (char) x;
    }

    public static char uncheckedCharCast(double x) {
        return (char) x;
    }

    public static char uncheckedCharCast(char x) {
        return x;
    }

    public static double uncheckedDoubleCast(@Nullable Object x) {
        return number(x).doubleValue();
    }

    public static double uncheckedDoubleCast(long x) {
        return x;
    }

    public static double uncheckedDoubleCast(double x) {
        return x;
    }

    public static float uncheckedFloatCast(@Nullable Object x) {
        return number(x).floatValue();
    }

    public static float uncheckedFloatCast(long x) {
        return x;
    }

    public static float uncheckedFloatCast(double x) {
        return (float) x;
    }

    /** Returns {@code x} as a number, or throws what a Java cast and call would, in plainer words. */
    public static Number number(@Nullable Object x) {
        if (x instanceof Number number) {
            return number;
        }
        throw notANumber(x);
    }

    private static RuntimeException notANumber(@Nullable Object x) {
        if (x == null) {
            return new NullPointerException("Expected a number, but got nil");
        }
        return new ClassCastException("Expected a number, but got a " + Describe.type(x));
    }

    /** The error for a value that the primitive {@code type} cannot hold. */
    public static IllegalArgumentException outOfRange(String type, Object value) {
        return new IllegalArgumentException("Value out of range for " + type + ": " + value);
    }
}
