package cress.runtime.expansion;

import cress.lang.AFn;
import cress.lang.ArrayChunk;
import cress.lang.ChunkedCons;
import cress.lang.Cons;
import cress.lang.IChunk;
import cress.lang.IChunkedSeq;
import cress.lang.IFn;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.RT;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Produces the items of a {@code for}. Each binding is a {@link Level}: a collection, and a function that is given an
 * item and returns {@link #SKIP}, {@link #STOP}, the next level in, or (from the innermost) a result. Walking a stack
 * of levels spares the nested lazy seqs and their concatenation.
 *
 * <p>One instance is the thunk of every cell of the result. That is safe because a cell exists only once the cell
 * before it is realised. A level moves on only after its function returns, so a cell that throws can be tried again.
 */
public final class Comprehension extends AFn {
    /** What a level's function returns when a {@code :when} fails. */
    public static final Object SKIP = new Object();

    /** What a level's function returns when a {@code :while} fails. */
    public static final Object STOP = new Object();

    private @Nullable Level level;

    private Comprehension(Level outermost) {
        level = outermost;
    }

    /** One binding of a {@code for}, part of the way through its collection. */
    public static final class Level {
        private final IFn step;
        private final boolean innermost;
        private @Nullable Object remaining;
        private @Nullable Level outer;

        private Level(@Nullable Object collection, IFn step, boolean innermost) {
            this.remaining = collection;
            this.step = step;
            this.innermost = innermost;
        }
    }

    public static Level outer(@Nullable Object collection, IFn step) {
        return new Level(collection, step, false);
    }

    public static Level innermost(@Nullable Object collection, IFn step) {
        return new Level(collection, step, true);
    }

    public static LazySeq start(Level outermost) {
        return new LazySeq(new Comprehension(outermost));
    }

    @Override
    public @Nullable Object invoke() {
        for (Level current = level; current != null; current = level) {
            ISeq items = RT.seq(current.remaining);
            if (items == null) {
                level = current.outer;
                continue;
            }
            ISeq cell = current.innermost && items instanceof IChunkedSeq chunked
                    ? stepChunk(current, chunked)
                    : stepItem(current, items);
            if (cell != null) {
                return cell;
            }
        }
        return null;
    }

    private @Nullable ISeq stepItem(Level current, ISeq items) {
        Object result = current.step.invoke(items.first());
        current.remaining = result == STOP ? null : items.more();
        if (result == SKIP || result == STOP) {
            return null;
        }
        if (current.innermost) {
            return new Cons(result, new LazySeq(this));
        }
        Level inner = (Level) Objects.requireNonNull(result);
        inner.outer = current;
        level = inner;
        return null;
    }

    private @Nullable ISeq stepChunk(Level current, IChunkedSeq items) {
        IChunk chunk = items.chunkedFirst();
        int size = chunk.count();
        @Nullable Object[] results = new Object[size];
        int kept = 0;
        boolean stopped = false;
        for (int i = 0; i < size && !stopped; i++) {
            Object result = current.step.invoke(chunk.nth(i));
            if (result == STOP) {
                stopped = true;
            } else if (result != SKIP) {
                results[kept++] = result;
            }
        }
        current.remaining = stopped ? null : items.chunkedMore();
        return kept == 0 ? null : new ChunkedCons(new ArrayChunk(results, 0, kept), new LazySeq(this));
    }
}
