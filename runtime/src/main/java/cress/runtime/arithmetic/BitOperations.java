package cress.runtime.arithmetic;

import cress.runtime.numbers.Tower;
import org.jspecify.annotations.Nullable;

/** The bitwise operators, on the 64 bits of a fixed-precision integer. */
public abstract class BitOperations {
    BitOperations() {}

    public static long not(long x) {
        return ~x;
    }

    public static long not(@Nullable Object x) {
        return ~bits(x);
    }

    public static long and(long x, long y) {
        return x & y;
    }

    public static long and(@Nullable Object x, long y) {
        return and(bits(x), y);
    }

    public static long and(long x, @Nullable Object y) {
        return and(x, bits(y));
    }

    public static long and(@Nullable Object x, @Nullable Object y) {
        return and(bits(x), bits(y));
    }

    public static long or(long x, long y) {
        return x | y;
    }

    public static long or(@Nullable Object x, long y) {
        return or(bits(x), y);
    }

    public static long or(long x, @Nullable Object y) {
        return or(x, bits(y));
    }

    public static long or(@Nullable Object x, @Nullable Object y) {
        return or(bits(x), bits(y));
    }

    public static long xor(long x, long y) {
        return x ^ y;
    }

    public static long xor(@Nullable Object x, long y) {
        return xor(bits(x), y);
    }

    public static long xor(long x, @Nullable Object y) {
        return xor(x, bits(y));
    }

    public static long xor(@Nullable Object x, @Nullable Object y) {
        return xor(bits(x), bits(y));
    }

    public static long andNot(long x, long y) {
        return x & ~y;
    }

    public static long andNot(@Nullable Object x, long y) {
        return andNot(bits(x), y);
    }

    public static long andNot(long x, @Nullable Object y) {
        return andNot(x, bits(y));
    }

    public static long andNot(@Nullable Object x, @Nullable Object y) {
        return andNot(bits(x), bits(y));
    }

    public static long shiftLeft(long x, long y) {
        return x << y;
    }

    public static long shiftLeft(@Nullable Object x, long y) {
        return shiftLeft(bits(x), y);
    }

    public static long shiftLeft(long x, @Nullable Object y) {
        return shiftLeft(x, bits(y));
    }

    public static long shiftLeft(@Nullable Object x, @Nullable Object y) {
        return shiftLeft(bits(x), bits(y));
    }

    public static long shiftRight(long x, long y) {
        return x >> y;
    }

    public static long shiftRight(@Nullable Object x, long y) {
        return shiftRight(bits(x), y);
    }

    public static long shiftRight(long x, @Nullable Object y) {
        return shiftRight(x, bits(y));
    }

    public static long shiftRight(@Nullable Object x, @Nullable Object y) {
        return shiftRight(bits(x), bits(y));
    }

    public static long unsignedShiftRight(long x, long y) {
        return x >>> y;
    }

    public static long unsignedShiftRight(@Nullable Object x, long y) {
        return unsignedShiftRight(bits(x), y);
    }

    public static long unsignedShiftRight(long x, @Nullable Object y) {
        return unsignedShiftRight(x, bits(y));
    }

    public static long unsignedShiftRight(@Nullable Object x, @Nullable Object y) {
        return unsignedShiftRight(bits(x), bits(y));
    }

    public static long clearBit(long x, long y) {
        return x & ~(1L << y);
    }

    public static long clearBit(@Nullable Object x, long y) {
        return clearBit(bits(x), y);
    }

    public static long clearBit(long x, @Nullable Object y) {
        return clearBit(x, bits(y));
    }

    public static long clearBit(@Nullable Object x, @Nullable Object y) {
        return clearBit(bits(x), bits(y));
    }

    public static long setBit(long x, long y) {
        return x | (1L << y);
    }

    public static long setBit(@Nullable Object x, long y) {
        return setBit(bits(x), y);
    }

    public static long setBit(long x, @Nullable Object y) {
        return setBit(x, bits(y));
    }

    public static long setBit(@Nullable Object x, @Nullable Object y) {
        return setBit(bits(x), bits(y));
    }

    public static long flipBit(long x, long y) {
        return x ^ (1L << y);
    }

    public static long flipBit(@Nullable Object x, long y) {
        return flipBit(bits(x), y);
    }

    public static long flipBit(long x, @Nullable Object y) {
        return flipBit(x, bits(y));
    }

    public static long flipBit(@Nullable Object x, @Nullable Object y) {
        return flipBit(bits(x), bits(y));
    }

    public static boolean testBit(long x, long y) {
        return (x & (1L << y)) != 0;
    }

    public static boolean testBit(@Nullable Object x, long y) {
        return testBit(bits(x), y);
    }

    public static boolean testBit(long x, @Nullable Object y) {
        return testBit(x, bits(y));
    }

    public static boolean testBit(@Nullable Object x, @Nullable Object y) {
        return testBit(bits(x), bits(y));
    }

    public static int shiftLeftInt(int x, int y) {
        return x << y;
    }

    public static int shiftRightInt(int x, int y) {
        return x >> y;
    }

    public static int unsignedShiftRightInt(int x, int y) {
        return x >>> y;
    }

    private static long bits(@Nullable Object x) {
        if (x instanceof Long value) {
            return value;
        }
        return Tower.bitsOf(x);
    }
}
