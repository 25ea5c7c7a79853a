package cress.lang;

import cress.runtime.jit.OutOfLine;
import org.jspecify.annotations.Nullable;

/** A reference that forwards every call to the function it holds. */
public abstract class CallableRef extends ARef implements IFn {
    CallableRef() {}

    /** Returns the function that calls go to. */
    public abstract IFn fn();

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
        return fn().applyTo(Util.ret1(args, args = null));
    }

    @Override
    @OutOfLine
    public @Nullable Object invoke() {
        return fn().invoke();
    }

    @Override
    @OutOfLine
    public @Nullable Object invoke(@Nullable Object a1) {
        return fn().invoke(Util.ret1(a1, a1 = null));
    }

    @Override
    @OutOfLine
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2) {
        return fn().invoke(Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null));
    }

    @Override
    @OutOfLine
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3) {
        return fn().invoke(Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null), Util.ret1(a3, a3 = null));
    }

    @Override
    @OutOfLine
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4) {
        return fn().invoke(
                        Util.ret1(a1, a1 = null),
                        Util.ret1(a2, a2 = null),
                        Util.ret1(a3, a3 = null),
                        Util.ret1(a4, a4 = null));
    }

    @Override
    @OutOfLine
    public @Nullable Object invoke(
            @Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4, @Nullable Object a5) {
        return fn().invoke(a1, a2, a3, a4, a5);
    }

    @Override
    @OutOfLine
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6) {
        return fn().invoke(a1, a2, a3, a4, a5, a6);
    }

    @Override
    @OutOfLine
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7) {
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7);
    }

    @Override
    @OutOfLine
    public @Nullable Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8) {
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19, a20);
    }

    @Override
    @OutOfLine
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
        return fn().invoke(
                        a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19, a20,
                        more);
    }
}
