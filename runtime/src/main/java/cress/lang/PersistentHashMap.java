package cress.lang;

import cress.runtime.jit.OutOfLine;
import cress.runtime.serial.SerialFields;
import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Seqs;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The standard map of any size, kept in a {@link HashTrie}. */
public final class PersistentHashMap extends APersistentMap
        implements IObj, IEditableCollection, IMapIterable, IKVReduce {
    private static final long serialVersionUID = 1L;

    /** A default for lookups that no collection holds. */
    static final Object ABSENT = new Object();

    public static final PersistentHashMap EMPTY = new PersistentHashMap(null, 0, null);

    private final int count;
    private final @Nullable Object root;
    private final @Nullable IPersistentMap meta;
    private transient int hashCode;

    private PersistentHashMap(@Nullable IPersistentMap meta, int count, @Nullable Object root) {
        this.meta = meta;
        this.count = count;
        this.root = root;
    }

    public static IPersistentMap create(Map<?, ?> source) {
        TransientHashMap map = EMPTY.asTransient();
        for (Map.Entry<?, ?> entry : source.entrySet()) {
            map.assoc(entry.getKey(), entry.getValue());
        }
        return map.persistent();
    }

    public static PersistentHashMap create(@Nullable Object... keysAndValues) {
        return transientOf(keysAndValues, keysAndValues.length).persistent();
    }

    public static PersistentHashMap create(@Nullable IPersistentMap meta, @Nullable Object... keysAndValues) {
        return transientOf(keysAndValues, keysAndValues.length).persistent(meta);
    }

    public static PersistentHashMap create(@Nullable ISeq keysAndValues) {
        return create(ObjectArrays.from(keysAndValues));
    }

    /** Makes a map of alternating keys and values, and throws if a key repeats. */
    public static PersistentHashMap createWithCheck(@Nullable Object... keysAndValues) {
        PersistentHashMap map = create(keysAndValues);
        if (2 * map.count < keysAndValues.length) {
            // A key repeats: an array map of the same items finds and reports it.
            PersistentArrayMap.createWithCheck(keysAndValues);
            throw new IllegalArgumentException("Duplicate key in a map");
        }
        return map;
    }

    public static PersistentHashMap createWithCheck(@Nullable ISeq keysAndValues) {
        return createWithCheck(ObjectArrays.from(keysAndValues));
    }

    static TransientHashMap transientOf(@Nullable Object[] keysAndValues, int length) {
        if (length % 2 != 0) {
            throw CollectionSupport.missingValue(keysAndValues[length - 1]);
        }
        TransientHashMap map =
                new TransientHashMap(0, length > PersistentArrayMap.MAX_LENGTH / 2 ? HashTrie.EMPTY_BRANCH : null);
        for (int i = 0; i < length; i += 2) {
            map.assoc(keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return super.equals(other);
    }

    @Override
    public int hashCode() {
        int hash = hashCode;
        if (hash == 0) {
            hash = super.hashCode();
            hashCode = hash;
        }
        return hash;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    @OutOfLine
    public @Nullable Object valAt(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    @OutOfLine
    public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
        HashTrie.Entry entry = HashTrie.find(root, key);
        return entry == null ? notFound : entry.value;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return HashTrie.find(root, key) != null;
    }

    @Override
    public @Nullable IMapEntry entryAt(@Nullable Object key) {
        HashTrie.Entry entry = HashTrie.find(root, key);
        return entry == null ? null : new MapEntry(entry.key, entry.value);
    }

    @Override
    @OutOfLine
    public IPersistentMap assoc(@Nullable Object key, @Nullable Object value) {
        int rank = HashTrie.rankOf(key);
        HashTrie.Entry chain = HashTrie.chainFor(root, rank);
        HashTrie.Entry old = HashTrie.findInChain(chain, rank, key);
        if (old == null) {
            return new PersistentHashMap(meta, count + 1, HashTrie.insert(root, chain, rank, key, value, null));
        }
        if (old.value == value) {
            return this;
        }
        return new PersistentHashMap(meta, count, HashTrie.replace(root, chain, old, value, null));
    }

    @Override
    @OutOfLine
    public IPersistentMap without(@Nullable Object key) {
        HashTrie.Entry old = HashTrie.find(root, key);
        return old == null ? this : new PersistentHashMap(meta, count - 1, HashTrie.remove(root, old, null));
    }

    @Override
    public IPersistentCollection empty() {
        return EMPTY.withMeta(meta);
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public PersistentHashMap withMeta(@Nullable IPersistentMap newMeta) {
        return newMeta == meta ? this : new PersistentHashMap(newMeta, count, root);
    }

    @Override
    public TransientHashMap asTransient() {
        return new TransientHashMap(count, root);
    }

    @Override
    public @Nullable ISeq seq() {
        return HashTrie.Seq.from(root, HashTrie.first(root));
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new HashTrie.Cursor(root, HashTrie.Part.ENTRY);
    }

    @Override
    public Iterator<@Nullable Object> keyIterator() {
        return new HashTrie.Cursor(root, HashTrie.Part.KEY);
    }

    @Override
    public Iterator<@Nullable Object> valIterator() {
        return MapViews.valueIterator(this);
    }

    @Override
    @Nullable
    Object reduceItems(IFn f, @Nullable Object init) {
        return Seqs.unreduced(HashTrie.reduce(root, HashTrie.Part.ENTRY, f, init));
    }

    @Override
    public @Nullable Object kvreduce(IFn f, @Nullable Object init) {
        return Seqs.unreduced(HashTrie.reduce(root, HashTrie.Part.KEY_AND_VALUE, f, init));
    }

    /**
     * Reduces groups of about {@code n} entries in parallel, and combines the results. The last four functions are those
     * of a fork-join pool: to run a function in it, to make a task of one, to fork a task and to join it.
     */
    public @Nullable Object fold(long n, IFn combine, IFn reduce, IFn runInPool, IFn makeTask, IFn fork, IFn join) {
        return runInPool.invoke(new MapFold(this, n, combine, reduce, makeTask, fork, join));
    }

    /** Returns this map with {@code f} applied to each value. */
    PersistentHashMap mapValues(IFn f) {
        return new PersistentHashMap(meta, count, HashTrie.mapValues(root, f));
    }

    @Nullable
    Object root() {
        return root;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        @Nullable Object[] keysAndValues = new Object[2 * count];
        int length = 0;
        for (HashTrie.Entry entry = HashTrie.first(root); entry != null; entry = HashTrie.after(root, entry)) {
            keysAndValues[length++] = entry.key;
            keysAndValues[length++] = entry.value;
        }
        SerialFields.write(
                out,
                this,
                PersistentHashMap.class,
                "root",
                SerialForm.of(SerialForm.Kind.MAP_TRIE, keysAndValues, length));
    }

    /** A hash map that is changed in place. */
    public static final class TransientHashMap extends ATransientMap {
        private int count;
        private @Nullable Object root;
        private @Nullable Object owner = new Object();

        private TransientHashMap(int count, @Nullable Object root) {
            this.count = count;
            this.root = root;
        }

        @Override
        void checkUsable() {
            if (owner == null) {
                throw CollectionSupport.spentTransient();
            }
        }

        @Override
        public int count() {
            checkUsable();
            return count;
        }

        @Override
        public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
            checkUsable();
            HashTrie.Entry entry = HashTrie.find(root, key);
            return entry == null ? notFound : entry.value;
        }

        @Override
        @OutOfLine
        public TransientHashMap assoc(@Nullable Object key, @Nullable Object value) {
            checkUsable();
            int rank = HashTrie.rankOf(key);
            HashTrie.Entry chain = HashTrie.chainFor(root, rank);
            HashTrie.Entry old = HashTrie.findInChain(chain, rank, key);
            if (old == null) {
                root = HashTrie.insert(root, chain, rank, key, value, owner);
                count++;
            } else if (old.value != value) {
                root = HashTrie.replace(root, chain, old, value, owner);
            }
            return this;
        }

        @Override
        public TransientHashMap without(@Nullable Object key) {
            checkUsable();
            HashTrie.Entry old = HashTrie.find(root, key);
            if (old != null) {
                root = HashTrie.remove(root, old, owner);
                count--;
            }
            return this;
        }

        @Override
        public PersistentHashMap persistent() {
            return persistent(null);
        }

        PersistentHashMap persistent(@Nullable IPersistentMap meta) {
            checkUsable();
            owner = null;
            return new PersistentHashMap(meta, count, root);
        }
    }
}
