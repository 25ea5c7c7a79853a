package cress.lang;

import cress.runtime.arrays.NumberArrays;
import cress.runtime.numbers.Casts;
import cress.runtime.numbers.Conversions;
import cress.runtime.numbers.Tower;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Clojure's arithmetic, which throws when a {@code long} overflows. The other operators are inherited, a family from
 * each superclass, so that all are found under this one name.
 *
 * <p>Each operator has an overload for every mix of boxed, {@code long} and {@code double} operands, which lets
 * compiled code keep primitives unboxed. The boxed overloads handle only the commonest classes themselves, to stay
 * small enough to inline, and leave the rest to the numeric tower.
 */
public final class Numbers extends NumberArrays {
    private Numbers() {}

    public static Number add(@Nullable Object x, @Nullable Object y) {
        if (x instanceof Long a && y instanceof Long b) {
            return Math.addExact(a, b);
        }
        if (x instanceof Double a && y instanceof Double b) {
            return a + b;
        }
        return Tower.add(x, y);
    }

    public static Number add(@Nullable Object x, long y) {
        if (x instanceof Long a) {
            return Math.addExact(a, y);
        }
        return Tower.add(x, y);
    }

    public static Number add(long x, @Nullable Object y) {
        if (y instanceof Long b) {
            return Math.addExact(x, b);
        }
        return Tower.add(x, y);
    }

    public static long add(long x, long y) {
        return Math.addExact(x, y);
    }

    public static double add(double x, double y) {
        return x + y;
    }

    public static double add(double x, long y) {
        return x + y;
    }

    public static double add(long x, double y) {
        return x + y;
    }

    public static double add(double x, @Nullable Object y) {
        return x + Casts.doubleCast(y);
    }

    public static double add(@Nullable Object x, double y) {
        return Casts.doubleCast(x) + y;
    }

    /** As in Clojure, boxed subtraction adds the negation, so subtracting {@code Long.MIN_VALUE} overflows. */
    public static Number minus(@Nullable Object x, @Nullable Object y) {
        if (x instanceof Long a && y instanceof Long b) {
            return Math.addExact(a, Math.negateExact(b));
        }
        if (x instanceof Double a && y instanceof Double b) {
            return a - b;
        }
        return Tower.subtract(x, y);
    }

    public static Number minus(@Nullable Object x, long y) {
        if (x instanceof Long a) {
            return Math.addExact(a, Math.negateExact(y));
        }
        return Tower.subtract(x, y);
    }

    public static Number minus(long x, @Nullable Object y) {
        if (y instanceof Long b) {
            return Math.addExact(x, Math.negateExact(b));
        }
        return Tower.subtract(x, y);
    }

    public static long minus(long x, long y) {
        return Math.subtractExact(x, y);
    }

    public static double minus(double x, double y) {
        return x - y;
    }

    public static double minus(double x, long y) {
        return x - y;
    }

    public static double minus(long x, double y) {
        return x - y;
    }

    public static double minus(double x, @Nullable Object y) {
        return x - Casts.doubleCast(y);
    }

    public static double minus(@Nullable Object x, double y) {
        return Casts.doubleCast(x) - y;
    }

    public static Number minus(@Nullable Object x) {
        if (x instanceof Long a) {
            return Math.negateExact(a);
        }
        return Tower.negate(x);
    }

    public static long minus(long x) {
        return Math.negateExact(x);
    }

    public static double minus(double x) {
        return -x;
    }

    public static Number multiply(@Nullable Object x, @Nullable Object y) {
        if (x instanceof Long a && y instanceof Long b) {
            return Math.multiplyExact(a, b);
        }
        if (x instanceof Double a && y instanceof Double b) {
            return a * b;
        }
        return Tower.multiply(x, y);
    }

    public static Number multiply(@Nullable Object x, long y) {
        if (x instanceof Long a) {
            return Math.multiplyExact(a, y);
        }
        return Tower.multiply(x, y);
    }

    public static Number multiply(long x, @Nullable Object y) {
        if (y instanceof Long b) {
            return Math.multiplyExact(x, b);
        }
        return Tower.multiply(x, y);
    }

