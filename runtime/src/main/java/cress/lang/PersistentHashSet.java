package cress.lang;

import cress.runtime.serial.SerialFields;
import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Seqs;
import cress.runtime.values.Values;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The standard set: the keys of a {@link HashTrie}. */
public final class PersistentHashSet extends APersistentSet implements IObj, IEditableCollection {
    private static final long serialVersionUID = 1L;

    public static final PersistentHashSet EMPTY = new PersistentHashSet(null, 0, null);

    private final int count;
    private final @Nullable Object root;
    private final @Nullable IPersistentMap meta;

    private PersistentHashSet(@Nullable IPersistentMap meta, int count, @Nullable Object root) {
        this.meta = meta;
        this.count = count;
        this.root = root;
    }

    public static PersistentHashSet create(@Nullable Object... items) {
        TransientHashSet set = EMPTY.asTransient();
        for (Object item : items) {
            set.conj(item);
        }
        return set.persistent();
    }

    public static PersistentHashSet create(List<?> items) {
        return create(items.toArray());
    }

    public static PersistentHashSet create(@Nullable ISeq items) {
        TransientHashSet set = EMPTY.asTransient();
        for (items = Values.seq(items); items != null; items = items.next()) {
            set.conj(items.first());
        }
        return set.persistent();
    }

    /** Makes a set of the items, and throws if one repeats. */
    public static PersistentHashSet createWithCheck(@Nullable Object... items) {
        if (items.length == 0) {
            return EMPTY;
        }
        TransientHashSet set = EMPTY.asTransient();
        for (int i = 0; i < items.length; i++) {
            if (set.conj(items[i]).count() == i) {
                throw CollectionSupport.duplicateKey(items[i]);
            }
        }
        return set.persistent();
    }

    public static PersistentHashSet createWithCheck(List<?> items) {
        return createWithCheck(items.toArray());
    }

    public static PersistentHashSet createWithCheck(@Nullable ISeq items) {
        return createWithCheck(ObjectArrays.from(items));
    }

    /** Returns the root of a trie that holds the item, or {@code ABSENT} if it was there already. */
    private static @Nullable Object rootWith(@Nullable Object root, @Nullable Object item, @Nullable Object owner) {
        int rank = HashTrie.rankOf(item);
        HashTrie.Entry chain = HashTrie.chainFor(root, rank);
        if (HashTrie.findInChain(chain, rank, item) != null) {
            return PersistentHashMap.ABSENT;
        }
        return HashTrie.insert(root, chain, rank, item, null, owner);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return HashTrie.find(root, item) != null;
    }

    @Override
    public @Nullable Object get(@Nullable Object item) {
        HashTrie.Entry entry = HashTrie.find(root, item);
        return entry == null ? null : entry.key;
    }

    @Override
    public IPersistentSet cons(@Nullable Object item) {
        Object newRoot = rootWith(root, item, null);
        return newRoot == PersistentHashMap.ABSENT ? this : new PersistentHashSet(meta, count + 1, newRoot);
    }

    @Override
    public IPersistentSet disjoin(@Nullable Object item) {
        HashTrie.Entry old = HashTrie.find(root, item);
        return old == null ? this : new PersistentHashSet(meta, count - 1, HashTrie.remove(root, old, null));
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
    public PersistentHashSet withMeta(@Nullable IPersistentMap newMeta) {
        return newMeta == meta ? this : new PersistentHashSet(newMeta, count, root);
    }

    @Override
    public TransientHashSet asTransient() {
        return new TransientHashSet(count, root);
    }

    @Override
    public @Nullable ISeq seq() {
        return APersistentMap.KeySeq.create(HashTrie.Seq.from(root, HashTrie.first(root)));
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new HashTrie.Cursor(root, HashTrie.Part.KEY);
    }

    @Override
    @Nullable
    Object reduceItems(IFn f, @Nullable Object init) {
        return Seqs.unreduced(HashTrie.reduce(root, HashTrie.Part.KEY, f, init));
    }

    @Nullable
    Object root() {
        return root;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(
                out, this, PersistentHashSet.class, "root", SerialForm.of(SerialForm.Kind.SET_TRIE, toArray(), count));
    }

    /** A hash set that is changed in place. */
    public static final class TransientHashSet extends AFn implements ITransientSet {
        private int count;
        private @Nullable Object root;
        private @Nullable Object owner = new Object();

        private TransientHashSet(int count, @Nullable Object root) {
            this.count = count;
            this.root = root;
        }

        private @Nullable Object usableRoot() {
            if (owner == null) {
                throw CollectionSupport.spentTransient();
            }
            return root;
        }

        @Override
        public int count() {
            usableRoot();
            return count;
        }

        @Override
        public boolean contains(@Nullable Object item) {
            return HashTrie.find(usableRoot(), item) != null;
        }

        @Override
        public @Nullable Object get(@Nullable Object item) {
            return invoke(item, null);
        }

        @Override
        public @Nullable Object invoke(@Nullable Object item) {
            return invoke(item, null);
        }

        @Override
        public @Nullable Object invoke(@Nullable Object item, @Nullable Object notFound) {
            HashTrie.Entry entry = HashTrie.find(usableRoot(), item);
            return entry == null ? notFound : entry.key;
        }

        @Override
        public TransientHashSet conj(@Nullable Object item) {
            Object newRoot = rootWith(usableRoot(), item, owner);
            if (newRoot != PersistentHashMap.ABSENT) {
                root = newRoot;
                count++;
            }
            return this;
        }

        @Override
        public TransientHashSet disjoin(@Nullable Object item) {
            HashTrie.Entry old = HashTrie.find(usableRoot(), item);
            if (old != null) {
                root = HashTrie.remove(root, old, owner);
                count--;
            }
            return this;
        }

        @Override
        public PersistentHashSet persistent() {
            PersistentHashSet result = new PersistentHashSet(null, count, usableRoot());
            owner = null;
            return result;
        }
    }
}
