package cress.lang;

import cress.runtime.environment.Effects;
import cress.runtime.jit.OutOfLine;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/** A computation that runs at most once, when first needed. What it returns or throws is remembered. */
public final class Delay implements IDeref, IPending {
    private static final AtomicReferenceFieldUpdater<Delay, @Nullable Object> CLAIM =
            AtomicReferenceFieldUpdater.newUpdater(Delay.class, Object.class, "claim");

    /** The Thread that is computing, or an Awaited once another wants the value. A lock would double a delay's size. */
    private volatile @Nullable Object claim;

    /** Null once realized; that write publishes the outcome. */
    private volatile @Nullable IFn computation;

    private @Nullable Object value;
    private @Nullable Throwable failure;

    /** Threads wait on no monitor, where a virtual thread would keep its carrier. */
    private record Awaited(Thread owner, CompletableFuture<Boolean> done) {}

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

    @OutOfLine
    private void realize() {
        Thread self = Thread.currentThread();
        if (!CLAIM.compareAndSet(this, null, self) && !awaitUnlessOwn(self)) {
            return;
        }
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
            if (CLAIM.getAndSet(this, null) instanceof Awaited awaited) {
                awaited.done().complete(true);
            }
        }
    }

    /** Returns true at once if this thread is the one computing: a delay that asks for itself runs again. */
    private boolean awaitUnlessOwn(Thread self) {
        while (computation != null) {
            Object seen = claim;
            if (seen instanceof Thread owner) {
                CLAIM.compareAndSet(this, owner, new Awaited(owner, new CompletableFuture<>()));
            } else if (seen instanceof Awaited awaited) {
                if (awaited.owner() == self) {
                    return true;
                }
                awaited.done().join();
            }
        }
        return false;
    }

    @Override
    public boolean isRealized() {
        return computation == null;
    }
}
