package cress.runtime.numbers;

import cress.lang.BigInt;
import cress.lang.Ratio;
import cress.runtime.base.Describe;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Converts between the levels of the numeric tower. */
public final class Conversions {
    private Conversions() {}

    /** Truncates towards zero, refusing a value that a {@code long} cannot hold. */
    public static long toLongExactly(Number x) {
        if (!(x instanceof BigInt || x instanceof BigInteger || x instanceof Ratio)) {
            return Casts.longCast(x.doubleValue());
        }
        BigInt whole = toBigInt(x);
        if (whole.bipart != null) {
            throw Casts.outOfRange("long", whole);
        }
        return whole.lpart;
    }

    /** Converts a number, truncating it, or the text or two's-complement bytes of an integer. */
    public static BigInt toBigInt(@Nullable Object x) {
        if (x instanceof BigInt value) {
            return value;
        }
        return x instanceof Long value ? BigInt.fromLong(value) : BigInt.fromBigInteger(toBigInteger(x));
    }

    /** Converts a number, truncating it, or the text or two's-complement bytes of an integer. */
    public static BigInteger toBigInteger(@Nullable Object x) {
        if (x instanceof BigInteger value) {
            return value;
        }
        if (x instanceof BigInt value) {
            return value.toBigInteger();
        }
        if (x instanceof Ratio value) {
            return value.bigIntegerValue();
        }
        if (x instanceof BigDecimal || x instanceof Double || x instanceof Float) {
            return toBigDecimal(x).toBigInteger();
        }
        if (x instanceof String text) {
            return new BigInteger(text);
        }
        if (x instanceof byte[] bytes) {
            return new BigInteger(bytes);
        }
        return BigInteger.valueOf(convertible(x, "an integer").longValue());
    }

    /** Converts a number or the text of one. A ratio is divided out as {@code *math-context*} says. */
    public static BigDecimal toBigDecimal(@Nullable Object x) {
        if (x instanceof BigDecimal value) {
            return value;
        }
        if (x instanceof BigInt || x instanceof BigInteger) {
            return new BigDecimal(toBigInteger(x));
        }
        if (x instanceof Ratio value) {
            return value.decimalValue(DecimalArithmetic.context());
        }
        if (x instanceof Double || x instanceof Float) {
            return finiteDecimal(((Number) x).doubleValue());
        }
        if (x instanceof String text) {
            return new BigDecimal(text);
        }
        if (x instanceof char[] text) {
            return new BigDecimal(text);
        }
        return BigDecimal.valueOf(convertible(x, "a decimal").longValue());
    }

    /** The same value as a fraction, which may have the denominator one. */
    public static Ratio toRatio(Number x) {
        Number exact = x instanceof BigDecimal decimal ? fraction(decimal) : x;
        return exact instanceof Ratio ratio ? ratio : new Ratio(toBigInteger(exact), BigInteger.ONE);
    }

    /** Turns a floating-point or decimal number into the fraction that its printed digits spell. */
    public static @Nullable Number rationalize(@Nullable Number x) {
        return x instanceof BigDecimal || x instanceof Double || x instanceof Float ? fraction(toBigDecimal(x)) : x;
    }

    private static Number fraction(BigDecimal decimal) {
        if (decimal.scale() <= 0) {
            return BigInt.fromBigInteger(decimal.toBigInteger());
        }
        return RatioArithmetic.reduce(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    private static BigDecimal finiteDecimal(double x) {
        if (!Double.isFinite(x)) {
            throw new NumberFormatException(x + " has no exact value");
        }
        return BigDecimal.valueOf(x);
    }

    private static Number convertible(@Nullable Object x, String target) {
        if (x != null && !(x instanceof Number)) {
            throw new IllegalArgumentException("Cannot make " + target + " from a " + Describe.type(x));
        }
        return Casts.number(x);
    }
}
