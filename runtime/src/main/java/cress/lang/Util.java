package cress.lang;

import cress.runtime.arithmetic.Comparisons;
import cress.runtime.base.Bootstrap;
import cress.runtime.base.Describe;
import cress.runtime.base.Names;
import cress.runtime.jit.OutOfLine;
import cress.runtime.numbers.Tower;
import cress.runtime.values.Kinds;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.math.BigInteger;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Equality, hashing and ordering of values, and a few helpers for the code that implements them. */
public final class Util {
    private Util() {}

    /** Equality as {@code =} sees it. */
    public static boolean equiv(@Nullable Object a, @Nullable Object b) {
        if (a == b) {
            return true;
        }
        if (a instanceof Long x && b instanceof Long y) {
            return x.longValue() == y.longValue();
        }
        if (a instanceof Keyword && b instanceof Keyword) {
            return false;
        }
        return a != null && equivDistinct(a, b);
    }

    @OutOfLine
    private static boolean equivDistinct(Object a, @Nullable Object b) {
        if (a instanceof String x && b instanceof String y) {
            return x.equals(y);
        }
        if (a instanceof Number x && b instanceof Number y) {
            return Comparisons.equal(x, y);
        }
        if (a instanceof Class && b instanceof Class) {
            return false;
        }
        if (Kinds.areClosedAndOneScalar(a, b)) {
            return a.getClass() == classOf(b) && a.equals(b);
        }
        return a instanceof APersistentVector vector ? vector.equiv(b) : pcequiv(a, b);
    }

    /** Lets whichever argument is a persistent collection decide. */
    public static boolean pcequiv(@Nullable Object a, @Nullable Object b) {
        if (a != null && Kinds.isCollection(a)) {
            return ((IPersistentCollection) a).equiv(b);
        }
        if (b != null && Kinds.isCollection(b)) {
            return ((IPersistentCollection) b).equiv(a);
        }
        return equals(a, b);
    }

    /** A test of {@code =} that suits one first argument. */
    public interface EquivPred {
        boolean equiv(@Nullable Object a, @Nullable Object b);
    }

    /** Returns the same test for every key, since {@link #equiv} has its own fast paths. */
    public static EquivPred equivPred(@Nullable Object key) {
        return Util::equiv;
    }

    public static boolean equiv(long a, long b) {
        return a == b;
    }

    public static boolean equiv(double a, double b) {
        return a == b;
    }

    public static boolean equiv(boolean a, boolean b) {
        return a == b;
    }

    public static boolean equiv(char a, char b) {
        return a == b;
    }

    public static boolean equiv(long a, @Nullable Object b) {
        return b instanceof Long y ? a == y.longValue() : equiv((Object) a, b);
    }

    public static boolean equiv(@Nullable Object a, long b) {
        return a instanceof Long x ? x.longValue() == b : equiv(a, (Object) b);
    }

    public static boolean equiv(double a, @Nullable Object b) {
        return b instanceof Double y ? a == y.doubleValue() : equiv((Object) a, b);
    }

    public static boolean equiv(@Nullable Object a, double b) {
        return a instanceof Double x ? x.doubleValue() == b : equiv(a, (Object) b);
    }

    public static boolean equiv(boolean a, @Nullable Object b) {
        return equiv((Object) a, b);
    }

    public static boolean equiv(@Nullable Object a, boolean b) {
        return equiv(a, (Object) b);
    }

    /** Java's equality, allowing nil. */
    public static boolean equals(@Nullable Object a, @Nullable Object b) {
        return a == b || (a != null && a.equals(b));
    }

    public static boolean identical(@Nullable Object a, @Nullable Object b) {
        return a == b;
    }

    public static @Nullable Class<?> classOf(@Nullable Object x) {
        return x == null ? null : x.getClass();
    }

