package cress.lang;

import cress.runtime.collections.Indexing;
import cress.runtime.collections.Lookups;
import cress.runtime.collections.Metadata;
import cress.runtime.collections.SeqViews;
import cress.runtime.collections.Sizes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.RtConstants;
import cress.runtime.environment.RtImports;
import cress.runtime.names.Gensyms;
import cress.runtime.print.Printer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The operations on values that compiled code, the core library and other libraries call. Each tests for the
 * commonest concrete classes, which is cheap and inlines, and leaves the rest to a class in {@code cress.runtime}.
 */
public final class RT extends RtCasts implements RtConstants, RtImports {
    public static final Boolean T = Boolean.TRUE;
    public static final Boolean F = Boolean.FALSE;
    public static final @Nullable Object[] EMPTY_ARRAY = {};

    /** Whether {@code clojure.spec.alpha/assert} checks; spec reads and assigns this field. */
    public static boolean checkSpecAsserts = Boolean.getBoolean("clojure.spec.check-asserts");

    /** Map literals with more keys and values than this are hash maps. */
    private static final int MAX_ARRAY_MAP_SLOTS = 16;

    private RT() {}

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
        return Sizes.count(Util.ret1(coll, coll = null));
    }

    public static int length(@Nullable ISeq items) {
        return Sizes.length(seq(Util.ret1(items, items = null)));
    }

    public static int boundedLength(@Nullable ISeq items, int limit) {
        return Sizes.boundedLength(items, limit);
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
        return Lookups.contains(coll, key) ? T : F;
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
        return x instanceof PersistentArrayMap map ? map.meta() : Metadata.of(x);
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

    public static @Nullable Object box(@Nullable Object x) {
        return x;
    }

    public static Object box(boolean x) {
        return x;
    }

    public static Number box(byte x) {
        return x;
    }

    public static Character box(char x) {
        return x;
    }

    public static Number box(short x) {
        return x;
    }

    public static Number box(int x) {
        return x;
    }

    public static Number box(long x) {
        return x;
    }

    public static Number box(float x) {
        return x;
    }

    public static Number box(double x) {
        return x;
    }

    public static Keyword keyword(@Nullable String namespace, String name) {
        return Keyword.intern(namespace, name);
    }

    public static Var var(String namespace, String name) {
        Namespace ns = Namespace.findOrCreate(Symbol.intern(null, namespace));
        Symbol symbol = Symbol.intern(null, name);
        if (ns == CoreVars.CORE && ns.findInternedVar(symbol) == null) {
            // For Java code that was written for Clojure, this may be the first call of all.
            init();
        }
        return ns.intern(symbol);
    }

    public static Var var(String namespace, String name, @Nullable Object root) {
        Var var = var(namespace, name);
        var.bindRoot(root);
        return var;
    }

    public static int nextID() {
        return (int) Gensyms.next();
    }

    public static @Nullable Object readString(String text) {
        return CoreVars.var("read-string").invoke(text);
    }

    public static @Nullable Object readString(String text, @Nullable Object options) {
        return CoreVars.var("read-string").invoke(options, text);
    }

    public static @Nullable Object box(@Nullable Boolean x) {
        return x;
    }

    public static @Nullable Object assocN(int index, @Nullable Object value, @Nullable Object vector) {
        return vector == null ? null : ((IPersistentVector) vector).assocN(index, value);
    }

    /** Returns what follows the key in a list of keys and values, or null if it is not there. */
    public static @Nullable ISeq findKey(Keyword key, @Nullable ISeq keysAndValues) {
        for (ISeq rest = keysAndValues; rest != null; rest = next(rest.next())) {
            if (rest.next() == null) {
                throw new RuntimeException("Malformed keyword argslist");
            }
            if (rest.first() == key) {
                return rest.next();
            }
        }
        return null;
    }

    public static boolean suppressRead() {
        return booleanCast(CoreVars.SUPPRESS_READ.deref());
    }

    public static String printString(@Nullable Object x) {
        return Printer.printString(x);
    }

    public static void print(@Nullable Object x, Writer out) throws IOException {
        Printer.print(x, out);
    }

    public static PrintWriter errPrintWriter() {
        Writer err = (Writer) Objects.requireNonNull(CoreVars.ERR.deref(), "*err* is nil");
        return err instanceof PrintWriter printer ? printer : new PrintWriter(err);
    }
}
