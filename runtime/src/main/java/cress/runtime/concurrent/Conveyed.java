package cress.runtime.concurrent;

import cress.lang.Util;
import cress.lang.Var;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A task that sees, on whichever thread runs it, the dynamic bindings of the thread that made it. */
public final class Conveyed implements Callable<@Nullable Object> {
    private final Object frame = Var.cloneThreadBindingFrame();
    private final Callable<@Nullable Object> task;

    public Conveyed(Callable<@Nullable Object> task) {
        this.task = task;
    }

    @Override
    public @Nullable Object call() {
        Object ownFrame = Var.getThreadBindingFrame();
        Var.resetThreadBindingFrame(frame);
        try {
            return task.call();
        } catch (Exception e) {
            throw Util.sneakyThrow(e);
        } finally {
            Var.resetThreadBindingFrame(ownFrame);
        }
    }
}
