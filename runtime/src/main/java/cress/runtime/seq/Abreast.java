package cress.runtime.seq;

import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import org.jspecify.annotations.Nullable;

/** Walks several collections in step, until the shortest ends. */
final class Abreast {
    private final Cursor[] cursors;
    private final boolean realizesAll;

    /** With more than {@code few} collections, Clojure does not look past the first one that has ended. */
    Abreast(@Nullable Object colls, int few) {
        @Nullable Object[] sources = Seqs.toArray(colls);
        realizesAll = sources.length <= few;
        cursors = new Cursor[sources.length];
        for (int i = 0; i < cursors.length; i++) {
            cursors[i] = new Cursor(sources[i]);
        }
    }

    /** Returns the next item of each collection, or null if any has none. */
    @Nullable
    Object @Nullable [] nextRow() {
        boolean complete = true;
        for (int i = 0; i < cursors.length && (complete || realizesAll); i++) {
            complete &= cursors[i].hasNext();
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
