package cress.lang;

import cress.runtime.environment.Effects;
import cress.runtime.values.Values;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/** A reference that changes atomically, independently of any other. */
public final class Atom extends ARef implements IAtom2 {
    // Unlike a VarHandle, an updater needs no linking, which would slow start-up.
    private static final AtomicReferenceFieldUpdater<Atom, @Nullable Object> STATE =
            AtomicReferenceFieldUpdater.<Atom, @Nullable Object>newUpdater(Atom.class, Object.class, "state");

    private static final int FIRST_SPINS = 128;
    private static final int MOST_DOUBLINGS = 3;

    private volatile @Nullable Object state;

    public Atom(@Nullable Object state) {
        this(state, null);
    }

    public Atom(@Nullable Object state, @Nullable IPersistentMap meta) {
        super(meta);
        this.state = state;
        Effects.created(this);
    }

    @Override
    public @Nullable Object deref() {
        return state;
    }

    @Override
    public boolean compareAndSet(@Nullable Object expected, @Nullable Object value) {
        validate(value);
        Effects.changed(this);
        if (!STATE.compareAndSet(this, expected, value)) {
            return false;
        }
        notifyWatches(expected, value);
        return true;
    }

    @Override
    public @Nullable Object reset(@Nullable Object value) {
        exchange(value);
        return value;
    }

    @Override
    public IPersistentVector resetVals(@Nullable Object value) {
        return Values.vector(exchange(value), value);
    }

    private @Nullable Object exchange(@Nullable Object value) {
        validate(value);
        Effects.changed(this);
        Object old = STATE.getAndSet(this, value);
        notifyWatches(old, value);
        return old;
    }

    /** A thread that lost waits a little, or rivals would go on spoiling each other's attempts. */
    private boolean commit(@Nullable Object old, @Nullable Object value, int failures) {
        if (compareAndSet(old, value)) {
            return true;
        }
        for (int spins = FIRST_SPINS << Math.min(failures, MOST_DOUBLINGS); spins > 0; spins--) {
            Thread.onSpinWait();
        }
        return false;
    }

    @Override
    public @Nullable Object swap(IFn f) {
        for (int failures = 0; ; failures++) {
            Object old = state;
            Object value = f.invoke(old);
            if (commit(old, value, failures)) {
                return value;
            }
        }
    }

    @Override
    public @Nullable Object swap(IFn f, @Nullable Object x) {
        for (int failures = 0; ; failures++) {
            Object old = state;
            Object value = f.invoke(old, x);
            if (commit(old, value, failures)) {
                return value;
            }
        }
    }

    @Override
    public @Nullable Object swap(IFn f, @Nullable Object x, @Nullable Object y) {
        for (int failures = 0; ; failures++) {
            Object old = state;
            Object value = f.invoke(old, x, y);
            if (commit(old, value, failures)) {
                return value;
            }
        }
    }

    @Override
    public @Nullable Object swap(IFn f, @Nullable Object x, @Nullable Object y, @Nullable ISeq more) {
        for (int failures = 0; ; failures++) {
            Object old = state;
            Object value = f.applyTo(Values.listStar(old, x, y, more));
            if (commit(old, value, failures)) {
                return value;
            }
        }
    }

    @Override
    public IPersistentVector swapVals(IFn f) {
        for (int failures = 0; ; failures++) {
            Object old = state;
            Object value = f.invoke(old);
            if (commit(old, value, failures)) {
                return Values.vector(old, value);
            }
        }
    }

    @Override
    public IPersistentVector swapVals(IFn f, @Nullable Object x) {
        for (int failures = 0; ; failures++) {
            Object old = state;
            Object value = f.invoke(old, x);
            if (commit(old, value, failures)) {
                return Values.vector(old, value);
            }
        }
    }

    @Override
    public IPersistentVector swapVals(IFn f, @Nullable Object x, @Nullable Object y) {
        for (int failures = 0; ; failures++) {
            Object old = state;
            Object value = f.invoke(old, x, y);
            if (commit(old, value, failures)) {
                return Values.vector(old, value);
            }
        }
    }

    @Override
    public IPersistentVector swapVals(IFn f, @Nullable Object x, @Nullable Object y, @Nullable ISeq more) {
        for (int failures = 0; ; failures++) {
            Object old = state;
            Object value = f.applyTo(Values.listStar(old, x, y, more));
            if (commit(old, value, failures)) {
                return Values.vector(old, value);
            }
        }
    }
}
