package cress.runtime.functions;

import cress.lang.AFn;
import cress.lang.Cons;
import cress.lang.IFn;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.Util;
import cress.runtime.link.CompiledFn;
import cress.runtime.values.Calls;
import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/** Calls a function with arguments that arrive as a collection. No method keeps the head of the arguments. */
public final class Apply {
    private Apply() {}

    public static @Nullable Object apply(@Nullable Object f, @Nullable Object args) {
        return applyTo(functionOrNil(f), Values.seq(Util.ret1(args, args = null)));
    }

    public static @Nullable Object apply(@Nullable Object f, @Nullable Object a1, @Nullable Object args) {
        if (f instanceof CompiledFn compiled) {
            return compiled.applyAfter(Util.ret1(a1, a1 = null), unrealised(Util.ret1(args, args = null)));
        }
        return applyTo(functionOrNil(f), new Cons(a1, unrealised(Util.ret1(args, args = null))));
    }

    public static @Nullable Object apply(
            @Nullable Object f, @Nullable Object a1, @Nullable Object a2, @Nullable Object args) {
        if (f instanceof CompiledFn compiled) {
            return compiled.applyAfter(
                    Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null), unrealised(Util.ret1(args, args = null)));
        }
        return applyTo(functionOrNil(f), new Cons(a1, new Cons(a2, unrealised(Util.ret1(args, args = null)))));
    }

    public static @Nullable Object apply(
            @Nullable Object f, @Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object args) {
        if (f instanceof CompiledFn compiled) {
            return compiled.applyAfter(
                    Util.ret1(a1, a1 = null),
                    Util.ret1(a2, a2 = null),
                    Util.ret1(a3, a3 = null),
                    unrealised(Util.ret1(args, args = null)));
        }
        return applyTo(
                functionOrNil(f), new Cons(a1, new Cons(a2, new Cons(a3, unrealised(Util.ret1(args, args = null))))));
    }

    /** The last of {@code further} is a collection of yet more arguments. */
    public static @Nullable Object applySpread(
            @Nullable Object f,
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable ISeq further) {
        return apply(functionOrNil(f), a1, a2, a3, new Cons(a4, spread(Util.ret1(further, further = null))));
    }

    private static @Nullable ISeq unrealised(@Nullable Object args) {
        return args instanceof LazySeq lazy ? lazy : Values.seq(args);
    }

    /** A value that is no function fails before the arguments are looked at, but nil only after. */
    private static @Nullable IFn functionOrNil(@Nullable Object f) {
        return f instanceof AFn function ? function : (IFn) f;
    }

    private static @Nullable Object applyTo(@Nullable IFn f, @Nullable ISeq args) {
        return Calls.function(f).applyTo(Util.ret1(args, args = null));
    }

    /** Turns {@code (a b [c d])} into {@code (a b c d)}. */
    public static @Nullable ISeq spread(@Nullable ISeq args) {
        if (args == null || args.next() == null) {
            return Values.seq(Values.first(args));
        }
        @Nullable Object[] items = ObjectArrays.fromSeq(args);
        ISeq spread = Values.seq(items[items.length - 1]);
        for (int i = items.length - 2; i >= 0; i--) {
            spread = Values.cons(items[i], spread);
        }
        return spread;
    }
}
