package cress.runtime.link;

import cress.lang.AFunction;
import cress.lang.ArraySeq;
import cress.lang.Cons;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.PersistentVector;
import cress.lang.Util;
import cress.runtime.jit.OutOfLine;
import cress.runtime.values.Calls;
import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Base of generated classes. One class holds many functions as static methods; an instance names one of them and carries
 * what it captured. The generated {@code invoke} methods switch on the id.
 */
public abstract class CompiledFn extends AFunction {
    /** Captured values past this many go into {@link #more}. */
    public static final int CAPTURE_FIELDS = 4;

    /** Required arguments past this many reach {@link #invokeRest} at the front of its sequence. */
    public static final int REST_PARAMETERS = 3;

    /**
     * A static string of each unit that has inner functions, by which a heap dump can tell whose object it holds. Its chars
     * are the bytes of UTF-8. The first line is {@code FIRST_ID FILE}. Then comes {@code NAME:LINE} for that id and each
     * after it, where an empty name repeats the one before.
     */
    public static final String NAMES_FIELD = "FUNCTIONS";

    public static final int ID_SHIFT = 8;
    private static final long serialVersionUID = 1L;

    /** The id, and below it one more than the number of required arguments (zero if there are no rest arguments). */
    public final int shape;

    public transient @Nullable Object c0;
    public transient @Nullable Object c1;
    public transient @Nullable Object c2;
    public transient @Nullable Object c3;
    public transient @Nullable Object @Nullable [] more;

    private transient @Nullable IPersistentMap meta;

    protected CompiledFn(int shape) {
        this.shape = shape;
    }

    public static int shapeOf(int id, int requiredArgs) {
        return id << ID_SHIFT | (requiredArgs + 1);
    }

    public abstract CodeUnit unit();

    /** Returns a new instance of the same class. */
    public abstract CompiledFn spawn(int newShape);

    public final int id() {
        return shape >> ID_SHIFT;
    }

    @Override
    public final String fnName() {
        return unit().fnInfo(id()).numberedName();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return unit().hashOf(id(), System.identityHashCode(this));
    }

    @Override
    public final @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public final CompiledFn withMeta(@Nullable IPersistentMap newMeta) {
        CompiledFn copy = spawn(shape);
        copy.c0 = c0;
        copy.c1 = c1;
        copy.c2 = c2;
        copy.c3 = c3;
        copy.more = more;
        copy.meta = newMeta;
        return copy;
    }

    public final @Nullable Object[] captures() {
        @Nullable Object[] overflow = more == null ? new Object[0] : more;
        @Nullable
        Object[] all = Arrays.copyOf(new @Nullable Object[] {c0, c1, c2, c3}, CAPTURE_FIELDS + overflow.length);
        System.arraycopy(overflow, 0, all, CAPTURE_FIELDS, overflow.length);
        return all;
    }

    /** Calls the variadic arity. Generated for classes that have one. */
    public @Nullable Object invokeRest(
            @Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable ISeq rest) {
        throw new IllegalStateException(fnName() + " is not variadic");
    }

    /** Returns how many arguments precede the rest, or -1. It has the name by which programs ask a {@code RestFn}. */
    public final int getRequiredArity() {
        return (shape & ((1 << ID_SHIFT) - 1)) - 1;
    }

    @Override
    @OutOfLine
    public final @Nullable Object invokeUnmatched(@Nullable Object[] args) {
        int required = getRequiredArity();
        if (required < 0 || args.length < required) {
            return throwArity(args.length);
        }
        if (required == 0) {
            return invokeRest(null, null, null, Util.ret1(ArraySeq.create(args), args = Values.EMPTY_ARRAY));
        }
        int direct = Math.min(required, REST_PARAMETERS);
        // The rest get an array of their own, so that they do not keep the required arguments alive.
        ISeq rest = args.length == direct ? null : ArraySeq.create(Arrays.copyOfRange(args, direct, args.length));
        return invokeRest(take(args, 0), direct > 1 ? take(args, 1) : null, direct > 2 ? take(args, 2) : null, rest);
    }

