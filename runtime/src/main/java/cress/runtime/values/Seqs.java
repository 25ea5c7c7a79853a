package cress.runtime.values;

import cress.lang.AFn;
import cress.lang.ASeq;
import cress.lang.ArraySeq;
import cress.lang.ChunkedCons;
import cress.lang.CollectionInternals;
import cress.lang.Cons;
import cress.lang.IChunkedSeq;
import cress.lang.ISeq;
import cress.lang.Iterate;
import cress.lang.LazySeq;
import cress.lang.PersistentList;
import cress.lang.PersistentVector;
import cress.lang.Reduced;
import cress.lang.StringSeq;
import cress.runtime.arithmetic.Comparisons;
import cress.runtime.seq.Slice;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The primitives that sequences are walked with. */
public final class Seqs {
    public static final int CHUNK_SIZE = 32;

    private Seqs() {}

    /** {@link Values#seq}, with the classes that lazy pipelines are made of tried first. */
    public static @Nullable ISeq seq(@Nullable Object coll) {
        if (coll instanceof LazySeq lazy) {
            return lazy.seq();
        }
        if (coll instanceof ASeq seq) {
            return seq;
        }
        return coll == null || coll == PersistentList.EMPTY ? null : Values.seq(coll);
    }

    public static boolean isChunked(@Nullable Object seq) {
        return seq instanceof ChunkedCons || (!isKnownUnchunked(seq) && seq instanceof IChunkedSeq);
    }

    /** Failing an interface test is slow, so the common unchunked classes are ruled out by name. */
    private static boolean isKnownUnchunked(@Nullable Object seq) {
        return seq instanceof Cons
                || seq instanceof Slice
                || seq instanceof Iterate
                || seq instanceof PersistentList
                || seq instanceof ArraySeq
                || seq instanceof StringSeq
                || CollectionInternals.isSeqOfMap(seq);
    }

    /** Returns the seq as a ChunkedCons if it is chunked, else null. */
    public static @Nullable ChunkedCons asChunked(ISeq seq) {
        if (seq instanceof ChunkedCons chunked) {
            return chunked;
        }
        if (isKnownUnchunked(seq)) {
            return null;
        }
        return seq instanceof IChunkedSeq chunked
                ? new ChunkedCons(chunked.chunkedFirst(), chunked.chunkedMore())
                : null;
    }

    /** {@code seq.first()}, without an interface call for the commonest cell. */
    public static @Nullable Object first(ISeq seq) {
        return seq instanceof Cons cons ? cons.first() : seq.first();
    }

    public static ISeq more(ISeq seq) {
        return seq instanceof Cons cons ? cons.more() : seq.more();
    }

    /** Whether {@code arrayFor(0)} holds all of the vector, so that it can be read without making a seq. */
    public static boolean isOneChunk(PersistentVector vector) {
        return vector.count() > 0 && vector.count() <= CHUNK_SIZE;
    }

    public static boolean isTruthy(@Nullable Object value) {
        return value != null && value != Boolean.FALSE;
    }

    /** Returns the items of anything seqable in a new array. */
    public static @Nullable Object[] toArray(@Nullable Object coll) {
        return new Cursor(coll).take(Long.MAX_VALUE);
    }

    /** Returns the items of anything seqable in a new list. */
    public static List<@Nullable Object> toList(@Nullable Object coll) {
        List<@Nullable Object> items = new ArrayList<>();
        for (ISeq rest = seq(coll); rest != null; rest = rest.next()) {
            items.add(rest.first());
        }
        return items;
    }

    /** How often a number can be decremented while it is positive: the meaning of the count in take and drop. */
    public static long countdown(@Nullable Object n) {
        if (n instanceof Long exact) {
            return Math.max(exact, 0);
        }
        return Comparisons.isPos(n)
                ? Math.max(1, (long) Math.ceil(((Number) Objects.requireNonNull(n)).doubleValue()))
                : 0;
    }

    /** Reduces part of an array. A reduced result stays wrapped. */
    public static @Nullable Object reduceSlice(
            AFn f, @Nullable Object result, @Nullable Object[] items, int start, int end) {
        for (int i = start; i < end; i++) {
            result = f.invoke(result, items[i]);
            if (result instanceof Reduced) {
                break;
            }
        }
        return result;
    }

    /** Returns the value inside a reduced, or any other value as it is. */
    public static @Nullable Object unreduced(@Nullable Object value) {
        return value instanceof Reduced reduced ? reduced.deref() : value;
    }
}
