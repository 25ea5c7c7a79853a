package cress.runtime.values;

import cress.lang.AFn;
import cress.lang.APersistentMap;
import cress.lang.APersistentSet;
import cress.lang.APersistentVector;
import cress.lang.ARecord;
import cress.lang.ASeq;
import cress.lang.ArraySeq;
import cress.lang.ChunkedCons;
import cress.lang.Cons;
import cress.lang.IPersistentCollection;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.LazySeq;
import cress.lang.MapEntry;
import cress.lang.Obj;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentList;
import cress.lang.PersistentVector;
import cress.lang.Symbol;
import cress.runtime.jit.OutOfLine;
import cress.runtime.link.CompiledFn;
import org.jspecify.annotations.Nullable;

/**
 * Tells by its class alone whether a common value implements an interface. Before JDK 23, HotSpot remembers one
 * interface for each class and searches for any other, which takes some twenty times as long as testing for a class.
 *
 * <p>Each kind is a bit, and an interface is the mask of the kinds that implement it. A kind is closed if its values
 * implement nothing more than its class does.
 */
public final class Kinds {
    private static final int NIL = 1;
    private static final int STRING = 1 << 1;
    private static final int LONG = 1 << 2;
    private static final int INTEGER = 1 << 3;
    private static final int DOUBLE = 1 << 4;
    private static final int CHARACTER = 1 << 5;
    private static final int BOOLEAN = 1 << 6;
    private static final int KEYWORD = 1 << 7;
    private static final int SYMBOL = 1 << 8;
    private static final int FUNCTION = 1 << 9;
    private static final int VECTOR = 1 << 10;
    private static final int MAP_ENTRY = 1 << 11;
    private static final int ARRAY_MAP = 1 << 12;
    private static final int HASH_MAP = 1 << 13;
    private static final int HASH_SET = 1 << 14;
    private static final int LAZY_SEQ = 1 << 15;
    private static final int CONS = 1 << 16;
    private static final int LIST = 1 << 17;
    private static final int EMPTY_LIST = 1 << 18;
    private static final int CHUNKED_CONS = 1 << 19;
    private static final int VECTOR_SEQ = 1 << 20;
    private static final int ARRAY_SEQ = 1 << 21;
    private static final int OTHER_VECTOR = 1 << 22;
    private static final int OTHER_MAP = 1 << 23;
    private static final int OTHER_SET = 1 << 24;
    private static final int OTHER_SEQ = 1 << 25;
    private static final int RECORD = 1 << 26;

    private static final int SCALARS = VECTOR - 1;
    private static final int CLOSED = OTHER_VECTOR - 1;
    private static final int SEQS = (OTHER_VECTOR - LAZY_SEQ) | OTHER_SEQ;
    private static final int COLLECTIONS = (RECORD << 1) - VECTOR;

    private static final boolean JVM_SEARCHES = "23".compareTo(System.getProperty("java.specification.version")) > 0;

    private Kinds() {}

    /** Does what {@code type.isInstance} does, given the {@link #maskOf mask} of that interface. */
    public static boolean is(@Nullable Object x, int mask, Class<?> type) {
        int kind = JVM_SEARCHES ? of(x) : 0;
        return (kind & mask) != 0 || ((kind & CLOSED) == 0 && type.isInstance(x));
    }

    /** Turns a value of a closed kind into nil, ahead of a test for an interface that none of those implement. */
    public static @Nullable Object unlessClosed(@Nullable Object x) {
        return JVM_SEARCHES && isClosed(x) ? null : x;
    }

    /** Much as {@link #isClosed} in far less code, for a caller that copes if an open kind is taken for closed. */
    public static boolean isLikelyClosed(@Nullable Object x) {
        return JVM_SEARCHES && (x instanceof AFn || x instanceof Obj || x instanceof Number || x instanceof String);
    }

    public static boolean isCollection(@Nullable Object x) {
        return is(x, COLLECTIONS, IPersistentCollection.class);
    }