    public static long multiply(long x, long y) {
        return Math.multiplyExact(x, y);
    }

    public static double multiply(double x, double y) {
        return x * y;
    }

    public static double multiply(double x, long y) {
        return x * y;
    }

    public static double multiply(long x, double y) {
        return x * y;
    }

    public static double multiply(double x, @Nullable Object y) {
        return x * Casts.doubleCast(y);
    }

    public static double multiply(@Nullable Object x, double y) {
        return Casts.doubleCast(x) * y;
    }

    /** A zero divisor throws even among doubles, unless an operand is a primitive {@code double}. */
    public static Number divide(@Nullable Object x, @Nullable Object y) {
        if (x instanceof Double a && y instanceof Double b && b != 0) {
            return a / b;
        }
        return Tower.divide(x, y);
    }

    public static Number divide(@Nullable Object x, long y) {
        return Tower.divide(x, y);
    }

    public static Number divide(long x, @Nullable Object y) {
        return Tower.divide(x, y);
    }

    public static Number divide(long x, long y) {
        return Tower.divideLongs(x, y);
    }

    public static double divide(double x, double y) {
        return x / y;
    }

    public static double divide(double x, long y) {
        return x / y;
    }

    public static double divide(long x, double y) {
        return x / y;
    }

    public static double divide(double x, @Nullable Object y) {
        return x / Casts.doubleCast(y);
    }

    public static double divide(@Nullable Object x, double y) {
        return Casts.doubleCast(x) / y;
    }

    public static Number inc(@Nullable Object x) {
        if (x instanceof Long a) {
            return Math.incrementExact(a);
        }
        return Tower.add(x, 1L);
    }

    public static long inc(long x) {
        return Math.incrementExact(x);
    }

    public static double inc(double x) {
        return x + 1;
    }

    public static Number dec(@Nullable Object x) {
        if (x instanceof Long a) {
            return Math.decrementExact(a);
        }
        return Tower.add(x, -1L);
    }

    public static long dec(long x) {
        return Math.decrementExact(x);
    }

    public static double dec(double x) {
        return x - 1;
    }

    public static Number abs(@Nullable Object x) {
        if (x instanceof Long a) {
            return Math.abs(a);
        }
        return Tower.abs(x);
    }

    public static long abs(long x) {
        return Math.abs(x);
    }

    public static double abs(double x) {
        return Math.abs(x);
    }

    public static @Nullable Number num(@Nullable Object x) {
        return (Number) x;
    }

    public static Number num(long x) {
        return x;
    }

    public static Number num(double x) {
        return x;
    }

    public static Number num(float x) {
        return x;
    }

    public static boolean isEven(@Nullable Object x) {
        if (x instanceof Long a) {
            return (a & 1) == 0;
        }
        return Tower.isEven(x);
    }

    public static boolean isEven(long x) {
        return (x & 1) == 0;
    }

    /** Whether {@code x} is a whole-number type, of any precision. */
    public static boolean isInteger(@Nullable Object x) {
        return Tower.isInteger(x);
    }

    /** Whether {@code x} is a Long, Integer, Short or Byte. */
    public static boolean isFixedInteger(@Nullable Object x) {
        return Tower.isFixedInteger(x);
    }

    /** The hash that agrees with {@link #equal}. */
    public static int hasheq(Number x) {
        if (x instanceof Long a) {
            return Murmur3.hashLong(a);
        }
        return Tower.hasheq(x);
    }

    public static @Nullable Number rationalize(@Nullable Number x) {
        return Conversions.rationalize(x);
    }

    public static Ratio toRatio(Object x) {
        return Conversions.toRatio((Number) x);
    }

    public static Number reduceBigInt(BigInt x) {
        if (x.bipart == null) {
            return x.lpart;
        }
        return x.bipart;
    }

    public static Number divide(BigInteger x, BigInteger y) {
        return divide((Object) x, (Object) y);
    }

    public static boolean equiv(Number x, Number y) {
        return equiv((Object) x, (Object) y);
    }
}