    /** The order of {@code compare}: nil first, numbers by value, everything else by {@link Comparable}. */
    public static int compare(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        }
        if (a == b) {
            return 0;
        }
        if (a == null) {
            return -1;
        }
        return b == null ? 1 : compareNonNil(a, b);
    }

    @SuppressWarnings("unchecked") // A mismatch throws ClassCastException from compareTo, as it should.
    private static int compareNonNil(Object a, Object b) {
        if (a instanceof String text) {
            return text.compareTo((String) b);
        }
        if (a instanceof Number number) {
            return Comparisons.compare(number, (Number) b);
        }
        return ((Comparable<Object>) a).compareTo(b);
    }

    /** Java's hash code, allowing nil. */
    public static int hash(@Nullable Object x) {
        return x == null ? 0 : x.hashCode();
    }

    /** The value of {@code hash}, which agrees with {@link #equiv(Object, Object)}. */
    public static int hasheq(@Nullable Object x) {
        if (x instanceof Long number) {
            return Murmur3.hashLong(number);
        }
        if (x instanceof Keyword keyword) {
            return keyword.hasheq();
        }
        if (x instanceof String text) {
            return Murmur3.hashInt(text.hashCode());
        }
        return x == null ? 0 : hasheqOfOther(x);
    }

    @OutOfLine
    private static int hasheqOfOther(Object x) {
        if (x instanceof Symbol symbol) {
            return symbol.hasheq();
        }
        if (x instanceof APersistentVector vector) {
            return vector.hasheq();
        }
        if (x instanceof APersistentMap map) {
            return map.hasheq();
        }
        if (x instanceof AbstractSeq seq) {
            return seq.hasheq();
        }
        if (x instanceof Double || x instanceof Integer) {
            return Tower.hasheq((Number) x);
        }
        if (x instanceof Character || x instanceof Boolean) {
            return x.hashCode();
        }
        if (x instanceof Class<?> type) {
            // By name, as a var's is.
            return type.getName().hashCode();
        }
        if (x instanceof IHashEq value) {
            return value.hasheq();
        }
        return x instanceof Number number ? Tower.hasheq(number) : x.hashCode();
    }

    public static int hashCombine(int seed, int hash) {
        return seed ^ (hash + 0x9e3779b9 + (seed << 6) + (seed >> 2));
    }

    public static boolean isPrimitive(@Nullable Class<?> type) {
        return type != null && type.isPrimitive() && type != void.class;
    }

    public static boolean isInteger(@Nullable Object x) {
        return x instanceof Long || x instanceof Integer || x instanceof BigInt || x instanceof BigInteger;
    }

    /** Returns its first argument: {@code f(ret1(x, x = null))} passes x on without keeping it alive. */
    public static @Nullable Object ret1(@Nullable Object value, @Nullable Object cleared) {
        return value;
    }

    public static @Nullable Object[] ret1(@Nullable Object[] value, @Nullable Object cleared) {
        return value;
    }

    public static @Nullable ISeq ret1(@Nullable ISeq value, @Nullable Object cleared) {
        return value;
    }

    public static RuntimeException runtimeException(String message) {
        return new RuntimeException(message);
    }

    public static RuntimeException runtimeException(String message, @Nullable Throwable cause) {
        return new RuntimeException(message, cause);
    }

    /** Throws even a checked exception as it is. Write {@code throw sneakyThrow(e)} so that javac sees the exit. */
    public static RuntimeException sneakyThrow(Throwable thrown) {
        return Util.<RuntimeException>throwAs(thrown);
    }

    @SuppressWarnings("unchecked") // Erasure removes the cast, which is the point.
    private static <T extends Throwable> RuntimeException throwAs(Throwable thrown) throws T {
        throw (T) thrown;
    }

    /** Returns the symbol for an array class, such as {@code java.lang.String/1}. */
    public static Symbol arrayTypeToSymbol(Class<?> type) {
        return Symbol.intern(Describe.printed(type));
    }

    /** Drops the entries whose values have been collected, if the queue shows that there are any. */
    public static <K, V> void clearCache(ReferenceQueue<?> collected, ConcurrentHashMap<K, Reference<V>> cache) {
        boolean isStale = false;
        while (collected.poll() != null) {
            isStale = true;
        }
        if (isStale) {
            cache.values().removeIf(reference -> reference.get() == null);
        }
    }

    /** Loads source from the class path. The class makes no difference, since the program has one class path. */
    public static @Nullable Object loadWithClass(String path, Class<?> caller) {
        Bootstrap.requireIfPresent(Names.demunge(path.substring(1).replace('/', '.')));
        return null;
    }
}
