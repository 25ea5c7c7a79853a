package cress.lang;

import cress.runtime.base.Describe;
import cress.runtime.jit.OutOfLine;
import cress.runtime.values.Values;
import java.io.Serializable;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The behaviour of a map that follows from lookup, {@code assoc} and iteration. */
public abstract class APersistentMap extends AFn
        implements IPersistentMap, Map<@Nullable Object, @Nullable Object>, Serializable, MapEquivalence, IHashEq {
    private static final long serialVersionUID = 1L;

    private transient int hasheq;

    public APersistentMap() {}

    /** Tells whether {@code other} is a {@link Map} with the same keys and {@code equals} values. */
    public static boolean mapEquals(IPersistentMap map, @Nullable Object other) {
        return map == other || (other instanceof Map<?, ?> otherMap && sameEntries(map, otherMap, false));
    }

    private static boolean sameEntries(IPersistentMap map, Map<?, ?> other, boolean byEquiv) {
        if (map.count() != other.size()) {
            return false;
        }
        for (Object item : map) {
            Map.Entry<?, ?> entry = asEntry(item);
            Object theirs = other instanceof APersistentMap persistent
                    ? persistent.valAt(entry.getKey(), PersistentHashMap.ABSENT)
                    : other.containsKey(entry.getKey()) ? other.get(entry.getKey()) : PersistentHashMap.ABSENT;
            if (theirs == PersistentHashMap.ABSENT
                    || !(byEquiv ? Util.equiv(entry.getValue(), theirs) : Objects.equals(entry.getValue(), theirs))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the hash code that {@link Map} prescribes. */
    public static int mapHash(IPersistentMap map) {
        int hash = 0;
        for (ISeq entries = map.seq(); entries != null; entries = entries.next()) {
            Map.Entry<?, ?> entry = asEntry(entries.first());
            hash += Objects.hashCode(entry.getKey()) ^ Objects.hashCode(entry.getValue());
        }
        return hash;
    }

    public static int mapHasheq(IPersistentMap map) {
        return Murmur3.hashUnordered(map);
    }

    /** Returns the hash of the vector of a key and a value with the given hashes. */
    static int entryHasheq(int keyHash, int valueHash) {
        return Murmur3.mixCollHash(31 * (31 + keyHash) + valueHash, 2);
    }

    static Map.Entry<?, ?> asEntry(@Nullable Object item) {
        return item instanceof MapEntry entry
                ? entry
                : (Map.Entry<?, ?>) Objects.requireNonNull(item, "nil is not a map entry");
    }

    static IPersistentVector checkPair(IPersistentVector pair) {
        if (pair.count() != 2) {
            throw new IllegalArgumentException(
                    "A vector added to a map must hold a key and a value, but its length is " + pair.count());
        }
        return pair;
    }

    /** Adds a map entry, a vector of a key and a value, or all of a collection of entries. */
    @Override
    @OutOfLine
    public IPersistentCollection cons(@Nullable Object item) {
        if (item instanceof PersistentArrayMap small) {
            return small.addTo(this);
        }
        if (item instanceof PersistentVector || (!(item instanceof Map.Entry) && item instanceof IPersistentVector)) {
            IPersistentVector pair = checkPair((IPersistentVector) item);
            return assoc(pair.nth(0), pair.nth(1));
        }
        return assocEntries(this, item);
    }

    /** Adds one map entry or all of a collection of entries. */
    static IPersistentMap assocEntries(IPersistentMap map, @Nullable Object source) {
        if (source instanceof Map.Entry<?, ?> entry) {
            return map.assoc(entry.getKey(), entry.getValue());
        }
        IPersistentMap result = map;
        for (ISeq entries = Values.seq(source); entries != null; entries = entries.next()) {
            Map.Entry<?, ?> entry = asEntry(entries.first());
            result = result.assoc(entry.getKey(), entry.getValue());
        }
        return result;
    }

    @Override
    public IPersistentMap assocEx(@Nullable Object key, @Nullable Object value) {
        if (containsKey(key)) {
            throw keyPresent(key);
        }
        return assoc(key, value);
    }

    static RuntimeException keyPresent(@Nullable Object key) {
        return new RuntimeException("Key already present: " + Describe.printed(key));
    }

    /** Reduces the entries in order. */
    @Nullable
    Object reduceItems(IFn f, @Nullable Object init) {
        return CollectionSupport.reduce(iterator(), f, init);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object key) {
        return valAt(key);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object key, @Nullable Object notFound) {
        return valAt(key, notFound);
    }

    @Override
    public boolean equiv(@Nullable Object other) {
        if (other instanceof APersistentMap map) {
            return sameEntries(this, map, true);
        }
        boolean isRecordLike = other instanceof IPersistentMap && !(other instanceof MapEquivalence);
        return !isRecordLike && other instanceof Map<?, ?> map && sameEntries(this, map, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return mapEquals(this, other);
    }

    @Override
    public int hashCode() {
        return mapHash(this);
    }

    @Override
    public int hasheq() {
        int hash = hasheq;
        if (hash == 0) {
            hash = computeHasheq();
            hasheq = hash;
        }
        return hash;
    }

    int computeHasheq() {
        return mapHasheq(this);
    }

    @Override
    public String toString() {
        return Describe.printed(this);
    }

    @Override
    public int size() {
        return count();
    }

    @Override
    public boolean isEmpty() {
        return count() == 0;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return valAt(key);
    }

    @Override
    public boolean containsValue(@Nullable Object value) {
        return values().contains(value);
    }

    @Override
    public Set<@Nullable Object> keySet() {
        return MapViews.keys(this);
    }

    @Override
    public Collection<@Nullable Object> values() {
        return MapViews.values(this);
    }

    @Override
    public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
        return MapViews.entries(this);
    }

    @Override
    public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
        throw CollectionSupport.immutable();
    }

    @Override
    public void putAll(Map<? extends @Nullable Object, ? extends @Nullable Object> entries) {
        throw CollectionSupport.immutable();
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
        throw CollectionSupport.immutable();
    }

    @Override
    public void clear() {
        throw CollectionSupport.immutable();
    }

    /** The keys of a seq of map entries. */
    public static final class KeySeq extends ASeq {
        private static final long serialVersionUID = 1L;

        private final ISeq entries;

        private KeySeq(@Nullable IPersistentMap meta, ISeq entries) {
            super(meta);
            this.entries = entries;
        }

        public static @Nullable KeySeq create(@Nullable ISeq entries) {
            return entries == null ? null : new KeySeq(null, entries);
        }

        public static @Nullable KeySeq createFromMap(@Nullable IPersistentMap map) {
            return map == null ? null : create(map.seq());
        }

        @Override
        public @Nullable Object first() {
            return entries instanceof EntrySeq own
                    ? own.key()
                    : asEntry(entries.first()).getKey();
        }

        @Override
        public @Nullable ISeq next() {
            return create(entries.next());
        }

        @Override
        public KeySeq withMeta(@Nullable IPersistentMap meta) {
            return new KeySeq(meta, entries);
        }
    }

    /** The values of a seq of map entries. */
    public static final class ValSeq extends ASeq {
        private static final long serialVersionUID = 1L;

        private final ISeq entries;

        private ValSeq(@Nullable IPersistentMap meta, ISeq entries) {
            super(meta);
            this.entries = entries;
        }

        public static @Nullable ValSeq create(@Nullable ISeq entries) {
            return entries == null ? null : new ValSeq(null, entries);
        }

        public static @Nullable ValSeq createFromMap(@Nullable IPersistentMap map) {
            return map == null ? null : create(map.seq());
        }

        @Override
        public @Nullable Object first() {
            return entries instanceof EntrySeq own
                    ? own.value()
                    : asEntry(entries.first()).getValue();
        }

        @Override
        public @Nullable ISeq next() {
            return create(entries.next());
        }

        @Override
        public ValSeq withMeta(@Nullable IPersistentMap meta) {
            return new ValSeq(meta, entries);
        }
    }
}
