package cress.runtime.arithmetic;

import cress.runtime.numbers.Casts;
import cress.runtime.numbers.Tower;
import org.jspecify.annotations.Nullable;

/** The operators behind {@code quot}, {@code rem} and {@code mod}. */
public abstract class IntegerDivision extends PromotingArithmetic {
    IntegerDivision() {}

    public static Number quotient(@Nullable Object x, @Nullable Object y) {
        if (x instanceof Long a && y instanceof Long b) {
            return a / nonZero(b);
        }
        return Tower.quotient(x, y);
    }

    public static Number quotient(@Nullable Object x, long y) {
        if (x instanceof Long a) {
            return a / nonZero(y);
        }
        return Tower.quotient(x, y);
    }

    public static Number quotient(long x, @Nullable Object y) {
        if (y instanceof Long b) {
            return x / nonZero(b);
        }
        return Tower.quotient(x, y);
    }

    public static long quotient(long x, long y) {
        return x / nonZero(y);
    }

    public static double quotient(double x, double y) {
        return Tower.quotientOfDoubles(x, y);
    }

    public static double quotient(double x, long y) {
        return quotient(x, (double) y);
    }

    public static double quotient(long x, double y) {
        return quotient((double) x, y);
    }

    public static Number quotient(double x, @Nullable Object y) {
        return quotient(x, Casts.doubleCast(y));
    }

    public static Number quotient(@Nullable Object x, double y) {
        return quotient(Casts.doubleCast(x), y);
    }

    public static Number remainder(@Nullable Object x, @Nullable Object y) {
        if (x instanceof Long a && y instanceof Long b) {
            return a % nonZero(b);
        }
        return Tower.remainder(x, y);
    }

    public static Number remainder(@Nullable Object x, long y) {
        if (x instanceof Long a) {
            return a % nonZero(y);
        }
        return Tower.remainder(x, y);
    }

    public static Number remainder(long x, @Nullable Object y) {
        if (y instanceof Long b) {
            return x % nonZero(b);
        }
        return Tower.remainder(x, y);
    }

    public static long remainder(long x, long y) {
        return x % nonZero(y);
    }

    public static double remainder(double x, double y) {
        return Tower.remainderOfDoubles(x, y);
    }

    public static double remainder(double x, long y) {
        return remainder(x, (double) y);
    }

    public static double remainder(long x, double y) {
        return remainder((double) x, y);
    }

    public static Number remainder(double x, @Nullable Object y) {
        return remainder(x, Casts.doubleCast(y));
    }

    public static Number remainder(@Nullable Object x, double y) {
        return remainder(Casts.doubleCast(x), y);
    }

    public static Number mod(@Nullable Object x, @Nullable Object y) {
        if (x instanceof Long a && y instanceof Long b) {
            return Math.floorMod(a, nonZero(b));
        }
        return Tower.mod(x, y);
    }

    public static Number mod(@Nullable Object x, long y) {
        if (x instanceof Long a) {
            return Math.floorMod(a, nonZero(y));
        }
        return Tower.mod(x, y);
    }

    public static Number mod(long x, @Nullable Object y) {
        if (y instanceof Long b) {
            return Math.floorMod(x, nonZero(b));
        }
        return Tower.mod(x, y);
    }

    public static long mod(long x, long y) {
        return Math.floorMod(x, nonZero(y));
    }

    public static double mod(double x, double y) {
        double remainder = remainder(x, y);
        return remainder == 0 || (x > 0) == (y > 0) ? remainder : remainder + y;
    }

    public static double mod(double x, long y) {
        return mod(x, (double) y);
    }

    public static double mod(long x, double y) {
        return mod((double) x, y);
    }

    public static Number mod(double x, @Nullable Object y) {
        return mod(x, Casts.doubleCast(y));
    }

    public static Number mod(@Nullable Object x, double y) {
        return mod(Casts.doubleCast(x), y);
    }

    private static long nonZero(long divisor) {
        if (divisor == 0) {
            throw Tower.divideByZero();
        }
        return divisor;
    }
}