    private static @Nullable Object take(@Nullable Object[] args, int index) {
        Object arg = args[index];
        args[index] = null;
        return arg;
    }

    @Override
    @OutOfLine
    public final @Nullable Object applyTo(@Nullable ISeq args) {
        args = Values.seq(args);
        if (args == null) {
            return invoke();
        }
        if (getRequiredArity() == 0) {
            return invokeRest(null, null, null, lookAhead(Util.ret1(args, args = null)));
        }
        return applyAfter(args.first(), Util.ret1(args.next(), args = null));
    }

    /**
     * Like {@link #applyTo}, with leading arguments that are in no seq, so that none is made only to be taken apart. Each
     * of these methods moves one argument into or out of {@code rest}, until the required ones stand alone.
     */
    @OutOfLine
    public final @Nullable Object applyAfter(@Nullable Object a1, @Nullable ISeq rest) {
        rest = Values.seq(rest);
        if (rest == null) {
            return invoke(Util.ret1(a1, a1 = null));
        }
        int required = getRequiredArity();
        if (required == 0) {
            return invokeRest(null, null, null, new Cons(Util.ret1(a1, a1 = null), Util.ret1(rest, rest = null)));
        }
        if (required == 1) {
            return invokeRest(Util.ret1(a1, a1 = null), null, null, lookAhead(Util.ret1(rest, rest = null)));
        }
        return applyAfter(Util.ret1(a1, a1 = null), rest.first(), Util.ret1(rest.next(), rest = null));
    }

    @OutOfLine
    public final @Nullable Object applyAfter(@Nullable Object a1, @Nullable Object a2, @Nullable ISeq rest) {
        int required = getRequiredArity();
        if (required >= 0 && required < 2) {
            return applyAfter(
                    Util.ret1(a1, a1 = null), new Cons(Util.ret1(a2, a2 = null), Util.ret1(rest, rest = null)));
        }
        rest = Values.seq(rest);
        if (rest == null) {
            return invoke(Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null));
        }
        if (required == 2) {
            return invokeRest(
                    Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null), null, lookAhead(Util.ret1(rest, rest = null)));
        }
        return applyAfter(
                Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null), rest.first(), Util.ret1(rest.next(), rest = null));
    }

    @OutOfLine
    public final @Nullable Object applyAfter(
            @Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable ISeq rest) {
        int required = getRequiredArity();
        if (required >= 0 && required < REST_PARAMETERS) {
            return applyAfter(
                    Util.ret1(a1, a1 = null),
                    Util.ret1(a2, a2 = null),
                    new Cons(Util.ret1(a3, a3 = null), Util.ret1(rest, rest = null)));
        }
        rest = Values.seq(rest);
        if (rest == null) {
            return invoke(Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null), Util.ret1(a3, a3 = null));
        }
        int stillRequired = required - REST_PARAMETERS;
        if (required < 0 || Values.boundedLength(rest, stillRequired + 1) <= stillRequired) {
            return Calls.invokeWithArray(this, ObjectArrays.fromSeq(Values.listStar(a1, a2, a3, rest)));
        }
        return invokeRest(
                Util.ret1(a1, a1 = null),
                Util.ret1(a2, a2 = null),
                Util.ret1(a3, a3 = null),
                Util.ret1(rest, rest = null));
    }

    /** Clojure realises two of the rest arguments before a call, which a program with effects can tell. */
    private static @Nullable ISeq lookAhead(@Nullable ISeq rest) {
        if (rest != null && !(rest instanceof ArraySeq || rest instanceof PersistentVector.ChunkedSeq)) {
            rest.next();
        }
        return rest;
    }

    /** Fills in a function that is being read from a stream; the captures are as {@link #captures} gave them. */
    final void restore(@Nullable Object[] captures, @Nullable IPersistentMap restoredMeta) {
        c0 = captures[0];
        c1 = captures[1];
        c2 = captures[2];
        c3 = captures[3];
        more = Arrays.copyOfRange(captures, CAPTURE_FIELDS, captures.length);
        meta = restoredMeta;
    }

    protected final Object writeReplace() {
        return new SerializedFn(this);
    }
}
