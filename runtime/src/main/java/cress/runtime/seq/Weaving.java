package cress.runtime.seq;

import static cress.lang.CollectionInternals.lazySeq;

import cress.lang.AFn;
import cress.lang.Cons;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.PersistentList;
import cress.lang.Reduced;
import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import cress.runtime.values.Step;
import cress.runtime.values.Values;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Lazy sequences that carry state from item to item: {@code interleave}, {@code distinct}, {@code tree-seq} and others. */
public final class Weaving {
    private Weaving() {}

    /** Takes a seq of two or more collections. */
    public static LazySeq interleave(@Nullable Object colls) {
        Abreast sources = new Abreast(colls, 2);
        return lazySeq(new Step() {
            @Override
            public @Nullable ISeq run() {
                @Nullable Object[] row = sources.nextRow();
                return row == null ? null : new Slice(row, 0, row.length, later());
            }
        });
    }

    public static LazySeq interpose(@Nullable Object separator, @Nullable Object coll) {
        Cursor source = new Cursor(coll);
        return lazySeq(new Step() {
            private boolean started;

            @Override
            public @Nullable ISeq run() {
                Object item = source.next();
                if (item == Cursor.END) {
                    return null;
                }
                Cons cell = new Cons(item, later());
                boolean isFirst = !started;
                started = true;
                return isFirst ? cell : new Cons(separator, cell);
            }
        });
    }

    public static LazySeq distinct(@Nullable Object coll) {
        return lazySeq(new DistinctStep(coll));
    }

    /** Yields {@code init} and then each result of reducing the collection from it. */
    public static ISeq reductions(@Nullable Object f, @Nullable Object init, @Nullable Object coll) {
        if (init instanceof Reduced reduced) {
            return new PersistentList(reduced.deref());
        }
        AFn callee = Callee.of(f);
        Cursor source = new Cursor(coll);
        return new Cons(init, lazySeq(new Step() {
            private @Nullable Object result = init;

            @Override
            public @Nullable ISeq run() {
                Object item = source.next();
                if (item == Cursor.END) {
                    return null;
                }
                result = callee.invoke(result, item);
                return result instanceof Reduced reduced
                        ? new PersistentList(reduced.deref())
                        : new Cons(result, later());
            }
        }));
    }

    public static LazySeq repeatedly(@Nullable Object f) {
        AFn callee = Callee.of(f);
        return lazySeq(new Step(true) {
            @Override
            public ISeq run() {
                return new Cons(callee.invoke(), later());
            }
        });
    }

    public static LazySeq treeSeq(@Nullable Object isBranch, @Nullable Object children, @Nullable Object root) {
        return lazySeq(new TreeStep(Callee.of(isBranch), Callee.of(children), root));
    }

    private static final class DistinctStep extends Step {
        private final KeyTable seen = KeyTable.likeSet();
        private @Nullable Object unchecked;
        private final Cursor source;

        DistinctStep(@Nullable Object coll) {
            this.unchecked = coll;
            this.source = new Cursor(coll);
        }

        @Override
        public @Nullable ISeq run() {
            if (unchecked != null) {
                // Clojure's distinct accepts only what nth does, which leaves out sets and maps.
                Values.nth(unchecked, 0, null);
                unchecked = null;
            }
            for (Object item = source.next(); item != Cursor.END; item = source.next()) {
                if (seen.add(item)) {
                    return new Cons(item, later());
                }
            }
            return null;
        }
    }

    /** Keeps its own stack, so a node costs the same at any depth and no depth overflows the thread's stack. */
    private static final class TreeStep extends Step {
        private final AFn isBranch;
        private final AFn children;
        private final ArrayDeque<Cursor> siblings = new ArrayDeque<>();

        TreeStep(AFn isBranch, AFn children, @Nullable Object root) {
            this.isBranch = isBranch;
            this.children = children;
            siblings.push(new Cursor(new Cons(root, null)));
        }

        @Override
        public @Nullable ISeq run() {
            for (Cursor level = siblings.peek(); level != null; level = siblings.peek()) {
                Object node = level.next();
                if (!level.hasNext()) {
                    siblings.pop();
                }
                if (node != Cursor.END) {
                    if (Seqs.isTruthy(isBranch.invoke(node))) {
                        ISeq below = Seqs.seq(children.invoke(node));
                        Concat.realizeAsApplyWould(below);
                        siblings.push(new Cursor(below));
                    }
                    return new Cons(node, later());
                }
            }
            return null;
        }
    }
}
