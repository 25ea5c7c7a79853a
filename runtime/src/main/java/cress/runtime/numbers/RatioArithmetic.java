package cress.runtime.numbers;

import static cress.runtime.numbers.Conversions.toRatio;

import cress.lang.BigInt;
import cress.lang.Ratio;
import java.math.BigInteger;

/** Arithmetic on fractions. A whole result is a BigInt. */
final class RatioArithmetic implements ExactArithmetic {
    static final ExactArithmetic INSTANCE = new RatioArithmetic();

    @Override
    public Number add(Number x, Number y) {
        Ratio a = toRatio(x);
        Ratio b = toRatio(y);
        return reduce(scaled(a, b).add(scaled(b, a)), a.denominator.multiply(b.denominator));
    }

    @Override
    public Number multiply(Number x, Number y) {
        Ratio a = toRatio(x);
        Ratio b = toRatio(y);
        return reduce(a.numerator.multiply(b.numerator), a.denominator.multiply(b.denominator));
    }

    @Override
    public Number divide(Number x, Number y) {
        Ratio a = toRatio(x);
        Ratio b = toRatio(y);
        return reduce(scaled(a, b), scaled(b, a));
    }

    @Override
    public Number quotient(Number x, Number y) {
        Ratio a = toRatio(x);
        Ratio b = toRatio(y);
        return BigInt.fromBigInteger(scaled(a, b).divide(scaled(b, a)));
    }

    @Override
    public Number remainder(Number x, Number y) {
        Ratio a = toRatio(x);
        Ratio b = toRatio(y);
        return reduce(scaled(a, b).remainder(scaled(b, a)), a.denominator.multiply(b.denominator));
    }

    @Override
    public Number negate(Number x) {
        Ratio ratio = toRatio(x);
        return new Ratio(ratio.numerator.negate(), ratio.denominator);
    }

    @Override
    public Number abs(Number x) {
        return signum(x) < 0 ? negate(x) : x;
    }

    @Override
    public int compare(Number x, Number y) {
        Ratio a = toRatio(x);
        Ratio b = toRatio(y);
        return scaled(a, b).compareTo(scaled(b, a));
    }

    @Override
    public int signum(Number x) {
        return toRatio(x).numerator.signum();
    }

    /** The fraction in lowest terms. */
    static Number reduce(BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        BigInteger top = numerator.divide(divisor);
        BigInteger bottom = denominator.divide(divisor);
        return bottom.equals(BigInteger.ONE) ? BigInt.fromBigInteger(top) : new Ratio(top, bottom);
    }

    /** The lowest terms of a fraction that is not whole. Neither part may be {@code Long.MIN_VALUE}. */
    static Number fraction(long numerator, long denominator) {
        long common = Math.abs(denominator);
        for (long rest = Math.abs(numerator) % common; rest != 0; ) {
            long next = common % rest;
            common = rest;
            rest = next;
        }
        long divisor = denominator < 0 ? -common : common;
        return new Ratio(BigInteger.valueOf(numerator / divisor), BigInteger.valueOf(denominator / divisor));
    }

    /** The numerator that {@code ratio} has over the product of both denominators. */
    private static BigInteger scaled(Ratio ratio, Ratio other) {
        return ratio.numerator.multiply(other.denominator);
    }
}
