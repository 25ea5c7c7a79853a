package cress.runtime.numbers;

import cress.lang.BigInt;
import cress.lang.Murmur3;
import cress.lang.Ratio;
import cress.runtime.base.Describe;
import cress.runtime.jit.OutOfLine;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on any two numbers, done at the higher of their levels. Longs and doubles are computed here; the exact
 * levels between them have classes of their own, loaded on first use.
 */
public final class Tower {
    private static final int LONG = 0;
    private static final int BIG_INT = 1;
    private static final int RATIO = 2;
    private static final int DECIMAL = 3;
    private static final int DOUBLE = 4;

    private Tower() {}

    private static int level(@Nullable Object x) {
        if (x instanceof Long || x instanceof Integer) {
            return LONG;
        }
        return x instanceof Double ? DOUBLE : x instanceof BigInt ? BIG_INT : rareLevel(Casts.number(x));
    }

    /** As in Clojure, a number of an unknown class counts as a long. */
    private static int rareLevel(Number x) {
        if (x instanceof Float) {
            return DOUBLE;
        }
        if (x instanceof BigInteger) {
            return BIG_INT;
        }
        if (x instanceof Ratio) {
            return RATIO;
        }
        return x instanceof BigDecimal ? DECIMAL : LONG;
    }

    private static int level(@Nullable Object x, @Nullable Object y) {
        // Of two bad operands Clojure blames a nil.
        return y == null ? level(y) : Math.max(level(x), level(y));
    }

    /** Java's methods give ints, which are then compared with longs about as often as longs are. */
    private static boolean areSmall(@Nullable Object x, @Nullable Object y) {
        return (x instanceof Integer || x instanceof Long) && (y instanceof Long || y instanceof Integer);
    }

    private static long smallValue(@Nullable Object x) {
        return x instanceof Integer value ? value.longValue() : longValue(x);
    }

    private static ExactArithmetic exact(int level) {
        return switch (level) {
            case RATIO -> RatioArithmetic.INSTANCE;
            case DECIMAL -> DecimalArithmetic.INSTANCE;
            default -> BigIntArithmetic.INSTANCE;
        };
    }

    /** Whether arithmetic treats the number {@code x} as a {@code long}. */
    public static boolean isLong(@Nullable Object x) {
        return level(x) == LONG;
    }

    /** Whether {@code x} is a whole-number type, of any precision. */
    public static boolean isInteger(@Nullable Object x) {
        return isFixedInteger(x) || x instanceof BigInt || x instanceof BigInteger;
    }

    /** Whether {@code x} is a Long, Integer, Short or Byte. */
    public static boolean isFixedInteger(@Nullable Object x) {
        return x instanceof Long || x instanceof Integer || x instanceof Short || x instanceof Byte;
    }

    public static boolean areLongs(@Nullable Object x, @Nullable Object y) {
        return !(x instanceof BigInt || y instanceof BigInt) && level(x, y) == LONG;
    }

    public static long longValue(@Nullable Object x) {
        return x instanceof Long value ? value : Casts.number(x).longValue();
    }

    @OutOfLine
    public static Number add(@Nullable Object x, @Nullable Object y) {
        if (x instanceof BigInt a && y instanceof BigInt b) {
            return a.add(b);
        }
        int level = level(x, y);
        return switch (level) {
            case LONG -> Math.addExact(longValue(x), longValue(y));
            case DOUBLE -> Casts.doubleCast(x) + Casts.doubleCast(y);
            default -> exact(level).add(Casts.number(x), Casts.number(y));
        };
    }

    public static Number subtract(@Nullable Object x, @Nullable Object y) {
        return y == null ? Casts.number(y) : add(Casts.number(x), negate(y));
    }

    @OutOfLine
    public static Number multiply(@Nullable Object x, @Nullable Object y) {
        if (x instanceof BigInt a && y instanceof BigInt b) {
            return a.multiply(b);
        }
        int level = level(x, y);
        return switch (level) {
            case LONG -> Math.multiplyExact(longValue(x), longValue(y));
            case DOUBLE -> Casts.doubleCast(x) * Casts.doubleCast(y);
            default -> exact(level).multiply(Casts.number(x), Casts.number(y));
        };
    }

    @OutOfLine
    public static Number negate(@Nullable Object x) {
        int level = level(x);
        return switch (level) {
            case LONG -> Math.negateExact(longValue(x));
            case DOUBLE -> -Casts.doubleCast(x);
            default -> exact(level).negate(Casts.number(x));
        };
    }

    public static Number abs(@Nullable Object x) {
        int level = level(x);
        return switch (level) {
            case LONG -> Math.abs(longValue(x));
            case DOUBLE -> Math.abs(Casts.doubleCast(x));
            default -> exact(level).abs(Casts.number(x));
        };
    }

    @OutOfLine
    public static Number divide(@Nullable Object x, @Nullable Object y) {
        // A NaN wins over every other rule, even the one against a zero divisor.
        if (Double.isNaN(floatingValue(x))) {
            return Casts.number(x);
        }
        if (Double.isNaN(floatingValue(y))) {
            return Casts.number(y);
        }
        int level = divisionLevel(x, y);
        return switch (level) {
            case LONG -> divideLongs(longValue(x), longValue(y));
            case DOUBLE -> Casts.doubleCast(x) / Casts.doubleCast(y);
            default -> exact(level).divide(Casts.number(x), Casts.number(y));
        };
    }

    private static double floatingValue(@Nullable Object x) {
        return x instanceof Double || x instanceof Float ? Casts.doubleCast(x) : 0;
    }

