package cress.lang;

import cress.runtime.values.Cursor;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An Iterator over anything seqable. It realizes nothing ahead of {@code hasNext} and keeps nothing it has passed. */
public final class SeqIterator implements Iterator<@Nullable Object> {
    private final Cursor cursor;

    public SeqIterator(@Nullable Object coll) {
        this.cursor = new Cursor(coll);
    }

    public SeqIterator(@Nullable ISeq seq) {
        this((Object) seq);
    }

    @Override
    public boolean hasNext() {
        return cursor.hasNext();
    }

    @Override
    public @Nullable Object next() {
        Object item = cursor.next();
        if (item == Cursor.END) {
            throw new NoSuchElementException("The sequence has no more items");
        }
        return item;
    }
}
