package cress.runtime.concurrent;

import cress.lang.Agent;
import cress.lang.IBlockingDeref;
import cress.lang.IDeref;
import cress.lang.IFn;
import cress.lang.IObj;
import cress.lang.IPending;
import cress.lang.IPersistentMap;
import cress.lang.Util;
import cress.runtime.environment.Effects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** What {@code future} returns: a Java future that can also be dereferenced. */
public final class FutureRef implements Future<@Nullable Object>, IDeref, IBlockingDeref, IPending, IObj {
    private final Future<@Nullable Object> task;
    private final @Nullable IPersistentMap meta;

    private FutureRef(Future<@Nullable Object> task, @Nullable IPersistentMap meta) {
        this.task = task;
        this.meta = meta;
    }

    public static FutureRef start(IFn f) {
        Effects.untracked("starts a future");
        return new FutureRef(Agent.soloExecutor.submit(new Conveyed(f)), null);
    }

    /** Waits for any Java future. */
    public static @Nullable Object await(Future<?> future) {
        try {
            return future.get();
        } catch (InterruptedException | ExecutionException e) {
            throw Util.sneakyThrow(e);
        }
    }

    public static @Nullable Object await(Future<?> future, long timeoutMillis, @Nullable Object timeoutValue) {
        try {
            return future.get(timeoutMillis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return timeoutValue;
        } catch (InterruptedException | ExecutionException e) {
            throw Util.sneakyThrow(e);
        }
    }

    @Override
    public @Nullable Object deref() {
        return await(task);
    }

    @Override
    public @Nullable Object deref(long timeoutMillis, @Nullable Object timeoutValue) {
        return await(task, timeoutMillis, timeoutValue);
    }

    @Override
    public @Nullable Object get() {
        return deref();
    }

    @Override
    public @Nullable Object get(long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        return task.get(timeout, unit);
    }

    @Override
    public boolean isRealized() {
        return isDone();
    }

    @Override
    public boolean isDone() {
        return task.isDone();
    }

    @Override
    public boolean cancel(boolean interrupt) {
        Effects.changed(this);
        return task.cancel(interrupt);
    }

    @Override
    public boolean isCancelled() {
        return task.isCancelled();
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public IObj withMeta(@Nullable IPersistentMap newMeta) {
        return new FutureRef(task, newMeta);
    }
}
