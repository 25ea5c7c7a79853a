package cress.lang;

import org.jspecify.annotations.Nullable;

/** A source that reduces itself, given an initial value. */
public interface IReduceInit {
    /** Stops at a {@link Reduced} result and returns the value inside it. */
    @Nullable
    Object reduce(IFn f, @Nullable Object init);
}
