package cress.lang;

import cress.runtime.values.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Base of variadic functions written in Java. A subclass overrides the {@code doInvoke} that takes its required
 * arguments and then the sequence of the rest, and may override {@code invoke} for fixed arities.
 */
public abstract class RestFn extends AFunction {
    private static final long serialVersionUID = 1L;

    protected RestFn() {}

    public abstract int getRequiredArity();

    @Override
    protected @Nullable Object invokeUnmatched(@Nullable Object[] args) {
        int required = getRequiredArity();
        if (args.length < required) {
            return throwArity(args.length);
        }
        ISeq rest = args.length == required
                ? null
                : ArraySeq.create(required == 0 ? args : Arrays.copyOfRange(args, required, args.length));
        return invokeWithRest(args, rest);
    }

    /** Realizes one argument more than is required, so the rest may be infinite. */
    @Override
    public @Nullable Object applyTo(@Nullable ISeq args) {
        int required = getRequiredArity();
        args = Values.seq(args);
        if (Values.boundedLength(args, required) <= required) {
            return applyToHelper(this, Util.ret1(args, args = null));
        }
        @Nullable Object[] leading = new @Nullable Object[required];
        for (int i = 0; i < required; i++) {
            leading[i] = Values.first(args);
            args = Values.next(args);
        }
        // As in Clojure, and for a compiled function, one more argument than that has been looked for.
        Values.next(args);
        return invokeWithRest(leading, Util.ret1(args, args = null));
    }

    private @Nullable Object invokeWithRest(@Nullable Object[] a, @Nullable ISeq rest) {
        return switch (getRequiredArity()) {
            case 0 -> doInvoke(Util.ret1(rest, rest = null));
            case 1 -> doInvoke(a[0], Util.ret1(rest, rest = null));
            case 2 -> doInvoke(a[0], a[1], Util.ret1(rest, rest = null));
            case 3 -> doInvoke(a[0], a[1], a[2], Util.ret1(rest, rest = null));
            case 4 -> doInvoke(a[0], a[1], a[2], a[3], Util.ret1(rest, rest = null));
            case 5 -> doInvoke(a[0], a[1], a[2], a[3], a[4], Util.ret1(rest, rest = null));
            default -> invokeWithManyRequired(a, rest);
        };
    }

    private @Nullable Object invokeWithManyRequired(@Nullable Object[] a, @Nullable ISeq rest) {
        return switch (getRequiredArity()) {
            case 6 -> doInvoke(a[0], a[1], a[2], a[3], a[4], a[5], rest);
            case 7 -> doInvoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], rest);
            case 8 -> doInvoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], rest);
            case 9 -> doInvoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], rest);
            case 10 -> doInvoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], rest);
            case 11 -> doInvoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], rest);
            case 12 -> doInvoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], rest);
            case 13 -> doInvoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], rest);
            case 14 ->
                doInvoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], rest);
            case 15 ->
                doInvoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        rest);
            case 16 ->
                doInvoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        a[15], rest);
            case 17 ->
                doInvoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        a[15], a[16], rest);
            case 18 ->
                doInvoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        a[15], a[16], a[17], rest);
            case 19 ->
                doInvoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        a[15], a[16], a[17], a[18], rest);
            case 20 ->
                doInvoke(
                        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14],
                        a[15], a[16], a[17], a[18], a[19], rest);
            default -> throw new IllegalStateException("A function can require at most 20 arguments");
        };
    }

    private @Nullable Object missingBody() {
        throw new IllegalStateException(
                fnName() + " has no doInvoke for " + getRequiredArity() + " required arguments");
    }

    protected @Nullable Object doInvoke(@Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(@Nullable Object a1, @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
            @Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
            @Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4, @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable Object a6,
            @Nullable Object a7,
            @Nullable Object a8,
            @Nullable Object a9,
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }

    protected @Nullable Object doInvoke(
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
            @Nullable Object rest) {
        return missingBody();
    }
}
