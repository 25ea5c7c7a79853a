package cress.runtime.seq;

import static cress.lang.CollectionInternals.arrayOf;
import static cress.lang.CollectionInternals.endOf;
import static cress.lang.CollectionInternals.lazySeq;
import static cress.lang.CollectionInternals.startOf;

import cress.lang.AFn;
import cress.lang.ChunkedCons;
import cress.lang.Cons;
import cress.lang.Counted;
import cress.lang.IDrop;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.PersistentList;
import cress.lang.PersistentVector;
import cress.lang.Util;
import cress.runtime.arithmetic.Comparisons;
import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import cress.runtime.values.Step;
import org.jspecify.annotations.Nullable;

/** The functions that take a part of a sequence: {@code take}, {@code drop}, {@code nthrest} and their relatives. */
public final class Slicing {
    private Slicing() {}

    public static LazySeq take(@Nullable Object n, @Nullable Object coll) {
        return lazySeq(new TakeStep(n, coll));
    }

    public static LazySeq takeWhile(@Nullable Object pred, @Nullable Object coll) {
        return lazySeq(new TakeWhileStep(Callee.of(pred), new Cursor(coll)));
    }

    public static LazySeq takeNth(@Nullable Object n, @Nullable Object coll) {
        return lazySeq(new TakeNthStep(n, new Cursor(coll)));
    }

    public static Object drop(@Nullable Object n, @Nullable Object coll) {
        if (!(coll instanceof IDrop)) {
            return lazySeq(new DropStep(n, new Cursor(coll)));
        }
        Object rest = Comparisons.isPos(n) ? nthrest(coll, n) : Seqs.seq(coll);
        return rest == null ? PersistentList.EMPTY : rest;
    }

    public static LazySeq dropWhile(@Nullable Object pred, @Nullable Object coll) {
        return lazySeq(new DropWhileStep(Callee.of(pred), coll));
    }

    public static @Nullable Object nthrest(@Nullable Object coll, @Nullable Object n) {
        long count = Seqs.countdown(n);
        if (count == 0) {
            return coll;
        }
        Object rest;
        if (coll instanceof IDrop droppable && count <= Integer.MAX_VALUE) {
            rest = droppable.drop((int) count);
        } else {
            Cursor cursor = new Cursor(Util.ret1(coll, coll = null));
            cursor.skip(count);
            rest = Seqs.seq(cursor.remainder());
        }
        return rest == null ? PersistentList.EMPTY : rest;
    }

    public static @Nullable Object last(@Nullable Object coll) {
        if (coll instanceof PersistentVector vector) {
            return vector.peek();
        }
        Cursor cursor = new Cursor(Util.ret1(coll, coll = null));
        Object last = null;
        for (Object item = cursor.next(); item != Cursor.END; item = cursor.next()) {
            last = item;
        }
        return last;
    }

    /** Returns a tail of the collection's own seq, so nothing is copied. */
    public static @Nullable ISeq takeLast(@Nullable Object n, @Nullable Object coll) {
        if (coll instanceof IDrop && coll instanceof Counted counted) {
            return Seqs.seq(nthrest(coll, counted.count() - Seqs.countdown(n)));
        }
        ISeq tail = Seqs.seq(Util.ret1(coll, coll = null));
        Cursor beyond = new Cursor(tail);
        beyond.skip(Seqs.countdown(n));
        while (tail != null && beyond.next() != Cursor.END) {
            tail = tail.next();
        }
        return tail;
    }

    public static LazySeq dropLast(@Nullable Object n, @Nullable Object coll) {
        return lazySeq(new DropLastStep(new Cursor(coll), new Cursor(drop(n, coll))));
    }

    /** Counts at most {@code n} items. As in Clojure, it also realizes the one after them. */
    public static long countUpTo(@Nullable Object n, @Nullable Object coll) {
        Cursor source = new Cursor(Util.ret1(coll, coll = null));
        long limit = source.hasNext() ? Seqs.countdown(n) : 0;
        long count = 0;
        for (; source.hasNext() && count < limit; count++) {
            source.next();
        }
        return count;
    }