    /** A long when {@code y} divides {@code x}, else a ratio. */
    public static Number divideLongs(long x, long y) {
        if (y == 0) {
            throw divideByZero();
        }
        if (x == Long.MIN_VALUE || y == Long.MIN_VALUE) {
            return RatioArithmetic.reduce(BigInteger.valueOf(x), BigInteger.valueOf(y));
        }
        if (x % y == 0) {
            return x / y;
        }
        return RatioArithmetic.fraction(x, y);
    }

    @OutOfLine
    public static Number quotient(@Nullable Object x, @Nullable Object y) {
        int level = divisionLevel(x, y);
        return switch (level) {
            case LONG -> longValue(x) / longValue(y);
            case DOUBLE -> quotientOfDoubles(Casts.doubleCast(x), Casts.doubleCast(y));
            default -> exact(level).quotient(Casts.number(x), Casts.number(y));
        };
    }

    /** The quotient truncated towards zero, which is never -0.0. */
    public static double quotientOfDoubles(double x, double y) {
        if (y == 0) {
            throw divideByZero();
        }
        double quotient = x / y;
        if (!Double.isFinite(quotient)) {
            throw new NumberFormatException("The quotient of " + x + " and " + y + " is infinite or NaN");
        }
        // From 2^52 up, every double is whole already.
        return Math.abs(quotient) < 0x1p52 ? (double) (long) quotient : quotient;
    }

    public static double remainderOfDoubles(double x, double y) {
        return x - quotientOfDoubles(x, y) * y;
    }

    @OutOfLine
    public static Number remainder(@Nullable Object x, @Nullable Object y) {
        int level = divisionLevel(x, y);
        return switch (level) {
            case LONG -> longValue(x) % longValue(y);
            case DOUBLE -> remainderOfDoubles(Casts.doubleCast(x), Casts.doubleCast(y));
            default -> exact(level).remainder(Casts.number(x), Casts.number(y));
        };
    }

    public static Number mod(@Nullable Object x, @Nullable Object y) {
        Number remainder = remainder(x, y);
        return signum(remainder) == 0 || (signum(x) > 0) == (signum(y) > 0) ? remainder : add(remainder, y);
    }

    private static int divisionLevel(@Nullable Object dividend, @Nullable Object divisor) {
        if (signum(divisor) == 0) {
            throw divideByZero();
        }
        return level(dividend, divisor);
    }

    public static ArithmeticException divideByZero() {
        return new ArithmeticException("Divide by zero");
    }

    /** A number with the sign of {@code x}, or NaN for NaN. */
    public static double signum(@Nullable Object x) {
        return x instanceof Integer value ? value : signumByLevel(x);
    }

    @OutOfLine
    private static double signumByLevel(@Nullable Object x) {
        int level = level(x);
        return switch (level) {
            case LONG -> longValue(x);
            case DOUBLE -> Casts.doubleCast(x);
            default -> exact(level).signum(Casts.number(x));
        };
    }

    /** Negative, zero or positive as {@code x} is below, at or above {@code y}; NaN when they are unordered. */
    @OutOfLine
    private static double order(@Nullable Object x, @Nullable Object y) {
        int level = level(x, y);
        return switch (level) {
            case LONG -> Long.compare(longValue(x), longValue(y));
            case DOUBLE -> orderDoubles(Casts.doubleCast(x), Casts.doubleCast(y));
            default -> exact(level).compare(Casts.number(x), Casts.number(y));
        };
    }

    private static double orderDoubles(double x, double y) {
        // Equal infinities have no difference to take.
        return x == y ? 0 : x - y;
    }

    public static boolean less(@Nullable Object x, @Nullable Object y) {
        return areSmall(x, y) ? smallValue(x) < smallValue(y) : order(x, y) < 0;
    }

    public static boolean lessOrEqual(@Nullable Object x, @Nullable Object y) {
        return areSmall(x, y) ? smallValue(x) <= smallValue(y) : order(x, y) <= 0;
    }

    public static boolean equiv(@Nullable Object x, @Nullable Object y) {
        return areSmall(x, y) ? smallValue(x) == smallValue(y) : order((Number) x, (Number) y) == 0;
    }

    public static int compare(Number x, Number y) {
        return (int) Math.signum(order(x, y));
    }

    public static boolean equal(Number x, Number y) {
        return areSmall(x, y) ? smallValue(x) == smallValue(y) : equalInCategory(x, y);
    }

    @OutOfLine
    private static boolean equalInCategory(Number x, Number y) {
        // Longs and big integers make one category; every other level is its own.
        return Math.max(level(x), BIG_INT) == Math.max(level(y), BIG_INT) && equiv(x, y);
    }

    @OutOfLine
    public static int hasheq(Number x) {
        if (isFixedInteger(x)) {
            return Murmur3.hashLong(x.longValue());
        }
        if (x instanceof Double || x instanceof Float) {
            return x.doubleValue() == 0 ? 0 : x.hashCode();
        }
        if (x instanceof BigInt || x instanceof BigInteger) {
            return Conversions.toBigInt(x).hasheq();
        }
        return x instanceof BigDecimal decimal ? decimal.stripTrailingZeros().hashCode() : x.hashCode();
    }

    public static boolean isEven(@Nullable Object x) {
        if (!isInteger(x)) {
            throw new IllegalArgumentException("Only an integer is even or odd, but got " + (x == null ? "nil" : x));
        }
        return (longValue(x) & 1) == 0;
    }

    /** The operand of a bit operation. */
    public static long bitsOf(@Nullable Object x) {
        if (x != null && !isFixedInteger(x)) {
            throw new IllegalArgumentException(
                    "Bit operations take fixed-precision integers, but got a " + Describe.type(x));
        }
        return longValue(x);
    }
}
