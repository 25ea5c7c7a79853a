package cress.lang;

import cress.runtime.jit.OutOfLine;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer of any size, which stays a {@code long} inside for as long as it fits one. */
public final class BigInt extends Number implements IHashEq {
    private static final long serialVersionUID = 1L;

    public static final BigInt ZERO = fromLong(0);
    public static final BigInt ONE = fromLong(1);

    /** The value, when {@link #bipart} is null. */
    public final long lpart;

    /** The value, when it does not fit a {@code long}. */
    public final @Nullable BigInteger bipart;

    private BigInt(long small, @Nullable BigInteger large) {
        this.lpart = small;
        this.bipart = large;
    }

    public static BigInt fromLong(long value) {
        return new BigInt(value, null);
    }

    public static BigInt valueOf(long value) {
        return fromLong(value);
    }

    public static BigInt fromBigInteger(BigInteger value) {
        return value.bitLength() < Long.SIZE ? fromLong(value.longValue()) : new BigInt(0, value);
    }

    public BigInteger toBigInteger() {
        return bipart == null ? BigInteger.valueOf(lpart) : bipart;
    }

    public BigDecimal toBigDecimal() {
        return bipart == null ? BigDecimal.valueOf(lpart) : new BigDecimal(bipart);
    }

    public int bitLength() {
        return toBigInteger().bitLength();
    }

    @OutOfLine
    public BigInt add(BigInt other) {
        long sum = lpart + other.lpart;
        if (bothSmall(other) && ((lpart ^ sum) & (other.lpart ^ sum)) >= 0) {
            return fromLong(sum);
        }
        return fromBigInteger(toBigInteger().add(other.toBigInteger()));
    }

    @OutOfLine
    public BigInt multiply(BigInt other) {
        long product = lpart * other.lpart;
        if (bothSmall(other) && Math.multiplyHigh(lpart, other.lpart) == product >> 63) {
            return fromLong(product);
        }
        return fromBigInteger(toBigInteger().multiply(other.toBigInteger()));
    }

    @OutOfLine
    public BigInt quotient(BigInt divisor) {
        if (bothSmall(divisor) && lpart != Long.MIN_VALUE) {
            return fromLong(lpart / divisor.lpart);
        }
        return fromBigInteger(toBigInteger().divide(divisor.toBigInteger()));
    }

    @OutOfLine
    public BigInt remainder(BigInt divisor) {
        if (bothSmall(divisor)) {
            return fromLong(lpart % divisor.lpart);
        }
        return fromBigInteger(toBigInteger().remainder(divisor.toBigInteger()));
    }

    public boolean lt(BigInt other) {
        return bothSmall(other) ? lpart < other.lpart : toBigInteger().compareTo(other.toBigInteger()) < 0;
    }

    private boolean bothSmall(BigInt other) {
        return bipart == null && other.bipart == null;
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        return bipart == null ? lpart : bipart.longValue();
    }

    @Override
    public float floatValue() {
        return bipart == null ? lpart : bipart.floatValue();
    }

    @Override
    public double doubleValue() {
        return bipart == null ? lpart : bipart.doubleValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BigInt that
                && (bipart == null ? that.bipart == null && lpart == that.lpart : bipart.equals(that.bipart));
    }

    @Override
    public int hashCode() {
        return bipart == null ? Long.hashCode(lpart) : bipart.hashCode();
    }

    @Override
    public int hasheq() {
        return bipart == null ? Murmur3.hashLong(lpart) : bipart.hashCode();
    }

    @Override
    public String toString() {
        return bipart == null ? Long.toString(lpart) : bipart.toString();
    }
}
