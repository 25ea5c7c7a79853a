package cress.lang;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Anything that can be called: one {@code invoke} per number of arguments, and {@link #applyTo} for a sequence. */
public interface IFn extends Callable<@Nullable Object>, Runnable {
    @Nullable
    Object invoke();

    @Nullable
    Object invoke(@Nullable Object a1);

    @Nullable
    Object invoke(@Nullable Object a1, @Nullable Object a2);

    @Nullable
    Object invoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3);

    @Nullable
    Object invoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4);

    @Nullable
    Object invoke(
            @Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4, @Nullable Object a5);

    @Nullable
    Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6);

    @Nullable
    Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7);

    @Nullable
    Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8);

    @Nullable
    Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9);

    @Nullable
    Object invoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object a10);

    @Nullable
    Object invoke(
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
            @Nullable Object a11);

    @Nullable
    Object invoke(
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
            @Nullable Object a12);

    @Nullable
    Object invoke(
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
            @Nullable Object a13);

    @Nullable
    Object invoke(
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
            @Nullable Object a14);

    @Nullable
    Object invoke(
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
            @Nullable Object a15);

    @Nullable
    Object invoke(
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
            @Nullable Object a16);

    @Nullable
    Object invoke(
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
            @Nullable Object a17);

    @Nullable
    Object invoke(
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
            @Nullable Object a18);

    @Nullable
    Object invoke(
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
            @Nullable Object a19);

    @Nullable
    Object invoke(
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
            @Nullable Object a20);

    @Nullable
    Object invoke(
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
            @Nullable Object... more);

    @Nullable
    Object applyTo(@Nullable ISeq args);
}
