package cress.lang;

import cress.runtime.values.Seqs;
import cress.runtime.values.Step;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A seq of the items that an Iterator has left. */
public final class IteratorSeq extends APullSeq {
    private static final long serialVersionUID = 1L;

    private final transient Iterator<?> iterator;

    private IteratorSeq(Iterator<?> iterator) {
        this.iterator = iterator;
    }

    /** Returns a seq that takes one item at a time from the iterator, or null if it has none. */
    public static @Nullable IteratorSeq create(Iterator<?> iterator) {
        return iterator.hasNext() ? new IteratorSeq(iterator) : null;
    }

    /** Returns a lazy seq that takes a chunk of items at a time from the iterator, or null if it has none. */
    public static @Nullable ISeq chunked(Iterator<?> iterator) {
        return iterator.hasNext() ? LazySeq.of(new NextChunk(iterator)) : null;
    }

    @Override
    @Nullable
    Object pull() {
        return iterator.next();
    }

    @Override
    @Nullable
    ISeq remainder() {
        return create(iterator);
    }

    private static final class NextChunk extends Step {
        private final Iterator<?> iterator;

        NextChunk(Iterator<?> iterator) {
            this.iterator = iterator;
        }

        @Override
        public @Nullable ISeq run() {
            @Nullable Object[] items = new Object[Seqs.CHUNK_SIZE];
            int count = 0;
            while (count < items.length && iterator.hasNext()) {
                items[count++] = iterator.next();
            }
            return count == 0 ? null : new ChunkedCons(items, 0, count, iterator.hasNext() ? later() : null);
        }
    }
}
