package cress.compiler.replay;

import cress.lang.Var;
import cress.runtime.base.Deferred;
import cress.runtime.environment.Effects;
import cress.runtime.link.CodeUnit;
import org.jspecify.annotations.Nullable;

/** The root of a {@code ^:cress/lazy} var: an entry that is run once, when the var is first read. */
public final class LazyRoot implements Deferred {
    private final CodeUnit unit;
    private final int id;
    private boolean done;
    private @Nullable Object value;

    private LazyRoot(CodeUnit unit, int id) {
        this.unit = unit;
        this.id = id;
    }

    /** If the var has a value already, the new one is made at once, so that it can build on the old. */
    public static LazyRoot of(Var var, CodeUnit unit, int id) {
        LazyRoot root = new LazyRoot(unit, id);
        if (var.isRealized()) {
            Effects.make(root);
        }
        return root;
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
