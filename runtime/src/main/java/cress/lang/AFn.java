package cress.lang;

import cress.runtime.base.ClassAliases;
import cress.runtime.base.Names;
import cress.runtime.values.Calls;
import cress.runtime.values.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Base of callable objects. A subclass overrides the arities it has; the others reach {@link #invokeUnmatched}. */
public abstract class AFn implements IFn {
    protected AFn() {}

    /** Returns the name that errors show, as in {@code my.app/handler}. */
    public String fnName() {
        return Names.demunge(ClassAliases.nameOf(getClass()));
    }

    /** Receives every call whose {@code invoke} is not overridden, and may keep the array. */
    protected @Nullable Object invokeUnmatched(@Nullable Object[] args) {
        return throwArity(args.length);
    }

    public @Nullable Object throwArity(int argCount) {
        throw new ArityException(argCount, fnName());
    }

    @Override
    public @Nullable Object call() {
        return invoke();
    }

    @Override
    public void run() {
        invoke();
    }

    @Override
    public @Nullable Object applyTo(@Nullable ISeq args) {
        return applyToHelper(this, Util.ret1(args, args = null));
    }

    /** Calls the {@code invoke} of {@code f} that takes as many arguments as there are. */
    public static @Nullable Object applyToHelper(IFn f, @Nullable ISeq args) {
        return Calls.invokeWithSeq(f, Util.ret1(args, args = null));
    }

    @Override
    public @Nullable Object invoke() {
        return invokeUnmatched(Values.EMPTY_ARRAY);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1) {
        return invokeUnmatched(new @Nullable Object[] {Util.ret1(a1, a1 = null)});
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2) {
        return invokeUnmatched(new @Nullable Object[] {Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null)});
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3) {
        return invokeUnmatched(
                new @Nullable Object[] {Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null), Util.ret1(a3, a3 = null)});
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4) {
        return invokeUnmatched(new @Nullable Object[] {
            Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null), Util.ret1(a3, a3 = null), Util.ret1(a4, a4 = null)
        });
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4, @Nullable Object a5) {
        return invokeUnmatched(new @Nullable Object[] {a1, a2, a3, a4, a5});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6) {
        return invokeUnmatched(new @Nullable Object[] {a1, a2, a3, a4, a5, a6});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7) {
        return invokeUnmatched(new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8) {
        return invokeUnmatched(new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9) {
        return invokeUnmatched(new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8, a9});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10) {
        return invokeUnmatched(new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8, a9, a10});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11) {
        return invokeUnmatched(new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11,
            @Nullable Object a12) {
        return invokeUnmatched(new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11,
            @Nullable Object a12,
            @Nullable Object a13) {
        return invokeUnmatched(new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11,
            @Nullable Object a12,
            @Nullable Object a13,
            @Nullable Object a14) {
        return invokeUnmatched(new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11,
            @Nullable Object a12,
            @Nullable Object a13,
            @Nullable Object a14,
            @Nullable Object a15) {
        return invokeUnmatched(
                new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11,
            @Nullable Object a12,
            @Nullable Object a13,
            @Nullable Object a14,
            @Nullable Object a15,
            @Nullable Object a16) {
        return invokeUnmatched(
                new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11,
            @Nullable Object a12,
            @Nullable Object a13,
            @Nullable Object a14,
            @Nullable Object a15,
            @Nullable Object a16,
            @Nullable Object a17) {
        return invokeUnmatched(
                new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17});
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11,
            @Nullable Object a12,
            @Nullable Object a13,
            @Nullable Object a14,
            @Nullable Object a15,
            @Nullable Object a16,
            @Nullable Object a17,
            @Nullable Object a18) {
        return invokeUnmatched(
                new @Nullable Object[] {a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18
                });
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11,
            @Nullable Object a12,
            @Nullable Object a13,
            @Nullable Object a14,
            @Nullable Object a15,
            @Nullable Object a16,
            @Nullable Object a17,
            @Nullable Object a18,
            @Nullable Object a19) {
        return invokeUnmatched(new @Nullable Object[] {
            a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19
        });
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11,
            @Nullable Object a12,
            @Nullable Object a13,
            @Nullable Object a14,
            @Nullable Object a15,
            @Nullable Object a16,
            @Nullable Object a17,
            @Nullable Object a18,
            @Nullable Object a19,
            @Nullable Object a20) {
        return invokeUnmatched(new @Nullable Object[] {
            a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19, a20
        });
    }

    @Override
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10,
            @Nullable Object a11,
            @Nullable Object a12,
            @Nullable Object a13,
            @Nullable Object a14,
            @Nullable Object a15,
            @Nullable Object a16,
            @Nullable Object a17,
            @Nullable Object a18,
            @Nullable Object a19,
            @Nullable Object a20,
            @Nullable Object... more) {
        @Nullable
        Object[] leading = {a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19, a20};
        @Nullable Object[] args = Arrays.copyOf(leading, leading.length + more.length);
        System.arraycopy(more, 0, args, leading.length, more.length);
        return invokeUnmatched(args);
    }
}
