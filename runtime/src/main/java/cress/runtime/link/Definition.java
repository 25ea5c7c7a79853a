package cress.runtime.link;

import org.jspecify.annotations.Nullable;

/** A compiled function as the root of a var. Callers may go straight to its static methods while it is active. */
public final class Definition implements Deferred {
    private final CodeUnit unit;
    private final int id;
    private final int shape;
    private final @Nullable Object form;
    private volatile boolean active;
    private boolean wasActive;
    private volatile @Nullable CompiledFn fn;

    Definition(CodeUnit unit, int id, int shape) {
        Origin origin = unit.origin();
        this.shape = origin != null && origin.isBundled() ? 0 : shape;
        this.form = origin == null ? null : origin.currentForm();
        this.unit = unit;
        this.id = id;
    }

    public CodeUnit unit() {
        return unit;
    }

    public int id() {
        return id;
    }

    /** Returns a hash of what a call of it is compiled against. That of a bundled function is part of the build. */
    public int shape() {
        return active || shape == 0 ? shape : ~shape;
    }

    /** Returns what {@link Origin#currentForm} gave when it was defined. */
    public @Nullable Object form() {
        return form;
    }

    public boolean isActive() {
        return active;
    }

    public void setActive(boolean nowActive) {
        Origin origin = unit.origin();
        if (wasActive && nowActive != active && origin != null) {
            // A macro's direct calls read no var, so this is how the cache learns that one would now go elsewhere.
            origin.toggleRedefinition(Shapes.mix(unit.fnInfo(id).name(), 0));
        }
        wasActive |= nowActive;
        active = nowActive;
        unit.setGuard(id, nowActive);
    }

    /** Whether the value is this function, made or not. */
    public boolean is(@Nullable Object value) {
        return value == this || (value != null && value == fn);
    }

    @Override
    public CompiledFn force() {
        CompiledFn known = fn;
        if (known != null) {
            return known;
        }
        // Made outside the lock, since it may load and initialise a class.
        CompiledFn made = unit.newFn(id);
        synchronized (this) {
            known = fn;
            if (known == null) {
                known = made;
                fn = made;
            }
            return known;
        }
    }
}
