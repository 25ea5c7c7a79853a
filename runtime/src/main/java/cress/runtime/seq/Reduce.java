package cress.runtime.seq;

import static cress.lang.CollectionInternals.arrayOf;
import static cress.lang.CollectionInternals.endOf;
import static cress.lang.CollectionInternals.startOf;

import cress.lang.AFn;
import cress.lang.AFunction;
import cress.lang.APersistentMap;
import cress.lang.APersistentSet;
import cress.lang.ASeq;
import cress.lang.ArraySeq;
import cress.lang.ChunkedCons;
import cress.lang.CollectionInternals;
import cress.lang.Cons;
import cress.lang.IChunkedSeq;
import cress.lang.IFn;
import cress.lang.IKVReduce;
import cress.lang.IReduce;
import cress.lang.IReduceInit;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentVector;
import cress.lang.Reduced;
import cress.lang.Util;
import cress.runtime.base.Describe;
import cress.runtime.jit.OutOfLine;
import cress.runtime.values.Seqs;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code reduce}, {@code reduce-kv} and {@code transduce}. Methods here and in this package's other eager functions
 * clear or overwrite the parameter that holds a collection, so that a lazy seq can be collected as it is walked.
 */
public final class Reduce {
    /** Null until clojure.core.protocols is loaded, before which nobody can have extended its protocols. */
    private static volatile @Nullable IFn collReduce;

    private static volatile @Nullable IFn kvReduce;

    private Reduce() {}

    /** Sends collections that do not reduce themselves through the CollReduce and IKVReduce protocols from now on. */
    public static void useProtocols(IFn collReduceFn, IFn kvReduceFn) {
        collReduce = collReduceFn;
        kvReduce = kvReduceFn;
    }

    @OutOfLine
    public static @Nullable Object reduce(@Nullable Object f, @Nullable Object coll) {
        if (coll instanceof LazySeq || coll == null) {
            return seq(f, Util.ret1(coll, coll = null));
        }
        if (coll instanceof PersistentVector vector) {
            return vector.reduce(Callee.checked(f));
        }
        if (coll instanceof IReduce reducible) {
            return reducible.reduce(Callee.unwrapped(f));
        }
        IFn protocol = collReduce;
        if (protocol == null || coll instanceof ASeq) {
            return builtIn(f, Util.ret1(coll, coll = null));
        }
        return protocol.invoke(Util.ret1(coll, coll = null), f);
    }

    @OutOfLine
    public static @Nullable Object reduce(@Nullable Object f, @Nullable Object init, @Nullable Object coll) {
        if (coll instanceof PersistentVector vector) {
            return vector.reduce(Callee.checked(f), init);
        }
        if (coll instanceof LazySeq || coll instanceof ASeq || coll == null) {
            return seq(f, init, Util.ret1(coll, coll = null));
        }
        if (coll instanceof IReduceInit) {
            return Objects.requireNonNull((IReduceInit) Util.ret1(coll, coll = null))
                    .reduce(Callee.unwrapped(f), init);
        }
        IFn protocol = collReduce;
        if (protocol == null) {
            return builtIn(f, init, Util.ret1(coll, coll = null));
        }
        return protocol.invoke(Util.ret1(coll, coll = null), f, init);
    }

    /** Reduces without an initial value and without consulting CollReduce: that protocol's default. */
    @OutOfLine
    public static @Nullable Object builtIn(@Nullable Object f, @Nullable Object coll) {
        if (coll instanceof IReduce reducible) {
            return reducible.reduce(Callee.unwrapped(f));
        }
        if (coll instanceof ISeq || !(coll instanceof Iterable || coll instanceof IReduceInit)) {
            return seq(f, Util.ret1(coll, coll = null));
        }
        if (!(coll instanceof Iterable)) {
            throw new ClassCastException(Describe.type(coll) + " can be reduced only with an initial value");
        }
        return iterator(f, iteratorOf(Util.ret1(coll, coll = null)));
    }

    private static Iterator<?> iteratorOf(@Nullable Object iterable) {
        return Objects.requireNonNull((Iterable<?>) iterable).iterator();
    }

