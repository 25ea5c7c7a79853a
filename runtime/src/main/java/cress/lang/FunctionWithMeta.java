package cress.lang;

import cress.runtime.values.Calls;
import org.jspecify.annotations.Nullable;

/** A function paired with metadata; calls go straight through. */
final class FunctionWithMeta extends AFunction {
    private static final long serialVersionUID = 1L;

    private final AFunction function;
    private final @Nullable IPersistentMap meta;

    private FunctionWithMeta(AFunction function, @Nullable IPersistentMap meta) {
        this.function = function;
        this.meta = meta;
    }

    static IObj wrap(AFunction function, @Nullable IPersistentMap meta) {
        return meta == null ? function : new FunctionWithMeta(function, meta);
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public IObj withMeta(@Nullable IPersistentMap newMeta) {
        return newMeta == meta ? this : new FunctionWithMeta(function, newMeta);
    }

    @Override
    public String fnName() {
        return function.fnName();
    }

    @Override
    public @Nullable Object invoke() {
        return function.invoke();
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1) {
        return function.invoke(Util.ret1(a1, a1 = null));
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2) {
        return function.invoke(Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null));
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3) {
        return function.invoke(Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null), Util.ret1(a3, a3 = null));
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4) {
        return function.invoke(
                Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null), Util.ret1(a3, a3 = null), Util.ret1(a4, a4 = null));
    }

    @Override
    protected @Nullable Object invokeUnmatched(@Nullable Object[] args) {
        return Calls.invokeWithArray(function, args);
    }

    @Override
    public @Nullable Object applyTo(@Nullable ISeq args) {
        return function.applyTo(Util.ret1(args, args = null));
    }
}
