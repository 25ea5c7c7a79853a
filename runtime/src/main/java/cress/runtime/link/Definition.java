package cress.runtime.link;

import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.environment.GuardedRoot;
import cress.runtime.environment.Shapes;
import org.jspecify.annotations.Nullable;

/** A compiled function as the root of a var. Callers may go straight to its static methods while it is active. */
public final class Definition implements GuardedRoot {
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

    /** Returns the latest compiled function that a top-level {@code def} gave the var, held or not. */
    public static @Nullable Definition of(Var var) {
        return (Definition) VarInternals.guardedRootOf(var);
    }

    public CodeUnit unit() {
        return unit;
    }

    public int id() {
        return id;
    }

    /** The shape of a bundled function is part of the build. */
    @Override
    public int shape() {
        return active || shape == 0 ? shape : ~shape;
    }

    /** Returns what {@link Origin#currentForm} gave when it was defined. */
    public @Nullable Object form() {
        return form;
    }

    @Override
    public boolean isActive() {
        return active;
    }

    @Override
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

    @Override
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
