package cress.runtime.numbers;

import static cress.runtime.numbers.Conversions.toBigInt;
import static cress.runtime.numbers.Conversions.toBigInteger;

import cress.lang.BigInt;

/** Arithmetic on integers of any size. */
final class BigIntArithmetic implements ExactArithmetic {
    static final ExactArithmetic INSTANCE = new BigIntArithmetic();

    @Override
    public Number add(Number x, Number y) {
        return toBigInt(x).add(toBigInt(y));
    }

    @Override
    public Number multiply(Number x, Number y) {
        return toBigInt(x).multiply(toBigInt(y));
    }

    @Override
    public Number divide(Number x, Number y) {
        return RatioArithmetic.reduce(toBigInteger(x), toBigInteger(y));
    }

    @Override
    public Number quotient(Number x, Number y) {
        return toBigInt(x).quotient(toBigInt(y));
    }

    @Override
    public Number remainder(Number x, Number y) {
        return toBigInt(x).remainder(toBigInt(y));
    }

    @Override
    public Number negate(Number x) {
        return toBigInt(x).multiply(BigInt.fromLong(-1));
    }

    @Override
    public Number abs(Number x) {
        return signum(x) < 0 ? negate(x) : toBigInt(x);
    }

    @Override
    public int compare(Number x, Number y) {
        BigInt a = toBigInt(x);
        BigInt b = toBigInt(y);
        if (a.bipart == null && b.bipart == null) {
            return Long.compare(a.lpart, b.lpart);
        }
        return a.toBigInteger().compareTo(b.toBigInteger());
    }

    @Override
    public int signum(Number x) {
        BigInt value = toBigInt(x);
        return value.bipart == null ? Long.signum(value.lpart) : value.bipart.signum();
    }
}
