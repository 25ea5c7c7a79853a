package cress.runtime.values;

import cress.lang.APersistentMap;
import cress.lang.APersistentSet;
import cress.lang.APersistentVector;
import cress.lang.ASeq;
import cress.lang.AbstractSeq;
import cress.lang.Associative;
import cress.lang.ChunkedCons;
import cress.lang.Cons;
import cress.lang.Counted;
import cress.lang.IMeta;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentStack;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.LazilyPersistentVector;
import cress.lang.LazySeq;
import cress.lang.MapEntry;
import cress.lang.Obj;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentList;
import cress.lang.PersistentVector;
import cress.lang.Reduced;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.runtime.jit.OutOfLine;
import cress.runtime.link.CompiledFn;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The operations on any value. Each tests for the commonest concrete classes, which is cheap and inlines, and leaves the
 * rest to a method that does not. {@code RT} inherits them, so what is public here is part of the Java API.
 */
public abstract class Values extends ArrayAccess {
    public static final @Nullable Object[] EMPTY_ARRAY = {};

    /** Map literals with more keys and values than this are hash maps. */
    private static final int MAX_ARRAY_MAP_SLOTS = 16;

    protected Values() {}

    public static @Nullable ISeq seq(@Nullable Object coll) {
        if (coll instanceof ASeq seq) {
            return seq;
        }
        if (coll instanceof LazySeq lazy) {
            return lazy.seq();
        }
        return coll == null ? null : SeqViews.seq(coll);
    }

    public static boolean canSeq(@Nullable Object coll) {
        return SeqViews.canSeq(coll);
    }

    public static @Nullable Object seqOrElse(@Nullable Object coll) {
        return seq(coll) == null ? null : coll;
    }

    private static @Nullable ISeq asSeq(@Nullable Object coll) {
        return coll instanceof AbstractSeq seq ? seq : SeqViews.asSeq(coll);
    }

    public static @Nullable Object first(@Nullable Object coll) {
        if (coll instanceof Cons cell) {
            return cell.first();
        }
        if (coll instanceof PersistentVector vector) {
            return vector.nth(0, null);
        }
        if (coll instanceof AbstractSeq seq) {
            return seq.first();
        }
        ISeq items = SeqViews.asSeq(coll);
        return items == null ? null : items.first();
    }

    public static @Nullable Object second(@Nullable Object coll) {
        return coll instanceof APersistentVector vector ? vector.nth(1, null) : first(next(coll));
    }

    public static @Nullable Object third(@Nullable Object coll) {
        return second(next(coll));
    }

    public static @Nullable Object fourth(@Nullable Object coll) {
        return third(next(coll));
    }

    public static @Nullable ISeq next(@Nullable Object coll) {
        if (coll instanceof AbstractSeq seq) {
            return seq.next();
        }
        ISeq items = SeqViews.asSeq(coll);
        return items == null ? null : items.next();
    }

    public static ISeq more(@Nullable Object coll) {
        if (coll instanceof AbstractSeq seq) {
            return seq.more();
        }
        ISeq items = SeqViews.asSeq(coll);
        return items == null ? PersistentList.EMPTY : items.more();
    }

    public static ISeq cons(@Nullable Object item, @Nullable Object coll) {
        return coll == null ? new PersistentList(item) : new Cons(item, asSeq(coll));
    }

    public static IPersistentCollection conj(@Nullable Object coll, @Nullable Object item) {
        if (coll instanceof PersistentVector vector) {
            return vector.cons(item);
        }
        if (coll instanceof APersistentMap map) {
            return map.cons(item);
        }
        return conjOther(coll, item);
    }

    private static IPersistentCollection conjOther(@Nullable Object coll, @Nullable Object item) {
        if (coll instanceof AbstractSeq seq) {
            return seq.cons(item);
        }
        if (coll instanceof PersistentHashSet set) {
            return set.cons(item);
        }
        return coll == null ? new PersistentList(item) : ((IPersistentCollection) coll).cons(item);
    }

    /** The signature that Java code compiled against Clojure calls. */
    public static IPersistentCollection conj(@Nullable IPersistentCollection coll, @Nullable Object item) {
        return conj((Object) coll, item);
    }