    /** Reduces without consulting CollReduce: that protocol's default. */
    @OutOfLine
    public static @Nullable Object builtIn(@Nullable Object f, @Nullable Object init, @Nullable Object coll) {
        if (coll instanceof IReduceInit reducible) {
            return reducible.reduce(Callee.unwrapped(f), init);
        }
        if (coll instanceof APersistentMap map) {
            return CollectionInternals.reduceEntries(map, Callee.of(f), init);
        }
        if (coll instanceof APersistentSet set) {
            return CollectionInternals.reduceItems(set, Callee.of(f), init);
        }
        if (coll instanceof Iterable && !(coll instanceof ISeq)) {
            return iterator(f, init, iteratorOf(Util.ret1(coll, coll = null)));
        }
        return seq(f, init, Util.ret1(coll, coll = null));
    }

    @OutOfLine
    public static @Nullable Object iterator(@Nullable Object f, Iterator<?> items) {
        return items.hasNext() ? iterator(f, items.next(), items) : Callee.of(f).invoke();
    }

    @OutOfLine
    public static @Nullable Object iterator(@Nullable Object f, @Nullable Object result, Iterator<?> items) {
        AFn callee = Callee.of(f);
        while (items.hasNext()) {
            result = callee.invoke(result, items.next());
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
        return result;
    }

    @OutOfLine
    private static @Nullable Object seq(@Nullable Object f, @Nullable Object coll) {
        ISeq seq = Seqs.seq(Util.ret1(coll, coll = null));
        if (seq == null) {
            return Callee.of(f).invoke();
        }
        return seq(f, seq.first(), Util.ret1(seq.more(), seq = null));
    }

    /** Reduces the seq of a collection, a chunk at a time where it can. */
    @OutOfLine
    public static @Nullable Object seq(@Nullable Object f, @Nullable Object result, @Nullable Object rest) {
        AFn callee = Callee.of(f);
        for (ISeq seq = Seqs.seq(rest); seq != null; seq = Seqs.seq(rest)) {
            if (seq instanceof Cons cons) {
                rest = cons.more();
                result = callee.invoke(result, cons.first());
            } else if (seq instanceof ChunkedCons chunk) {
                rest = chunk.chunkedMore();
                result = Seqs.reduceSlice(callee, result, arrayOf(chunk), startOf(chunk), endOf(chunk));
            } else if (seq instanceof Slice slice) {
                rest = slice.after;
                result = Seqs.reduceSlice(callee, result, slice.array, slice.start, slice.end);
            } else if (seq instanceof ArraySeq items) {
                return Seqs.unreduced(Seqs.reduceSlice(callee, result, items.array, items.index(), items.array.length));
            } else if (seq instanceof IReduceInit reducible) {
                return reducible.reduce(f instanceof IFn given ? given : callee, result);
            } else if (seq instanceof IChunkedSeq chunked) {
                rest = chunked.chunkedMore();
                result = chunked.chunkedFirst().reduce(f instanceof IFn given ? given : callee, result);
            } else {
                result = callee.invoke(result, seq.first());
                rest = result instanceof Reduced ? null : seq.next();
            }
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
        return result;
    }

    public static @Nullable Object reduceKv(@Nullable Object f, @Nullable Object init, @Nullable Object coll) {
        IFn protocol = kvReduce;
        if (protocol == null || coll instanceof PersistentArrayMap || coll instanceof PersistentHashMap) {
            return builtInKv(f, init, coll);
        }
        return protocol.invoke(coll, f, init);
    }

    /** Reduces keys and values without consulting the IKVReduce protocol: that protocol's default. */
    public static @Nullable Object builtInKv(@Nullable Object f, @Nullable Object init, @Nullable Object coll) {
        if (coll instanceof IKVReduce reducible) {
            return reducible.kvreduce(Callee.unwrapped(f), init);
        }
        AFn callee = Callee.of(f);
        AFn byEntry = new AFunction() {
            @Override
            public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(item, "nil is not a map entry");
                return callee.invoke(result, entry.getKey(), entry.getValue());
            }
        };
        return reduce(byEntry, init, coll);
    }

    public static @Nullable Object transduce(
            @Nullable Object xform, @Nullable Object f, @Nullable Object init, @Nullable Object coll) {
        Object transformed = Callee.of(xform).invoke(f);
        return Callee.of(transformed).invoke(reduce(transformed, init, Util.ret1(coll, coll = null)));
    }
}
