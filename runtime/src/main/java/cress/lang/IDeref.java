package cress.lang;

import cress.runtime.numbers.Casts;
import cress.runtime.values.Values;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A reference to a value, which Java code can use as any kind of supplier. */
public interface IDeref extends Supplier<@Nullable Object>, BooleanSupplier, IntSupplier, LongSupplier, DoubleSupplier {
    @Nullable
    Object deref();

    @Override
    default @Nullable Object get() {
        return deref();
    }

    @Override
    default boolean getAsBoolean() {
        return Values.booleanCast(deref());
    }

    @Override
    default int getAsInt() {
        return Casts.intCast(deref());
    }

    @Override
    default long getAsLong() {
        return Casts.longCast(deref());
    }

    @Override
    default double getAsDouble() {
        return Casts.doubleCast(deref());
    }
}
