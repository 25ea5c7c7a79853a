package cress.runtime.seq;

import org.jspecify.annotations.Nullable;

/** Walks several collections in step, until the shortest ends. */
final class Abreast {
    private final Cursor[] cursors;

    Abreast(@Nullable Object colls) {
        @Nullable Object[] sources = Seqs.toArray(colls);
        cursors = new Cursor[sources.length];
        for (int i = 0; i < cursors.length; i++) {
            cursors[i] = new Cursor(sources[i]);
        }
    }

    /** Returns the next item of each collection, or null if any has none. */
    @Nullable
    Object @Nullable [] nextRow() {
        boolean complete = true;
        for (Cursor cursor : cursors) {
            complete &= cursor.hasNext();
        }
        if (!complete) {
            return null;
        }
        @Nullable Object[] row = new Object[cursors.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = cursors[i].next();
        }
        return row;
    }
}
