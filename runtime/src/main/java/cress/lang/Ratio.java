package cress.lang;

import cress.runtime.numbers.Tower;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact fraction. Arithmetic gives it in lowest terms, with a denominator above one. */
public final class Ratio extends Number implements Comparable<Object> {
    private static final long serialVersionUID = 1L;

    public final BigInteger numerator;
    public final BigInteger denominator;

    /** Takes the terms as they are; divide with {@link Numbers} to have them reduced. */
    public Ratio(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** The exact decimal; throws ArithmeticException if its digits never end. */
    public BigDecimal decimalValue() {
        return decimalValue(MathContext.UNLIMITED);
    }

    public BigDecimal decimalValue(MathContext context) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), context);
    }

    public BigInteger bigIntegerValue() {
        return numerator.divide(denominator);
    }

    @Override
    public int intValue() {
        return (int) doubleValue();
    }

    @Override
    public long longValue() {
        return bigIntegerValue().longValue();
    }

    @Override
    public float floatValue() {
        return (float) doubleValue();
    }

    /** Rounds to 16 decimal digits first, as Clojure does: 2/3 gives 0.6666666666666667. */
    @Override
    public double doubleValue() {
        return decimalValue(MathContext.DECIMAL64).doubleValue();
    }

    @Override
    public int compareTo(Object other) {
        return Tower.compare(this, (Number) other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ratio that && numerator.equals(that.numerator) && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return numerator.hashCode() ^ denominator.hashCode();
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
