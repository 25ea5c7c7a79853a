package cress.runtime.values;

import cress.lang.AFn;
import cress.lang.IFn;
import cress.lang.ISeq;
import cress.lang.Util;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls any function through the {@code invoke} that fits its arguments. */
public final class Calls {
    private static final int MAX_POSITIONAL = 20;

    private Calls() {}

    /** Casts a value that is about to be called. */
    public static IFn function(@Nullable Object f) {
        if (f instanceof AFn function) {
            return function;
        }
        return (IFn) Objects.requireNonNull(f, "Cannot call nil as a function");
    }

    /** Calls the {@code invoke} that fits the number of arguments, which must be finite. */
    public static @Nullable Object invokeWithSeq(IFn f, @Nullable ISeq args) {
        args = Values.seq(args);
        if (args == null) {
            return f.invoke();
        }
        Object first = args.first();
        args = args.next();
        if (args == null) {
            return f.invoke(Util.ret1(first, first = null));
        }
        Object second = args.first();
        args = args.next();
        if (args == null) {
            return f.invoke(Util.ret1(first, first = null), Util.ret1(second, second = null));
        }
        Object third = args.first();
        args = args.next();
        if (args == null) {
            return f.invoke(
                    Util.ret1(first, first = null), Util.ret1(second, second = null), Util.ret1(third, third = null));
        }
        return invokeWithArray(f, ObjectArrays.fromSeq(Values.listStar(first, second, third, args)));
    }

    /** Calls the {@code invoke} that fits the length of the array. */
    public static @Nullable Object invokeWithArray(IFn f, @Nullable Object[] a) {
        return switch (a.length) {
            case 0 -> f.invoke();
            case 1 -> f.invoke(a[0]);
            case 2 -> f.invoke(a[0], a[1]);
            case 3 -> f.invoke(a[0], a[1], a[2]);
            case 4 -> f.invoke(a[0], a[1], a[2], a[3]);
            case 5 -> f.invoke(a[0], a[1], a[2], a[3], a[4]);
            case 6 -> f.invoke(a[0], a[1], a[2], a[3], a[4], a[5]);
            case 7 -> f.invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6]);
            case 8 -> f.invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
            case 9 -> f.invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
            case 10 -> f.invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9]);
            case 11 -> f.invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10]);
            case 12 -> f.invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11]);
            case 13 -> f.invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12]);
            case 14 -> f.invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13]);
            case 15 ->
                f.invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14]);
            case 16 ->
                f.invoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        a[15]);
            case 17 ->
                f.invoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        a[15], a[16]);
            case 18 ->
                f.invoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        a[15], a[16], a[17]);
            case 19 ->
                f.invoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        a[15], a[16], a[17], a[18]);
            case 20 ->
                f.invoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        a[15], a[16], a[17], a[18], a[19]);
            default ->
                f.invoke(
                        a[0],
                        a[1],
                        a[2],
                        a[3],
                        a[4],
                        a[5],
                        a[6],
                        a[7],
                        a[8],
                        a[9],
                        a[10],
                        a[11],
                        a[12],
                        a[13],
                        a[14],
                        a[15],
                        a[16],
                        a[17],
                        a[18],
                        a[19],
                        Arrays.copyOfRange(a, MAX_POSITIONAL, a.length));
        };
    }
}
