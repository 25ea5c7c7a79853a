package cress.lang;

import cress.runtime.environment.Effects;
import org.jspecify.annotations.Nullable;

/** A mutable cell whose changes are visible to all threads but not atomic. */
public final class Volatile implements IDeref {
    private volatile @Nullable Object value;

    public Volatile(@Nullable Object value) {
        this.value = value;
        Effects.created(this);
    }

    @Override
    public @Nullable Object deref() {
        return value;
    }

    public @Nullable Object reset(@Nullable Object newValue) {
        Effects.changed(this);
        value = newValue;
        return newValue;
    }
}