    public static boolean isSeq(@Nullable Object x) {
        return is(x, SEQS, ISeq.class);
    }

    public static boolean isClosed(@Nullable Object x) {
        return (of(x) & CLOSED) != 0;
    }

    /** Whether the value is of a closed kind that is no collection. A string counts as none. */
    public static boolean isScalar(@Nullable Object x) {
        return (of(x) & SCALARS) != 0;
    }

    /** Two such values are equal only if they are of one class, or numbers. */
    public static boolean areClosedAndOneScalar(@Nullable Object a, @Nullable Object b) {
        int first = of(a) & CLOSED;
        int second = first == 0 ? 0 : of(b) & CLOSED;
        return second != 0 && ((first | second) & SCALARS) != 0;
    }

    /** Returns 0 for a value of no known kind. */
    @OutOfLine
    private static int of(@Nullable Object x) {
        if (x instanceof AFn) {
            return ofCallable(x);
        } else if (x instanceof Obj) {
            return ofSeq(x);
        } else if (x instanceof Number) {
            return x instanceof Long ? LONG : x instanceof Double ? DOUBLE : x instanceof Integer ? INTEGER : 0;
        } else if (x instanceof String) {
            return STRING;
        } else if (x instanceof ARecord) {
            return RECORD;
        } else if (x instanceof Character) {
            return CHARACTER;
        }
        return x instanceof Boolean ? BOOLEAN : x == null ? NIL : 0;
    }

    private static int ofCallable(Object x) {
        if (x instanceof Keyword) {
            return KEYWORD;
        } else if (x instanceof APersistentVector) {
            return x instanceof PersistentVector ? VECTOR : x.getClass() == MapEntry.class ? MAP_ENTRY : OTHER_VECTOR;
        } else if (x instanceof APersistentMap) {
            return x instanceof PersistentArrayMap ? ARRAY_MAP : x instanceof PersistentHashMap ? HASH_MAP : OTHER_MAP;
        } else if (x instanceof Symbol) {
            return SYMBOL;
        } else if (x instanceof APersistentSet) {
            return x instanceof PersistentHashSet ? HASH_SET : OTHER_SET;
        }
        return x instanceof CompiledFn ? FUNCTION : 0;
    }

    private static int ofSeq(Object x) {
        if (!(x instanceof ASeq)) {
            return x instanceof LazySeq ? LAZY_SEQ : x instanceof PersistentList.EmptyList ? EMPTY_LIST : 0;
        } else if (x instanceof Cons) {
            return CONS;
        } else if (x instanceof PersistentList) {
            return LIST;
        } else if (x instanceof ChunkedCons) {
            return CHUNKED_CONS;
        } else if (x instanceof PersistentVector.ChunkedSeq) {
            return VECTOR_SEQ;
        }
        return x instanceof ArraySeq ? ARRAY_SEQ : OTHER_SEQ;
    }

    /** Returns the kinds that implement an interface, which must not be one that only some functions do. */
    public static int maskOf(Class<?> type) {
        // In the order of the bits, after nil's.
        Class<?>[] classes = {
            String.class,
            Long.class,
            Integer.class,
            Double.class,
            Character.class,
            Boolean.class,
            Keyword.class,
            Symbol.class,
            CompiledFn.class,
            PersistentVector.class,
            MapEntry.class,
            PersistentArrayMap.class,
            PersistentHashMap.class,
            PersistentHashSet.class,
            LazySeq.class,
            Cons.class,
            PersistentList.class,
            PersistentList.EmptyList.class,
            ChunkedCons.class,
            PersistentVector.ChunkedSeq.class,
            ArraySeq.class,
            APersistentVector.class,
            APersistentMap.class,
            APersistentSet.class,
            ASeq.class,
            ARecord.class
        };
        int mask = 0;
        for (int i = 0; i < classes.length; i++) {
            mask |= type.isAssignableFrom(classes[i]) ? STRING << i : 0;
        }
        return mask;
    }
}
