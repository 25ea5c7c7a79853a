package cress.lang;

import cress.runtime.base.VectorTrie;
import cress.runtime.jit.OutOfLine;
import cress.runtime.serial.SerialFields;
import cress.runtime.values.Values;
import cress.runtime.values.VectorBuilder;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The standard vector: a {@link VectorTrie} followed by a tail of up to 32 items.
 *
 * <p>The tail array may be longer than the items in it, which lets {@code pop} share it instead of copying.
 */
public final class PersistentVector extends APersistentVector
        implements IObj, IEditableCollection, IReduce, IKVReduce, IDrop {
    private static final long serialVersionUID = 1L;
    private static final int WIDTH = VectorTrie.WIDTH;
    private static final int MASK = VectorTrie.MASK;

    public static final PersistentVector EMPTY = new PersistentVector(null, 0, VectorTrie.EMPTY, VectorTrie.EMPTY);

    private final int count;
    private final @Nullable Object[] root;
    private final @Nullable Object[] tail;
    private final @Nullable IPersistentMap meta;
    private transient int hashCode;

    PersistentVector(@Nullable IPersistentMap meta, int count, @Nullable Object[] root, @Nullable Object[] tail) {
        this.meta = meta;
        this.count = count;
        this.root = root;
        this.tail = tail;
    }

    /** Returns a vector of the items of an array, which the caller must not change afterwards. */
    public static PersistentVector adopt(@Nullable Object[] items) {
        return adopt(items, items.length);
    }

    static PersistentVector adopt(@Nullable Object[] items, int count) {
        if (count <= WIDTH) {
            return count == 0 ? EMPTY : new PersistentVector(null, count, VectorTrie.EMPTY, items);
        }
        int trieSize = VectorTrie.sizeFor(count);
        @Nullable Object[] tail = Arrays.copyOfRange(items, trieSize, count, Object[].class);
        return new PersistentVector(null, count, VectorTrie.of(items, trieSize), tail);
    }

    public static PersistentVector create(@Nullable Object... items) {
        return adopt(items.length <= WIDTH ? Arrays.copyOf(items, items.length, Object[].class) : items);
    }

    public static PersistentVector create(List<?> items) {
        return create((Iterable<?>) items);
    }

    public static PersistentVector create(Iterable<?> items) {
        Iterator<?> iterator = items.iterator();
        VectorBuilder builder = new VectorBuilder();
        while (iterator.hasNext()) {
            builder.add(iterator.next());
        }
        return builder.build();
    }

    public static PersistentVector create(@Nullable ISeq items) {
        VectorBuilder builder = new VectorBuilder();
        for (items = Values.seq(items); items != null; items = items.next()) {
            builder.add(items.first());
        }
        return builder.build();
    }

    public static PersistentVector create(IReduceInit items) {
        VectorBuilder builder = new VectorBuilder();
        items.reduce(builder, builder);
        return builder.build();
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

    /** Returns the array that holds the item at an index, at position {@code index & 31}. */
    public @Nullable Object[] arrayFor(int index) {
        if (index < 0 || index >= count) {
            throw CollectionSupport.outOfBounds(index, count);
        }
        return leafFor(index);
    }

    @Nullable
    Object[] trie() {
        return root;
    }

    private @Nullable Object[] leafFor(int index) {
        int trieSize = (count - 1) & ~MASK;
        return index >= trieSize ? tail : VectorTrie.leafFor(root, trieSize, index);
    }

    @Override
    public @Nullable Object nth(int index) {
        return arrayFor(index)[index & MASK];
    }

    @Override
    public @Nullable Object nth(int index, @Nullable Object notFound) {
        return index >= 0 && index < count ? leafFor(index)[index & MASK] : notFound;
    }

    @Override
    public @Nullable Object peek() {
        return count == 0 ? null : tail[(count - 1) & MASK];
    }

    @Override
    @OutOfLine
    public PersistentVector cons(@Nullable Object item) {
        int position = count & MASK;
        if (position == 0) {
            return consInNewTail(item);
        }
        @Nullable Object[] newTail = new Object[position + 1];
        System.arraycopy(tail, 0, newTail, 0, position);
        newTail[position] = item;
        return new PersistentVector(meta, count + 1, root, newTail);
    }

    private PersistentVector consInNewTail(@Nullable Object item) {
        @Nullable Object[] newRoot = count == 0 ? root : VectorTrie.pushLeaf(root, count - WIDTH, exactTail(), null);
        return new PersistentVector(meta, count + 1, newRoot, new Object[] {item});
    }

    /** An adopted array may have a narrower element type, which must not get into the trie. */
    private @Nullable Object[] exactTail() {
        return tail.getClass() == Object[].class ? tail : copyTail(tail.length);
    }

    private @Nullable Object[] copyTail(int length) {
        @Nullable Object[] copy = new Object[length];
        System.arraycopy(tail, 0, copy, 0, length);
        return copy;
    }

    @Override
    public PersistentVector assocN(int index, @Nullable Object item) {
        if (index < 0 || index >= count) {
            if (index == count) {
                return cons(item);
            }
            throw CollectionSupport.outOfBounds(index, count);
        }
        int trieSize = (count - 1) & ~MASK;
        if (index < trieSize) {
            return new PersistentVector(meta, count, VectorTrie.set(root, trieSize, index, item, null), tail);
        }
        @Nullable Object[] newTail = copyTail(count - trieSize);
        newTail[index & MASK] = item;
        return new PersistentVector(meta, count, root, newTail);
    }

    @Override
    public PersistentVector pop() {
        if (count > 1 && (count & MASK) != 1) {
            return new PersistentVector(meta, count - 1, root, tail);
        }
        return popTail();
    }

    private PersistentVector popTail() {
        if (count == 0) {
            throw CollectionSupport.emptyPop();
        }
        if (count == 1) {
            return empty();
        }
        return new PersistentVector(meta, count - 1, VectorTrie.popLeaf(root, count - 1), leafFor(count - 2));
    }

    @Override
    public PersistentVector empty() {
        return EMPTY.withMeta(meta);
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public PersistentVector withMeta(@Nullable IPersistentMap newMeta) {
        return newMeta == meta ? this : new PersistentVector(newMeta, count, root, tail);
    }

    @Override
    public TransientVector asTransient() {
        return new TransientVector(count, root, tail);
    }

    @Override
    public @Nullable ISeq seq() {
        return chunkedSeq();
    }

    public @Nullable IChunkedSeq chunkedSeq() {
        return count == 0 ? null : new ChunkedSeq(null, this, leafFor(0), 0);
    }

    @Override
    public @Nullable ChunkedSeq drop(int n) {
        int index = Math.max(n, 0);
        return index < count ? new ChunkedSeq(null, this, leafFor(index), index) : null;
    }

    @Override
    public @Nullable Object reduce(IFn f) {
        return count == 0 ? f.invoke() : reduceRange(f, nth(0), 1, count);
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        return reduceRange(f, init, 0, count);
    }

    @Override
    @Nullable
    Object reduceRange(IFn f, @Nullable Object init, int start, int end) {
        Object result = init;
        for (int index = start; index < end; index = (index | MASK) + 1) {
            @Nullable Object[] leaf = leafFor(index);
            int limit = Math.min(WIDTH, end - (index & ~MASK));
            for (int i = index & MASK; i < limit; i++) {
                result = f.invoke(result, leaf[i]);
                if (result instanceof Reduced done) {
                    return done.deref();
                }
            }
        }
        return result;
    }

    @Override
    public @Nullable Object kvreduce(IFn f, @Nullable Object init) {
        return reduceIndexed(f, init);
    }

    @Override
    public @Nullable Object[] toArray() {
        @Nullable Object[] items = new Object[count];
        for (int index = 0; index < count; index += WIDTH) {
            System.arraycopy(leafFor(index), 0, items, index, Math.min(WIDTH, count - index));
        }
        return items;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new LeafIterator();
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        int trieSize = VectorTrie.sizeFor(count);
        ObjectOutputStream.PutField fields = SerialFields.put(out, this, PersistentVector.class);
        fields.put("root", SerialForm.of(SerialForm.Kind.VECTOR_TRIE, toArray(), trieSize));
        fields.put("tail", SerialFields.portable(tail, 0, count - trieSize));
        out.writeFields();
    }

    private final class LeafIterator implements Iterator<@Nullable Object> {
        private @Nullable Object[] leaf = tail;
        private int index;

        @Override
        public boolean hasNext() {
            return index < count;
        }

        @Override
        public @Nullable Object next() {
            if (index >= count) {
                throw new NoSuchElementException();
            }
            if ((index & MASK) == 0) {
                leaf = leafFor(index);
            }
            return leaf[index++ & MASK];
        }
    }

    /** The items of a vector from an index on, with each leaf as a chunk. */
    public static final class ChunkedSeq extends ASeq implements IChunkedSeq, Counted, IReduce, IDrop {
        private static final long serialVersionUID = 1L;

        private final PersistentVector vector;
        private final transient @Nullable Object[] leaf;
        private final int index;

        private ChunkedSeq(@Nullable IPersistentMap meta, PersistentVector vector, @Nullable Object[] leaf, int index) {
            super(meta);
            this.vector = vector;
            this.leaf = leaf;
            this.index = index;
        }

        /** Starts {@code offset} items into the chunk that begins at {@code chunkStart}. */
        public ChunkedSeq(PersistentVector vector, int chunkStart, int offset) {
            this(null, vector, vector.leafFor(chunkStart + offset), chunkStart + offset);
        }

        /** This and {@link #offset} stand for the fields of these names in Clojure. */
        public PersistentVector vec() {
            return vector;
        }

        public int offset() {
            return index & MASK;
        }

        @Override
        public @Nullable Object first() {
            return leaf[index & MASK];
        }

        @Override
        public @Nullable ISeq next() {
            int next = index + 1;
            if (next >= vector.count) {
                return null;
            }
            return new ChunkedSeq(null, vector, (next & MASK) == 0 ? vector.leafFor(next) : leaf, next);
        }

        @Override
        public IChunk chunkedFirst() {
            return new ArrayChunk(leaf, index & MASK, Math.min(WIDTH, vector.count - (index & ~MASK)));
        }

        @Override
        public @Nullable ISeq chunkedNext() {
            return vector.drop((index | MASK) + 1);
        }

        @Override
        public ISeq chunkedMore() {
            ISeq next = chunkedNext();
            return next == null ? PersistentList.EMPTY : next;
        }

        @Override
        public int count() {
            return vector.count - index;
        }

        @Override
        public @Nullable Sequential drop(int n) {
            return n < count() ? vector.drop(index + Math.max(n, 0)) : null;
        }

        @Override
        public @Nullable Object reduce(IFn f) {
            return vector.reduceRange(f, first(), index + 1, vector.count);
        }

        @Override
        public @Nullable Object reduce(IFn f, @Nullable Object init) {
            return vector.reduceRange(f, init, index, vector.count);
        }

        @Override
        public ChunkedSeq withMeta(@Nullable IPersistentMap meta) {
            return new ChunkedSeq(meta, vector, leaf, index);
        }

        private Object readResolve() {
            return new ChunkedSeq(meta(), vector, vector.leafFor(index), index);
        }
    }

    /** A vector that is changed in place. Its tail starts small and grows, so that short vectors stay cheap. */
    public static final class TransientVector extends AFn implements ITransientVector, ITransientAssociative2 {
        private static final int FIRST_TAIL_CAPACITY = 4;

        private int count;
        private @Nullable Object[] root;
        private @Nullable Object[] tail;
        private @Nullable Object owner;
        private boolean spent;

        private TransientVector(int count, @Nullable Object[] root, @Nullable Object[] sharedTail) {
            int tailCount = count - VectorTrie.sizeFor(count);
            this.count = count;
            this.root = root;
            this.tail = new Object[Math.min(WIDTH, tailCount + FIRST_TAIL_CAPACITY)];
            System.arraycopy(sharedTail, 0, tail, 0, tailCount);
        }

        private void checkUsable() {
            if (spent) {
                throw CollectionSupport.spentTransient();
            }
        }

        private Object owner() {
            if (owner == null) {
                owner = new Object();
            }
            return owner;
        }

        @Override
        public int count() {
            checkUsable();
            return count;
        }

        @Override
        public TransientVector conj(@Nullable Object item) {
            checkUsable();
            int position = count & MASK;
            if (position == 0 ? count > 0 : position == tail.length) {
                makeRoom();
            }
            tail[position] = item;
            count++;
            return this;
        }

        private void makeRoom() {
            if ((count & MASK) == 0) {
                root = VectorTrie.pushLeaf(root, count - WIDTH, tail, owner());
                tail = new Object[WIDTH];
            } else {
                tail = Arrays.copyOf(tail, Math.min(WIDTH, tail.length * 3));
            }
        }

        @Override
        public TransientVector assocN(int index, @Nullable Object item) {
            if (index == count()) {
                return conj(item);
            }
            if (index < 0 || index > count) {
                throw CollectionSupport.outOfBounds(index, count);
            }
            int trieSize = VectorTrie.sizeFor(count);
            if (index < trieSize) {
                root = VectorTrie.set(root, trieSize, index, item, owner());
            } else {
                tail[index & MASK] = item;
            }
            return this;
        }

        @Override
        public TransientVector assoc(@Nullable Object key, @Nullable Object item) {
            return assocN(toIndex(key), item);
        }

        @Override
        public TransientVector pop() {
            if (count() == 0) {
                throw CollectionSupport.emptyPop();
            }
            count--;
            tail[count & MASK] = null;
            if (count > 0 && (count & MASK) == 0) {
                tail = Arrays.copyOf(VectorTrie.leafFor(root, count, count - 1), WIDTH);
                root = VectorTrie.popLeaf(root, count);
            }
            return this;
        }

        @Override
        public PersistentVector persistent() {
            checkUsable();
            spent = true;
            return count == 0 ? EMPTY : new PersistentVector(null, count, root, tail);
        }

        @Override
        public @Nullable Object nth(int index) {
            if (index >= count() || index < 0) {
                throw CollectionSupport.outOfBounds(index, count);
            }
            int trieSize = VectorTrie.sizeFor(count);
            return (index >= trieSize ? tail : VectorTrie.leafFor(root, trieSize, index))[index & MASK];
        }

        @Override
        public @Nullable Object nth(int index, @Nullable Object notFound) {
            return index < count() && index >= 0 ? nth(index) : notFound;
        }

        @Override
        public @Nullable Object valAt(@Nullable Object key) {
            return valAt(key, null);
        }

        @Override
        public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
            checkUsable();
            return isIndex(key) ? nth(toIndex(key), notFound) : notFound;
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return valAt(key, PersistentHashMap.ABSENT) != PersistentHashMap.ABSENT;
        }

        @Override
        public @Nullable IMapEntry entryAt(@Nullable Object key) {
            return containsKey(key) ? new MapEntry(key, valAt(key)) : null;
        }

        @Override
        public @Nullable Object invoke(@Nullable Object key) {
            return nth(toIndex(key));
        }
    }
}
