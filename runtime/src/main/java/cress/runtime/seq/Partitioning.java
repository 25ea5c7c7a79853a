package cress.runtime.seq;

import static cress.lang.CollectionInternals.lazySeq;

import cress.lang.AFn;
import cress.lang.Cons;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.PersistentList;
import cress.lang.PersistentVector;
import cress.lang.Util;
import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import cress.runtime.values.Step;
import org.jspecify.annotations.Nullable;

/** The lazy forms of {@code partition}, {@code partition-all}, their vector variants, and {@code partition-by}. */
public final class Partitioning {
    private Partitioning() {}

    /** Yields only full groups. */
    public static LazySeq full(@Nullable Object n, @Nullable Object step, @Nullable Object coll, boolean vectors) {
        return lazySeq(new GroupStep(n, step, coll, vectors));
    }

    /** Yields full groups and then one that is filled up from {@code pad}, as far as that goes. */
    public static LazySeq padded(
            @Nullable Object n, @Nullable Object step, @Nullable Object pad, @Nullable Object coll, boolean vectors) {
        return lazySeq(new GroupStep(n, step, coll, vectors) {
            @Override
            ISeq afterShortGroup(@Nullable Object[] items) {
                Object filling = Concat.of(items, pad);
                return new PersistentList(
                        vectors
                                ? Collecting.into(PersistentVector.EMPTY, StatefulTransducers.take(n), filling)
                                : Slicing.take(n, filling));
            }
        });
    }

    /** Yields short groups too. */
    public static LazySeq all(@Nullable Object n, @Nullable Object step, @Nullable Object coll, boolean vectors) {
        return lazySeq(new GroupStep(n, step, coll, vectors) {
            @Override
            boolean accepts(int size) {
                return true;
            }

            @Override
            boolean looksAhead() {
                return !vectors;
            }
        });
    }

    public static LazySeq by(@Nullable Object f, @Nullable Object coll) {
        return lazySeq(new RunsStep(Callee.of(f), new Cursor(coll)));
    }

    private static class GroupStep extends Step {
        private final @Nullable Object n;
        private final @Nullable Object step;
        private final boolean vectors;
        private Cursor source;

        GroupStep(@Nullable Object n, @Nullable Object step, @Nullable Object coll, boolean vectors) {
            this.n = n;
            this.step = step;
            this.vectors = vectors;
            this.source = new Cursor(coll);
        }

        boolean accepts(int size) {
            return Util.equiv(n, (Object) (long) size);
        }

        /** Whether to realize the item that the next group starts with, as nthrest does. */
        boolean looksAhead() {
            return true;
        }

        @Nullable
        ISeq afterShortGroup(@Nullable Object[] items) {
            return null;
        }

        @Override
        public final @Nullable ISeq run() {
            if (!source.hasNext()) {
                return null;
            }
            long size = Seqs.countdown(n);
            Object groupStart = step == n ? null : source.remainder();
            @Nullable Object[] items = source.take(size);
            if (!accepts(items.length)) {
                return afterShortGroup(items);
            }
            long stride = Seqs.countdown(step);
            if (stride < size) {
                source = new Cursor(groupStart);
                source.skip(stride);
            } else {
                source.skip(stride - size);
            }
            if (looksAhead()) {
                source.hasNext();
            }
            return new Cons(vectors ? PersistentVector.adopt(items) : Slice.lazySeqOf(items), later());
        }
    }

    /** Each run is itself lazy, so that the first items of an endless run can be had. */
    private static final class RunsStep extends Step {
        private final AFn f;
        private final Cursor source;
        private @Nullable ISeq previousRun;

        RunsStep(AFn f, Cursor source) {
            this.f = f;
            this.source = source;
        }

        @Override
        public @Nullable ISeq run() {
            if (previousRun != null) {
                // The run reads from a cursor of its own, perhaps on another thread; its length says how far to move.
                source.skip(previousRun.count() - 1L);
            }
            Object first = source.next();
            if (first == Cursor.END) {
                return null;
            }
            Object key = f.invoke(first);
            source.hasNext();
            previousRun = new Cons(first, lazySeq(new RunStep(f, key, new Cursor(source.remainder()))));
            return new Cons(previousRun, later());
        }
    }

    private static final class RunStep extends Step {
        private final AFn f;
        private final @Nullable Object key;
        private final Cursor source;

        RunStep(AFn f, @Nullable Object key, Cursor source) {
            this.f = f;
            this.key = key;
            this.source = source;
        }

        @Override
        public @Nullable ISeq run() {
            Object item = source.next();
            return item != Cursor.END && Util.equiv(key, f.invoke(item)) ? new Cons(item, later()) : null;
        }
    }
}
