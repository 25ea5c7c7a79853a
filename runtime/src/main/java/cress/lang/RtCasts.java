package cress.lang;

import cress.runtime.numbers.Casts;
import org.jspecify.annotations.Nullable;

/** The numeric casts of {@link RT}, under the names that libraries call. */
public abstract class RtCasts extends RtNarrowCasts {
    RtCasts() {}

    public static byte byteCast(@Nullable Object x) {
        return Casts.byteCast(x);
    }

    public static byte byteCast(long x) {
        return Casts.byteCast(x);
    }

    public static byte byteCast(double x) {
        return Casts.byteCast(x);
    }

    public static byte byteCast(int x) {
        return Casts.byteCast(x);
    }

    public static byte uncheckedByteCast(@Nullable Object x) {
        return Casts.uncheckedByteCast(x);
    }

    public static byte uncheckedByteCast(long x) {
        return Casts.uncheckedByteCast(x);
    }

    public static byte uncheckedByteCast(double x) {
        return Casts.uncheckedByteCast(x);
    }

    public static byte uncheckedByteCast(int x) {
        return Casts.uncheckedByteCast(x);
    }

    public static char charCast(@Nullable Object x) {
        return Casts.charCast(x);
    }

    public static char charCast(long x) {
        return Casts.charCast(x);
    }

    public static char charCast(double x) {
        return Casts.charCast(x);
    }

    public static char charCast(int x) {
        return Casts.charCast(x);
    }

    public static char uncheckedCharCast(@Nullable Object x) {
        return Casts.uncheckedCharCast(x);
    }

    public static char uncheckedCharCast(long x) {
        return Casts.uncheckedCharCast(x);
    }

    public static char uncheckedCharCast(double x) {
        return Casts.uncheckedCharCast(x);
    }

    public static char uncheckedCharCast(int x) {
        return Casts.uncheckedCharCast(x);
    }

    public static short shortCast(@Nullable Object x) {
        return Casts.shortCast(x);
    }

    public static short shortCast(long x) {
        return Casts.shortCast(x);
    }

    public static short shortCast(double x) {
        return Casts.shortCast(x);
    }

    public static short shortCast(int x) {
        return Casts.shortCast(x);
    }

    public static short uncheckedShortCast(@Nullable Object x) {
        return Casts.uncheckedShortCast(x);
    }

    public static short uncheckedShortCast(long x) {
        return Casts.uncheckedShortCast(x);
    }

    public static short uncheckedShortCast(double x) {
        return Casts.uncheckedShortCast(x);
    }

    public static short uncheckedShortCast(int x) {
        return Casts.uncheckedShortCast(x);
    }

    public static int intCast(@Nullable Object x) {
        return Casts.intCast(x);
    }

    public static int intCast(long x) {
        return Casts.intCast(x);
    }

    public static int intCast(double x) {
        return Casts.intCast(x);
    }

    public static int intCast(int x) {
        return Casts.intCast(x);
    }

    public static int uncheckedIntCast(@Nullable Object x) {
        return Casts.uncheckedIntCast(x);
    }

    public static int uncheckedIntCast(long x) {
        return Casts.uncheckedIntCast(x);
    }

    public static int uncheckedIntCast(double x) {
        return Casts.uncheckedIntCast(x);
    }

    public static int uncheckedIntCast(int x) {
        return Casts.uncheckedIntCast(x);
    }

    public static long longCast(@Nullable Object x) {
        return Casts.longCast(x);
    }

    public static long longCast(long x) {
        return Casts.longCast(x);
    }

    public static long longCast(double x) {
        return Casts.longCast(x);
    }

    public static long longCast(int x) {
        return Casts.longCast(x);
    }

    public static long uncheckedLongCast(@Nullable Object x) {
        return Casts.uncheckedLongCast(x);
    }

    public static long uncheckedLongCast(long x) {
        return Casts.uncheckedLongCast(x);
    }

    public static long uncheckedLongCast(double x) {
        return Casts.uncheckedLongCast(x);
    }

    public static long uncheckedLongCast(int x) {
        return Casts.uncheckedLongCast(x);
    }

    public static float floatCast(@Nullable Object x) {
        return Casts.floatCast(x);
    }

    public static float floatCast(long x) {
        return Casts.floatCast(x);
    }

    public static float floatCast(double x) {
        return Casts.floatCast(x);
    }

    public static float floatCast(int x) {
        return Casts.floatCast(x);
    }

    public static float uncheckedFloatCast(@Nullable Object x) {
        return Casts.uncheckedFloatCast(x);
    }

    public static float uncheckedFloatCast(long x) {
        return Casts.uncheckedFloatCast(x);
    }

    public static float uncheckedFloatCast(double x) {
        return Casts.uncheckedFloatCast(x);
    }

    public static float uncheckedFloatCast(int x) {
        return Casts.uncheckedFloatCast(x);
    }

    public static double doubleCast(@Nullable Object x) {
        return Casts.doubleCast(x);
    }

    public static double doubleCast(long x) {
        return Casts.doubleCast(x);
    }

    public static double doubleCast(double x) {
        return Casts.doubleCast(x);
    }

    public static double doubleCast(int x) {
        return Casts.doubleCast(x);
    }

    public static double uncheckedDoubleCast(@Nullable Object x) {
        return Casts.uncheckedDoubleCast(x);
    }

    public static double uncheckedDoubleCast(long x) {
        return Casts.uncheckedDoubleCast(x);
    }

    public static double uncheckedDoubleCast(double x) {
        return Casts.uncheckedDoubleCast(x);
    }

    public static double uncheckedDoubleCast(int x) {
        return Casts.uncheckedDoubleCast(x);
    }
}