    public static int count(@Nullable Object coll) {
        if (coll instanceof PersistentVector vector) {
            return vector.count();
        }
        if (coll instanceof String text) {
            return text.length();
        }
        return countOther(Util.ret1(coll, coll = null));
    }

    @OutOfLine
    private static int countOther(@Nullable Object coll) {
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
            return walkedLength(seq(Util.ret1(coll, coll = null)));
        }
        if (coll.getClass().isArray()) {
            return Array.getLength(coll);
        }
        if (coll instanceof Counted counted) {
            return counted.count();
        }
        if (coll instanceof IPersistentCollection) {
            return walkedLength(seq(Util.ret1(coll, coll = null)));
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

    public static int length(@Nullable ISeq items) {
        return walkedLength(seq(Util.ret1(items, items = null)));
    }

    /** Walks the sequence up to a tail that knows its own size. */
    private static int walkedLength(@Nullable ISeq items) {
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

    public static @Nullable Object get(@Nullable Object coll, @Nullable Object key) {
        if (coll instanceof PersistentArrayMap map) {
            return map.valAt(key);
        }
        if (coll instanceof PersistentHashMap map) {
            return map.valAt(key);
        }
        return Lookups.get(coll, key);
    }

    public static @Nullable Object get(@Nullable Object coll, @Nullable Object key, @Nullable Object notFound) {
        if (coll instanceof PersistentArrayMap map) {
            return map.valAt(key, notFound);
        }
        if (coll instanceof PersistentHashMap map) {
            return map.valAt(key, notFound);
        }
        return Lookups.get(coll, key, notFound);
    }

    public static Object contains(@Nullable Object coll, @Nullable Object key) {
        return Lookups.contains(coll, key) ? Boolean.TRUE : Boolean.FALSE;
    }

    public static @Nullable Object find(@Nullable Object coll, @Nullable Object key) {
        return Lookups.find(coll, key);
    }

    public static @Nullable Object nth(@Nullable Object coll, int index) {
        if (coll instanceof PersistentVector vector) {
            return vector.nth(index);
        }
        return Indexing.nth(Util.ret1(coll, coll = null), index);
    }

    public static @Nullable Object nth(@Nullable Object coll, int index, @Nullable Object notFound) {
        if (coll instanceof PersistentVector vector) {
            return vector.nth(index, notFound);
        }
        if (coll instanceof MapEntry entry) {
            return entry.nth(index, notFound);
        }
        return Indexing.nth(Util.ret1(coll, coll = null), index, notFound);
    }

    public static Associative assoc(@Nullable Object coll, @Nullable Object key, @Nullable Object value) {
        if (coll instanceof PersistentArrayMap map) {
            return map.assoc(key, value);
        }
        if (coll instanceof PersistentHashMap map) {
            return map.assoc(key, value);
        }
        if (coll instanceof PersistentVector vector) {
            return vector.assoc(key, value);
        }
        return coll == null ? mapUniqueKeys(key, value) : ((Associative) coll).assoc(key, value);
    }

    public static @Nullable Object dissoc(@Nullable Object coll, @Nullable Object key) {
        if (coll instanceof PersistentArrayMap map) {
            return map.without(key);
        }
        if (coll instanceof PersistentHashMap map) {
            return map.without(key);
        }
        return coll == null ? null : ((IPersistentMap) coll).without(key);
    }

    public static @Nullable Object peek(@Nullable Object coll) {
        if (coll instanceof PersistentVector vector) {
            return vector.peek();
        }
        return coll == null ? null : ((IPersistentStack) coll).peek();
    }

    public static @Nullable Object pop(@Nullable Object coll) {
        if (coll instanceof PersistentVector vector) {
            return vector.pop();
        }
        return coll == null ? null : ((IPersistentStack) coll).pop();
    }

    public static @Nullable ISeq keys(@Nullable Object coll) {
        return SeqViews.keys(coll);
    }

    public static @Nullable ISeq vals(@Nullable Object coll) {
        return SeqViews.vals(coll);
    }

    public static Iterator<@Nullable Object> iter(@Nullable Object coll) {
        return SeqViews.iterator(coll);
    }

    public static @Nullable ISeq chunkIteratorSeq(Iterator<?> items) {
        return SeqViews.chunked(items);
    }

    public static @Nullable IPersistentMap meta(@Nullable Object x) {
        if (x instanceof PersistentVector vector) {
            return vector.meta();
        }
        return x instanceof PersistentArrayMap map ? map.meta() : metaOfOther(x);
    }

    private static @Nullable IPersistentMap metaOfOther(@Nullable Object x) {
        if (x instanceof Obj seq) {
            return seq.meta();
        }
        if (x instanceof Symbol symbol) {
            return symbol.meta();
        }
        if (x instanceof CompiledFn function) {
            return function.meta();
        }
        if (x instanceof PersistentHashMap map) {
            return map.meta();
        }
        if (x instanceof PersistentHashSet set) {
            return set.meta();
        }
        return !Kinds.isScalar(x) && x instanceof IMeta holder ? holder.meta() : null;
    }

    public static boolean booleanCast(@Nullable Object x) {
        return x instanceof Boolean flag ? flag : x != null;
    }

    public static boolean booleanCast(boolean x) {
        return x;
    }

    public static boolean isReduced(@Nullable Object x) {
        return x instanceof Reduced;
    }

    /** Takes ownership of the array. */
    public static IPersistentVector vector(@Nullable Object... items) {
        return LazilyPersistentVector.createOwning(items);
    }

    /** Takes ownership of the array, and throws if a key repeats. */
    public static IPersistentMap map(@Nullable Object @Nullable ... keysAndValues) {
        if (keysAndValues == null || keysAndValues.length == 0) {
            return PersistentArrayMap.EMPTY;
        }
        if (keysAndValues.length <= MAX_ARRAY_MAP_SLOTS) {
            return PersistentArrayMap.createWithCheck(keysAndValues);
        }
        return PersistentHashMap.createWithCheck(keysAndValues);
    }

    /** Takes ownership of the array, whose keys must be distinct. */
    public static IPersistentMap mapUniqueKeys(@Nullable Object... keysAndValues) {
        if (keysAndValues.length == 0) {
            return PersistentArrayMap.EMPTY;
        }
        if (keysAndValues.length <= MAX_ARRAY_MAP_SLOTS) {
            return new PersistentArrayMap(keysAndValues);
        }
        return PersistentHashMap.create(keysAndValues);
    }

    /** Throws if an item repeats. */
    public static IPersistentSet set(@Nullable Object... items) {
        return PersistentHashSet.createWithCheck(items);
    }

    public static IPersistentVector subvec(IPersistentVector vector, int start, int end) {
        if (start < 0 || end < start || end > vector.count()) {
            throw new IndexOutOfBoundsException(
                    "Cannot take items " + start + " to " + end + " of a vector of " + count(vector));
        }
        return start == end ? PersistentVector.EMPTY : new APersistentVector.SubVector(null, vector, start, end);
    }

    public static @Nullable ISeq list() {
        return null;
    }

    public static ISeq list(@Nullable Object a1) {
        return new PersistentList(a1);
    }

    public static ISeq list(@Nullable Object a1, @Nullable Object a2) {
        return cons(a1, list(a2));
    }

    public static ISeq list(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3) {
        return cons(a1, list(a2, a3));
    }

    public static ISeq list(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4) {
        return cons(a1, list(a2, a3, a4));
    }

    public static ISeq list(
            @Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4, @Nullable Object a5) {
        return cons(a1, list(a2, a3, a4, a5));
    }

    public static ISeq listStar(@Nullable Object a1, @Nullable ISeq rest) {
        return cons(a1, rest);
    }

    public static ISeq listStar(@Nullable Object a1, @Nullable Object a2, @Nullable ISeq rest) {
        return cons(a1, listStar(a2, rest));
    }

    public static ISeq listStar(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable ISeq rest) {
        return cons(a1, listStar(a2, a3, rest));
    }

    public static ISeq listStar(
            @Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4, @Nullable ISeq rest) {
        return cons(a1, listStar(a2, a3, a4, rest));
    }

    public static ISeq listStar(
            @Nullable Object a1,
            @Nullable Object a2,
            @Nullable Object a3,
            @Nullable Object a4,
            @Nullable Object a5,
            @Nullable ISeq rest) {
        return cons(a1, listStar(a2, a3, a4, a5, rest));
    }

    public static @Nullable ISeq arrayToList(@Nullable Object[] items) {
        ISeq list = null;
        for (int i = items.length - 1; i >= 0; i--) {
            list = cons(items[i], list);
        }
        return list;
    }
}
