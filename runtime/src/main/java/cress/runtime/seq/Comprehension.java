package cress.runtime.seq;

import static cress.lang.CollectionInternals.arrayOf;
import static cress.lang.CollectionInternals.endOf;
import static cress.lang.CollectionInternals.startOf;

import cress.lang.AFn;
import cress.lang.ChunkedCons;
import cress.lang.CollectionInternals;
import cress.lang.Cons;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import cress.runtime.values.Step;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code for}. Each binding is a {@link Level}: a collection, and a function that is given an item and returns {@link
 * #SKIP}, {@link #STOP}, the next level in, or (from the innermost) a result. Walking a stack of levels spares the
 * nested lazy seqs and their concatenation. Only the innermost level works a chunk at a time.
 */
public final class Comprehension extends Step {
    /** What a level's function returns when a {@code :when} fails. */
    public static final Object SKIP = new Object();

    /** What a level's function returns when a {@code :while} fails. */
    public static final Object STOP = new Object();

    private @Nullable Level level;

    private Comprehension(Level outermost) {
        level = outermost;
    }

    /** One binding, part of the way through its collection. */
    public static final class Level {
        private final AFn step;

        /** The position of an outer level. The innermost has {@link #remaining} instead, so that it sees chunks. */
        private final @Nullable Cursor cursor;

        private @Nullable Object remaining;
        private @Nullable Level outer;

        private Level(Object step, @Nullable Cursor cursor, @Nullable Object remaining) {
            this.step = Callee.of(step);
            this.cursor = cursor;
            this.remaining = remaining;
        }
    }

    public static Level outer(@Nullable Object collection, Object step) {
        return new Level(step, new Cursor(collection), null);
    }

    public static Level innermost(@Nullable Object collection, Object step) {
        return new Level(step, null, collection);
    }

    public static LazySeq start(Level outermost) {
        return CollectionInternals.lazySeq(new Comprehension(outermost));
    }

    @Override
    public @Nullable ISeq run() {
        for (Level current = level; current != null; current = level) {
            if (current.cursor != null) {
                stepOuter(current, current.cursor.next());
                continue;
            }
            ISeq items = Seqs.seq(current.remaining);
            if (items == null) {
                level = current.outer;
                continue;
            }
            ChunkedCons chunk = Seqs.asChunked(items);
            ISeq cell = chunk != null ? stepChunk(current, chunk) : stepItem(current, items);
            if (cell != null) {
                return cell;
            }
        }
        return null;
    }

    private void stepOuter(Level current, @Nullable Object item) {
        Object result = item == Cursor.END ? STOP : current.step.invoke(item);
        if (result == STOP) {
            level = current.outer;
        } else if (result != SKIP) {
            Level inner = (Level) Objects.requireNonNull(result);
            inner.outer = current;
            level = inner;
        }
    }

    /** Returns a cell with the result for the first item, or null if it gave none. */
    private @Nullable ISeq stepItem(Level current, ISeq items) {
        Object result = current.step.invoke(items.first());
        current.remaining = result == STOP ? null : items.more();
        return result == SKIP || result == STOP ? null : new Cons(result, later());
    }

    private @Nullable ISeq stepChunk(Level current, ChunkedCons chunk) {
        @Nullable Object[] results = new Object[endOf(chunk) - startOf(chunk)];
        int kept = 0;
        boolean stopped = false;
        @Nullable Object[] items = arrayOf(chunk);
        for (int i = startOf(chunk), end = endOf(chunk); i < end && !stopped; i++) {
            Object result = current.step.invoke(items[i]);
            if (result == STOP) {
                stopped = true;
            } else if (result != SKIP) {
                results[kept++] = result;
            }
        }
        current.remaining = stopped ? null : chunk.chunkedMore();
        return kept == 0 ? null : CollectionInternals.chunkedCons(results, 0, kept, later());
    }
}
