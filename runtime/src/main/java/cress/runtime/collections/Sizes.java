package cress.runtime.collections;

import cress.lang.APersistentMap;
import cress.lang.APersistentSet;
import cress.lang.ChunkedCons;
import cress.lang.Cons;
import cress.lang.Counted;
import cress.lang.IPersistentCollection;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.PersistentList;
import cress.lang.RT;
import cress.lang.Util;
import cress.runtime.jit.OutOfLine;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts the items of any countable value. */
public final class Sizes {
    private Sizes() {}

    @OutOfLine
    public static int count(@Nullable Object coll) {
        if (coll == null) {
            return 0;
        }
        if (coll instanceof APersistentMap map) {
            return map.count();
        }
        if (coll instanceof APersistentSet set) {
            return set.count();
        }
        if (coll instanceof PersistentList list) {
            return list.count();
        }
        if (coll instanceof LazySeq || coll instanceof Cons || coll instanceof ChunkedCons) {
            return length(RT.seq(Util.ret1(coll, coll = null)));
        }
        if (coll.getClass().isArray()) {
            return Array.getLength(coll);
        }
        if (coll instanceof Counted counted) {
            return counted.count();
        }
        if (coll instanceof IPersistentCollection) {
            return length(RT.seq(Util.ret1(coll, coll = null)));
        }
        return countHostValue(coll);
    }

    private static int countHostValue(Object coll) {
        if (coll instanceof Collection<?> collection) {
            return collection.size();
        }
        if (coll instanceof CharSequence text) {
            return text.length();
        }
        if (coll instanceof Map<?, ?> map) {
            return map.size();
        }
        if (coll instanceof Map.Entry) {
            return 2;
        }
        throw Unsupported.operation("count", coll);
    }

    /** Walks the sequence up to a tail that knows its own size. */
    public static int length(@Nullable ISeq items) {
        int length = 0;
        while (items != null) {
            if (items instanceof ChunkedCons chunked) {
                length = Math.addExact(length, chunked.chunkedFirst().count());
                items = chunked.chunkedNext();
            } else if (!(items instanceof Cons) && items instanceof Counted counted) {
                return Math.addExact(length, counted.count());
            } else {
                length = Math.incrementExact(length);
                items = items.next();
            }
        }
        return length;
    }

    /** Returns the length, or {@code limit + 1} if it is greater than the limit. */
    public static int boundedLength(@Nullable ISeq items, int limit) {
        int length = 0;
        while (items != null && ++length <= limit) {
            items = items.next();
        }
        return length;
    }
}
