package cress.lang;

import cress.runtime.environment.Effects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** A computation that runs at most once, when first needed. What it returns or throws is remembered. */
public final class Delay implements IDeref, IPending {
    private final ReentrantLock lock = new ReentrantLock();

    /** Null once realized; that write publishes the outcome. */
    private volatile @Nullable IFn computation;

    private @Nullable Object value;
    private @Nullable Throwable failure;

    public Delay(IFn computation) {
        this.computation = computation;
        Effects.created(this);
    }

    public static @Nullable Object force(@Nullable Object x) {
        return x instanceof Delay delay ? delay.deref() : x;
    }

    @Override
    public @Nullable Object deref() {
        if (computation != null) {
            realize();
        }
        if (failure != null) {
            throw Util.sneakyThrow(failure);
        }
        return value;
    }

    private void realize() {
        lock.lock();
        try {
            IFn pending = computation;
            if (pending != null) {
                Effects.realizing(this);
                value = pending.invoke();
            }
        } catch (Throwable e) {
            failure = e;
        } finally {
            computation = null;
            lock.unlock();
        }
    }

    @Override
    public boolean isRealized() {
        return computation == null;
    }
}
