package cress.runtime.values;

import cress.lang.APersistentMap;
import cress.lang.ARecord;
import cress.lang.Associative;
import cress.lang.ILookup;
import cress.lang.IMapEntry;
import cress.lang.IPersistentSet;
import cress.lang.ITransientAssociative2;
import cress.lang.ITransientSet;
import cress.lang.MapEntry;
import cress.lang.Obj;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentVector;
import cress.runtime.jit.OutOfLine;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lookup by key in any value: {@code get}, {@code contains?} and {@code find}. */
public final class Lookups {
    private Lookups() {}

    @OutOfLine
    public static @Nullable Object get(@Nullable Object coll, @Nullable Object key) {
        if (coll == null) {
            return null;
        }
        if (coll instanceof PersistentHashSet set) {
            return set.get(key);
        }
        if (coll instanceof ARecord record) {
            return record.valAt(key, null);
        }
        if (coll instanceof PersistentVector vector) {
            return vector.valAt(key);
        }
        if (hasNoKeys(coll)) {
            return getFromBuiltIn(coll, key, null);
        }
        if (coll instanceof ILookup lookup) {
            return lookup.valAt(key);
        }
        if (coll instanceof Map<?, ?> map) {
            return map.get(key);
        }
        if (coll instanceof IPersistentSet set) {
            return set.get(key);
        }
        return getFromOther(coll, key, null);
    }

    @OutOfLine
    public static @Nullable Object get(@Nullable Object coll, @Nullable Object key, @Nullable Object notFound) {
        if (coll == null) {
            return notFound;
        }
        if (coll instanceof ARecord record) {
            return record.valAt(key, notFound);
        }
        if (coll instanceof PersistentVector vector) {
            return vector.valAt(key, notFound);
        }
        if (coll instanceof PersistentHashSet set) {
            return set.contains(key) ? set.get(key) : notFound;
        }
        if (hasNoKeys(coll)) {
            return getFromBuiltIn(coll, key, notFound);
        }
        if (coll instanceof ILookup lookup) {
            return lookup.valAt(key, notFound);
        }
        if (coll instanceof Map<?, ?> map) {
            return map.containsKey(key) ? map.get(key) : notFound;
        }
        if (coll instanceof IPersistentSet set) {
            return set.contains(key) ? set.get(key) : notFound;
        }
        return getFromOther(coll, key, notFound);
    }

    /** Spares such a value four failing tests for interfaces. */
    private static boolean hasNoKeys(Object coll) {
        return coll instanceof Obj ? Kinds.isClosed(coll) : Kinds.isScalar(coll);
    }

    private static @Nullable Object getFromBuiltIn(Object coll, @Nullable Object key, @Nullable Object notFound) {
        return coll instanceof String && key instanceof Number ? getFromOther(coll, key, notFound) : notFound;
    }

    private static @Nullable Object getFromOther(Object coll, @Nullable Object key, @Nullable Object notFound) {
        if (key instanceof Number index && isIndexedByNumber(coll)) {
            return Indexing.nth(coll, index.intValue(), notFound);
        }
        if (coll instanceof ITransientSet set) {
            return set.contains(key) ? set.get(key) : notFound;
        }
        return notFound;
    }

    private static boolean isIndexedByNumber(Object coll) {
        return coll instanceof String || coll.getClass().isArray();
    }

    @OutOfLine
    public static boolean contains(@Nullable Object coll, @Nullable Object key) {
        if (coll instanceof PersistentHashSet set) {
            return set.contains(key);
        }
        if (coll instanceof APersistentMap map) {
            return map.containsKey(key);
        }
        if (coll instanceof Associative associative) {
            return associative.containsKey(key);
        }
        return coll != null && otherContains(coll, key);
    }

    private static boolean otherContains(Object coll, @Nullable Object key) {
        if (coll instanceof IPersistentSet set) {
            return set.contains(key);
        }
        if (coll instanceof ITransientSet set) {
            return set.contains(key);
        }
        if (coll instanceof Map<?, ?> map) {
            return map.containsKey(key);
        }
        if (coll instanceof Set<?> set) {
            return set.contains(key);
        }
        if (key instanceof Number number && isIndexedByNumber(coll)) {
            int index = number.intValue();
            return index >= 0 && index < Values.count(coll);
        }
        if (coll instanceof ITransientAssociative2 associative) {
            return associative.containsKey(key);
        }
        throw Unsupported.argument("contains?", coll);
    }

    @OutOfLine
    public static @Nullable IMapEntry find(@Nullable Object coll, @Nullable Object key) {
        if (coll == null) {
            return null;
        }
        if (coll instanceof Associative associative) {
            return associative.entryAt(key);
        }
        if (coll instanceof Map<?, ?> map) {
            return map.containsKey(key) ? MapEntry.create(key, map.get(key)) : null;
        }
        if (coll instanceof ITransientAssociative2 associative) {
            return associative.entryAt(key);
        }
        throw Unsupported.argument("find", coll);
    }
}
