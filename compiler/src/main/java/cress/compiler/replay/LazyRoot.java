package cress.compiler.replay;

import cress.runtime.base.Deferred;
import cress.runtime.link.CodeUnit;
import org.jspecify.annotations.Nullable;

/** The root of a {@code ^:cress/lazy} var: an entry that is run once, when the var is first read. */
public final class LazyRoot implements Deferred {
    private final CodeUnit unit;
    private final int id;
    private boolean done;
    private @Nullable Object value;

    public LazyRoot(CodeUnit unit, int id) {
        this.unit = unit;
        this.id = id;
    }

    @Override
    public synchronized @Nullable Object force() {
        if (!done) {
            value = unit.newFn(id).invoke();
            done = true;
        }
        return value;
    }
}
