package cress.runtime.seq;

import cress.lang.AFn;
import cress.lang.ArraySeq;
import cress.lang.IFn;
import cress.lang.ISeq;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Presents any function as an {@link AFn}. A call site that sees many functions dispatches through a class's method
 * table in about half the time that it needs for an interface's.
 */
public final class Callee extends AFn implements Serializable {
    private static final long serialVersionUID = 1L;

    private final @Nullable Object target;

    private Callee(@Nullable Object target) {
        this.target = target;
    }

    /** Accepts any value: one that is no function fails only if it is called, so {@code (map nil [])} is fine. */
    public static AFn of(@Nullable Object f) {
        return f instanceof AFn direct ? direct : new Callee(f);
    }

    /** As {@link #of}, but a value that is neither a function nor nil fails at once. */
    static AFn checked(@Nullable Object f) {
        return f instanceof AFn direct ? direct : new Callee((IFn) f);
    }

    /** For a collection that may be a program's own, and so may test the function for interfaces such as IFn$OLO. */
    static IFn unwrapped(@Nullable Object f) {
        return f == null ? new Callee(null) : (IFn) f;
    }

    private IFn target() {
        return (IFn) Objects.requireNonNull(target, "nil cannot be called as a function");
    }

    @Override
    public @Nullable Object invoke() {
        return target().invoke();
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a) {
        return target().invoke(a);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a, @Nullable Object b) {
        return target().invoke(a, b);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
        return target().invoke(a, b, c);
    }

    @Override
    public @Nullable Object applyTo(@Nullable ISeq args) {
        return target().applyTo(args);
    }

    @Override
    protected @Nullable Object invokeUnmatched(@Nullable Object[] args) {
        return applyTo(ArraySeq.create(args));
    }
}