    /** An item is not among the last ones as long as there is something at the fixed distance beyond it. */
    private static final class DropLastStep extends Step {
        private final Cursor source;
        private final Cursor beyond;

        DropLastStep(Cursor source, Cursor beyond) {
            this.source = source;
            this.beyond = beyond;
        }

        @Override
        public @Nullable ISeq run() {
            Object item = source.next();
            return beyond.next() == Cursor.END ? null : new Cons(item, later());
        }
    }

    /** Taking from a chunk has no effects to put off, so it yields the chunk's items at once, though not as a chunk. */
    private static final class TakeStep extends Step {
        private final @Nullable Object n;
        private long left = -1;
        private @Nullable Object source;

        TakeStep(@Nullable Object n, @Nullable Object source) {
            this.n = n;
            this.source = source;
        }

        @Override
        public @Nullable ISeq run() {
            if (left < 0) {
                left = Seqs.countdown(n);
            }
            ISeq seq = left == 0 ? null : Seqs.seq(source);
            if (seq == null) {
                return null;
            }
            if (seq instanceof Slice slice) {
                return takeComputed(slice.array, slice.start, slice.end, slice.after);
            }
            ChunkedCons chunk = Seqs.asChunked(seq);
            if (chunk != null) {
                return takeComputed(arrayOf(chunk), startOf(chunk), endOf(chunk), chunk.chunkedMore());
            }
            Object item = Seqs.first(seq);
            left--;
            source = left == 0 ? null : Seqs.more(seq);
            return new Cons(item, later());
        }

        private ISeq takeComputed(@Nullable Object[] items, int start, int end, @Nullable ISeq after) {
            int count = (int) Math.min(left, end - start);
            left -= count;
            source = after;
            return new Slice(items, start, start + count, left == 0 ? null : later());
        }
    }

    private static final class TakeWhileStep extends Step {
        private final AFn pred;
        private final Cursor source;

        TakeWhileStep(AFn pred, Cursor source) {
            this.pred = pred;
            this.source = source;
        }

        @Override
        public @Nullable ISeq run() {
            Object item = source.next();
            return item != Cursor.END && Seqs.isTruthy(pred.invoke(item)) ? new Cons(item, later()) : null;
        }
    }

    private static final class TakeNthStep extends Step {
        private final @Nullable Object n;
        private final Cursor source;
        private @Nullable Object previous = Cursor.END;

        TakeNthStep(@Nullable Object n, Cursor source) {
            this.n = n;
            this.source = source;
        }

        @Override
        public @Nullable ISeq run() {
            if (previous != Cursor.END) {
                long stride = Seqs.countdown(n);
                if (stride == 0) {
                    return new Cons(previous, later());
                }
                source.skip(stride - 1);
            }
            previous = source.next();
            return previous == Cursor.END ? null : new Cons(previous, later());
        }
    }

    private static final class DropStep extends Step {
        private final @Nullable Object n;
        private final Cursor source;

        DropStep(@Nullable Object n, Cursor source) {
            this.n = n;
            this.source = source;
        }

        @Override
        public @Nullable ISeq run() {
            // A bad collection fails before a bad count does.
            source.hasNext();
            source.skip(Seqs.countdown(n));
            return Seqs.seq(source.remainder());
        }
    }

    private static final class DropWhileStep extends Step {
        private final AFn pred;
        private @Nullable Object source;

        DropWhileStep(AFn pred, @Nullable Object source) {
            this.pred = pred;
            this.source = source;
        }

        @Override
        public @Nullable ISeq run() {
            ISeq seq = Seqs.seq(source);
            source = null;
            while (seq != null && Seqs.isTruthy(pred.invoke(seq.first()))) {
                seq = seq.next();
            }
            return seq;
        }
    }
}
