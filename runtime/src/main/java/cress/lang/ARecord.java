package cress.lang;

import cress.runtime.values.Values;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The behaviour of every {@code defrecord} class, over three methods that the compiler generates. Internal. */
public abstract class ARecord
        implements IRecord,
                IPersistentMap,
                IHashEq,
                IObj,
                ILookup,
                IKeywordLookup,
                Map<@Nullable Object, @Nullable Object>,
                Serializable {
    private static final long serialVersionUID = 1L;

    public final @Nullable IPersistentMap __meta;

    /** The entries beyond the declared fields, or null if there are none. */
    public final @Nullable IPersistentMap __extmap;

    private transient int hasheq;

    protected ARecord(@Nullable IPersistentMap meta, @Nullable IPersistentMap extmap) {
        this.__meta = meta;
        this.__extmap = extmap;
    }

    /** Returns the keys of the declared fields, in order. */
    protected abstract Keyword[] recordKeys();

    protected abstract @Nullable Object recordField(int index);

    /** Returns a copy with new metadata and extra entries, and a new value for one field unless the index is -1. */
    protected abstract ARecord recordWith(
            int index, @Nullable Object value, @Nullable IPersistentMap meta, @Nullable IPersistentMap extmap);

    protected final @Nullable Object extensionAt(@Nullable Object key, @Nullable Object notFound) {
        return __extmap == null ? notFound : __extmap.valAt(key, notFound);
    }

    private int fieldIndex(@Nullable Object key) {
        Keyword[] keys = recordKeys();
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] == key) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
        int index = fieldIndex(key);
        return index < 0 ? extensionAt(key, notFound) : recordField(index);
    }

    @Override
    public @Nullable ILookupThunk getLookupThunk(Keyword key) {
        int index = fieldIndex(key);
        return index < 0 ? null : new FieldThunk(getClass(), index);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return valAt(key, PersistentHashMap.ABSENT) != PersistentHashMap.ABSENT;
    }

    @Override
    public @Nullable IMapEntry entryAt(@Nullable Object key) {
        Object value = valAt(key, PersistentHashMap.ABSENT);
        return value == PersistentHashMap.ABSENT ? null : new MapEntry(key, value);
    }

    @Override
    public int count() {
        return recordKeys().length + (__extmap == null ? 0 : __extmap.count());
    }

    @Override
    public IPersistentMap assoc(@Nullable Object key, @Nullable Object value) {
        int index = fieldIndex(key);
        if (index >= 0) {
            return recordWith(index, value, __meta, __extmap);
        }
        IPersistentMap extension = __extmap == null ? PersistentArrayMap.EMPTY : __extmap;
        return recordWith(-1, null, __meta, extension.assoc(key, value));
    }

    @Override
    public IPersistentMap assocEx(@Nullable Object key, @Nullable Object value) {
        if (containsKey(key)) {
            throw APersistentMap.keyPresent(key);
        }
        return assoc(key, value);
    }

    @Override
    public IPersistentCollection cons(@Nullable Object item) {
        if (!(item instanceof Map.Entry) && item instanceof IPersistentVector pair) {
            return assoc(pair.nth(0), pair.nth(1));
        }
        return APersistentMap.assocEntries(this, item);
    }

    /** Without one of its declared fields a record becomes a plain map. */
    @Override
    public IPersistentMap without(@Nullable Object key) {
        if (fieldIndex(key) >= 0) {
            return APersistentMap.assocEntries(PersistentArrayMap.EMPTY.withMeta(__meta), this)
                    .without(key);
        }
        IPersistentMap extension = __extmap == null ? null : __extmap.without(key);
        return recordWith(-1, null, __meta, extension == null || extension.count() == 0 ? null : extension);
    }

    @Override
    public IPersistentCollection empty() {
        throw new UnsupportedOperationException(
                "Can't create empty: " + getClass().getName());
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return __meta;
    }

    @Override
    public IObj withMeta(@Nullable IPersistentMap meta) {
        return recordWith(-1, null, meta, __extmap);
    }

    @Override
    public @Nullable ISeq seq() {
        Keyword[] keys = recordKeys();
        ISeq entries = Values.seq(__extmap);
        for (int i = keys.length - 1; i >= 0; i--) {
            entries = new Cons(new MapEntry(keys[i], recordField(i)), entries);
        }
        return entries;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new SeqIterator(seq());
    }

    @Override
    public boolean equiv(@Nullable Object other) {
        if (!(other instanceof ARecord that) || that.getClass() != getClass()) {
            return false;
        }
        if (that == this) {
            return true;
        }
        for (int i = 0, fields = recordKeys().length; i < fields; i++) {
            if (!Util.equiv(recordField(i), that.recordField(i))) {
                return false;
            }
        }
        return Util.equiv(__extmap, that.__extmap);
    }

    @Override
    public int hasheq() {
        int hash = hasheq;
        if (hash == 0) {
            hash = TypeHashes.INSTANCE.get(getClass()) ^ entriesHasheq();
            hasheq = hash;
        }
        return hash;
    }

    private int entriesHasheq() {
        Keyword[] keys = recordKeys();
        int sum = 0;
        for (int i = 0; i < keys.length; i++) {
            sum += APersistentMap.entryHasheq(keys[i].hasheq(), Util.hasheq(recordField(i)));
        }
        for (ISeq entries = Values.seq(__extmap); entries != null; entries = entries.next()) {
            sum += Util.hasheq(entries.first());
        }
        return Murmur3.mixCollHash(sum, count());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return APersistentMap.mapEquals(this, other);
    }

    @Override
    public int hashCode() {
        return APersistentMap.mapHash(this);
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
        return PersistentHashSet.create(Values.keys(this));
    }

    @Override
    public Collection<@Nullable Object> values() {
        APersistentMap.ValSeq values = APersistentMap.ValSeq.createFromMap(this);
        return values == null ? PersistentVector.EMPTY : values;
    }

    @Override
    @SuppressWarnings("unchecked") // The set holds this record's entries.
    public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
        return (Set<Map.Entry<@Nullable Object, @Nullable Object>>) (Set<?>) PersistentHashSet.create(seq());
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

    /** The hash of each record class's name as a symbol, which sets records apart from equal maps. */
    private static final class TypeHashes extends ClassValue<Integer> {
        static final TypeHashes INSTANCE = new TypeHashes();

        @Override
        protected Integer computeValue(Class<?> type) {
            return Symbol.intern(type.getName()).hasheq();
        }
    }

    private static final class FieldThunk implements ILookupThunk {
        private final Class<?> type;
        private final int index;

        FieldThunk(Class<?> type, int index) {
            this.type = type;
            this.index = index;
        }

        @Override
        public @Nullable Object get(@Nullable Object target) {
            return target instanceof ARecord owner && owner.getClass() == type ? owner.recordField(index) : this;
        }
    }
}
