package cress.runtime.seq;

import cress.lang.AFn;
import cress.lang.LazySeq;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashMap;
import cress.lang.Util;
import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import org.jspecify.annotations.Nullable;

/** The eager functions that walk a sequence and keep none of it: {@code some}, {@code every?}, {@code dorun}. */
public final class Searching {
    private Searching() {}

    public static @Nullable Object some(@Nullable Object pred, @Nullable Object coll) {
        AFn callee = Callee.of(pred);
        Cursor source = new Cursor(Util.ret1(coll, coll = null));
        for (Object item = source.next(); item != Cursor.END; item = source.next()) {
            Object found = callee.invoke(item);
            if (Seqs.isTruthy(found)) {
                return found;
            }
        }
        return null;
    }

    public static boolean every(@Nullable Object pred, @Nullable Object coll) {
        AFn callee = Callee.of(pred);
        Cursor source = new Cursor(Util.ret1(coll, coll = null));
        for (Object item = source.next(); item != Cursor.END; item = source.next()) {
            if (!Seqs.isTruthy(callee.invoke(item))) {
                return false;
            }
        }
        return true;
    }

    public static void realize(@Nullable Object coll) {
        if (coll instanceof String || coll instanceof PersistentArrayMap || coll instanceof PersistentHashMap) {
            return;
        }
        // The first cell is realized here, with fewer frames, since recursion through doall passes this way.
        if (coll instanceof LazySeq) {
            coll = ((LazySeq) coll).seq();
        }
        new Cursor(Util.ret1(coll, coll = null)).skip(Long.MAX_VALUE);
    }
}
