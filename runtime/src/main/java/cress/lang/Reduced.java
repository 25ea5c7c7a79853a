package cress.lang;

import org.jspecify.annotations.Nullable;

/** Wraps the result of a reduction that should stop. */
public final class Reduced implements IDeref {
    private final @Nullable Object value;

    public Reduced(@Nullable Object value) {
        this.value = value;
    }

    @Override
    public @Nullable Object deref() {
        return value;
    }
}
