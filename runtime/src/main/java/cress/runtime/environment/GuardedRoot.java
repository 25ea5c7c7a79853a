package cress.runtime.environment;

import cress.runtime.base.Deferred;
import org.jspecify.annotations.Nullable;

/** A root that compiled code calls directly for as long as its var keeps it active. */
public interface GuardedRoot extends Deferred {
    /** Whether the value is this root, made or not. */
    boolean is(@Nullable Object value);

    boolean isActive();

    void setActive(boolean nowActive);

    /** Returns a hash of what a call of it is compiled against. */
    int shape();
}
