package cress.runtime.seq;

import static cress.lang.CollectionInternals.lazySeq;

import cress.lang.AFn;
import cress.lang.ArraySeq;
import cress.lang.Cons;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import cress.runtime.values.Step;
import org.jspecify.annotations.Nullable;

/** The lazy forms of {@code map}, {@code filter}, {@code keep} and their relatives. */
public final class Mapping {
    private Mapping() {}

    public static LazySeq map(@Nullable Object f, @Nullable Object coll) {
        return lazySeq(new MapStep(Callee.of(f), coll));
    }

    /** Maps over two collections abreast, one item at a time. */
    public static LazySeq map(@Nullable Object f, @Nullable Object left, @Nullable Object right) {
        return lazySeq(new PairStep(Callee.of(f), new Cursor(left), new Cursor(right)));
    }

    /** Maps over a seq of collections abreast, one item at a time. */
    public static LazySeq mapAll(@Nullable Object f, @Nullable Object colls) {
        return lazySeq(new TupleStep(Callee.of(f), new Abreast(colls, 3)));
    }

    public static LazySeq filter(@Nullable Object pred, @Nullable Object coll) {
        return lazySeq(new FilterStep(Callee.of(pred), true, coll));
    }

    public static LazySeq remove(@Nullable Object pred, @Nullable Object coll) {
        return lazySeq(new FilterStep(Callee.of(pred), false, coll));
    }

    public static LazySeq keep(@Nullable Object f, @Nullable Object coll) {
        return lazySeq(new KeepStep(Callee.of(f), coll));
    }

    public static LazySeq mapIndexed(@Nullable Object f, @Nullable Object coll) {
        return lazySeq(new IndexedStep(Callee.of(f), true, coll));
    }

    public static LazySeq keepIndexed(@Nullable Object f, @Nullable Object coll) {
        return lazySeq(new IndexedStep(Callee.of(f), false, coll));
    }

    private static final class MapStep extends ChunkwiseStep {
        private final AFn f;

        MapStep(AFn f, @Nullable Object source) {
            super(source);
            this.f = f;
        }

        @Override
        @Nullable
        Object transform(@Nullable Object item) {
            return f.invoke(item);
        }

        @Override
        int transformAll(@Nullable Object[] items, int start, int end, @Nullable Object[] out) {
            for (int i = start; i < end; i++) {
                out[i - start] = f.invoke(items[i]);
            }
            return end - start;
        }
    }

    private static final class FilterStep extends ChunkwiseStep {
        private final AFn pred;
        private final boolean wanted;

        FilterStep(AFn pred, boolean wanted, @Nullable Object source) {
            super(source);
            this.pred = pred;
            this.wanted = wanted;
        }

        @Override
        @Nullable
        Object transform(@Nullable Object item) {
            return Seqs.isTruthy(pred.invoke(item)) == wanted ? item : SKIP;
        }

        @Override
        int transformAll(@Nullable Object[] items, int start, int end, @Nullable Object[] out) {
            int count = 0;
            for (int i = start; i < end; i++) {
                Object item = items[i];
                if (Seqs.isTruthy(pred.invoke(item)) == wanted) {
                    out[count++] = item;
                }
            }
            return count;
        }
    }

    private static final class KeepStep extends ChunkwiseStep {
        private final AFn f;

        KeepStep(AFn f, @Nullable Object source) {
            super(source);
            this.f = f;
        }

        @Override
        Object transform(@Nullable Object item) {
            Object result = f.invoke(item);
            return result == null ? SKIP : result;
        }

        @Override
        int transformAll(@Nullable Object[] items, int start, int end, @Nullable Object[] out) {
            int count = 0;
            for (int i = start; i < end; i++) {
                Object result = f.invoke(items[i]);
                if (result != null) {
                    out[count++] = result;
                }
            }
            return count;
        }
    }

    private static final class IndexedStep extends ChunkwiseStep {
        private final AFn f;
        private final boolean keepsNil;
        private long index;

        IndexedStep(AFn f, boolean keepsNil, @Nullable Object source) {
            super(source);
            this.f = f;
            this.keepsNil = keepsNil;
        }

        @Override
        @Nullable
        Object transform(@Nullable Object item) {
            Object result = f.invoke(index++, item);
            return result == null && !keepsNil ? SKIP : result;
        }

        @Override
        int transformAll(@Nullable Object[] items, int start, int end, @Nullable Object[] out) {
            int count = 0;
            for (int i = start; i < end; i++) {
                Object result = transform(items[i]);
                if (result != SKIP) {
                    out[count++] = result;
                }
            }
            return count;
        }
    }

    private static final class PairStep extends Step {
        private final AFn f;
        private final Cursor left;
        private final Cursor right;

        PairStep(AFn f, Cursor left, Cursor right) {
            this.f = f;
            this.left = left;
            this.right = right;
        }

        @Override
        public @Nullable ISeq run() {
            boolean hasLeft = left.hasNext();
            boolean hasRight = right.hasNext();
            return hasLeft && hasRight ? new Cons(f.invoke(left.next(), right.next()), later()) : null;
        }
    }

    private static final class TupleStep extends Step {
        private final AFn f;
        private final Abreast sources;

        TupleStep(AFn f, Abreast sources) {
            this.f = f;
            this.sources = sources;
        }

        @Override
        public @Nullable ISeq run() {
            @Nullable Object[] args = sources.nextRow();
            if (args == null) {
                return null;
            }
            Object result = args.length == 3 ? f.invoke(args[0], args[1], args[2]) : f.applyTo(ArraySeq.create(args));
            return new Cons(result, later());
        }
    }
}
