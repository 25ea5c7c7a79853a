package cress.runtime.expansion;

import cress.lang.IChunk;
import cress.lang.IChunkedSeq;
import cress.lang.ISeq;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentHashSet;
import cress.lang.RT;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Walks a collection for {@code doseq}. It hides whether the items come in chunks, so the loop's body is compiled
 * once. It realises nothing ahead of the item or chunk in hand, and keeps nothing behind it.
 */
public final class Cursor {
    private @Nullable Object current;

    private @Nullable IChunk chunk;
    private int index;
    private int chunkSize;

    /** Set for the collections whose iterator gives the items of their seq without allocating cells. */
    private @Nullable Iterator<?> iterator;

    /** The seq that {@link #current} came from; before the first step, the seq that it will come from. */
    private @Nullable ISeq position;

    private boolean started;

    public Cursor(@Nullable Object collection) {
        if (collection instanceof PersistentHashMap
                || collection instanceof PersistentArrayMap
                || collection instanceof PersistentHashSet) {
            iterator = ((Iterable<?>) collection).iterator();
        } else {
            position = RT.seq(collection);
        }
    }

    /** Moves to the next item, and says whether there is one. */
    public boolean advance() {
        IChunk items = chunk;
        if (items != null && index < chunkSize) {
            current = items.nth(index++);
            return true;
        }
        return iterator == null ? advanceSeq() : advanceIterator(iterator);
    }

    public @Nullable Object current() {
        return current;
    }

    private boolean advanceIterator(Iterator<?> items) {
        if (!items.hasNext()) {
            return false;
        }
        current = items.next();
        return true;
    }

    private boolean advanceSeq() {
        ISeq seq = position;
        if (started && seq != null) {
            seq = chunk == null ? seq.next() : ((IChunkedSeq) seq).chunkedNext();
            position = seq;
        }
        started = true;
        if (seq instanceof IChunkedSeq chunked) {
            IChunk items = chunked.chunkedFirst();
            chunk = items;
            chunkSize = items.count();
            index = 1;
            current = items.nth(0);
            return true;
        }
        chunk = null;
        if (seq == null) {
            return false;
        }
        current = seq.first();
        return true;
    }
}
