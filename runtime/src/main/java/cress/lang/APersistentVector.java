package cress.lang;

import cress.runtime.base.Describe;
import cress.runtime.values.Values;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The behaviour of a vector that follows from {@code count}, {@code nth} and {@code assocN}. */
public abstract class APersistentVector extends CallableCollection
        implements IPersistentVector, List<@Nullable Object>, RandomAccess, Comparable<Object>, Serializable, IHashEq {
    private static final long serialVersionUID = 1L;

    private transient int hasheq;

    public APersistentVector() {}

    /** Tells whether a key is of a type that can index a vector. */
    static boolean isIndex(@Nullable Object key) {
        return key instanceof Long || key instanceof Integer || key instanceof BigInt || key instanceof BigInteger;
    }

    static int toIndex(@Nullable Object key) {
        if (key instanceof Long index) {
            return index.intValue();
        }
        if (key != null && isIndex(key)) {
            return ((Number) key).intValue();
        }
        throw new IllegalArgumentException("Key must be integer to index a vector, but got " + Describe.printed(key));
    }

    @Override
    public int length() {
        return count();
    }

    @Override
    public @Nullable Object nth(int index, @Nullable Object notFound) {
        return index >= 0 && index < count() ? nth(index) : notFound;
    }

    @Override
    public @Nullable Object peek() {
        return nth(count() - 1, null);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object key) {
        return nth(toIndex(key));
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
        return isIndex(key) ? nth(toIndex(key), notFound) : notFound;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return isIndex(key) && toIndex(key) >= 0 && toIndex(key) < count();
    }

    @Override
    public @Nullable IMapEntry entryAt(@Nullable Object key) {
        return containsKey(key) ? new MapEntry(key, nth(toIndex(key))) : null;
    }

    @Override
    public IPersistentVector assoc(@Nullable Object key, @Nullable Object value) {
        return assocN(toIndex(key), value);
    }

    @Override
    public @Nullable ISeq seq() {
        return count() == 0 ? null : new Seq(this, 0);
    }

    @Override
    public @Nullable ISeq rseq() {
        return count() == 0 ? null : new RSeq(this, count() - 1);
    }

    @Override
    public boolean equiv(@Nullable Object other) {
        if (!(other instanceof APersistentVector vector)) {
            return hasItemsOf(other, true);
        }
        int count = count();
        if (count != vector.count()) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if (!Util.equiv(nth(i), vector.nth(i))) {
                return false;
            }
        }
        return true;
    }

    /** A library's vector is read by index, since its seq may not be nil when it is empty. */
    private boolean hasItemsOf(@Nullable Object other, boolean byEquiv) {
        if (other instanceof Obj || !(other instanceof IPersistentVector vector)) {
            return CollectionSupport.sameItems(iterator(), other, byEquiv);
        }
        int count = count();
        boolean same = count == vector.count();
        for (int i = 0; same && i < count; i++) {
            same = byEquiv ? Util.equiv(nth(i), vector.nth(i)) : Objects.equals(nth(i), vector.nth(i));
        }
        return same;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || hasItemsOf(other, false);
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = 0, count = count(); i < count; i++) {
            hash = 31 * hash + Objects.hashCode(nth(i));
        }
        return hash;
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

    private int computeHasheq() {
        int count = count();
        int hash = 1;
        for (int i = 0; i < count; i++) {
            hash = 31 * hash + Util.hasheq(nth(i));
        }
        return Murmur3.mixCollHash(hash, count);
    }

    /** Orders shorter vectors first, and vectors of one length by their first differing item. */
    @Override
    public int compareTo(Object other) {
        IPersistentVector vector = other instanceof PersistentVector common ? common : (IPersistentVector) other;
        int count = count();
        int order = Integer.compare(count, vector.count());
        for (int i = 0; order == 0 && i < count; i++) {
            order = Util.compare(nth(i), vector.nth(i));
        }
        return order;
    }

    @Override
    public String toString() {
        return Describe.printed(this);
    }

    /** Reduces the items from index {@code start} up to {@code end}. */
    @Nullable
    Object reduceRange(IFn f, @Nullable Object init, int start, int end) {
        Object result = init;
        for (int i = start; i < end; i++) {
            result = f.invoke(result, nth(i));
            if (result instanceof Reduced done) {
                return done.deref();
            }
        }
        return result;
    }

    @Nullable
    Object reduceIndexed(IFn f, @Nullable Object init) {
        Object result = init;
        for (int i = 0, count = count(); i < count; i++) {
            result = f.invoke(result, (Object) i, nth(i));
            if (result instanceof Reduced done) {
                return done.deref();
            }
        }
        return result;
    }

    @Override
    public @Nullable Object get(int index) {
        return nth(index);
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return indexOf(item) >= 0;
    }

    @Override
    public int indexOf(@Nullable Object item) {
        for (int i = 0, count = count(); i < count; i++) {
            if (Util.equiv(nth(i), item)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int lastIndexOf(@Nullable Object item) {
        int index = count() - 1;
        while (index >= 0 && !Util.equiv(nth(index), item)) {
            index--;
        }
        return index;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<@Nullable Object> listIterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<@Nullable Object> listIterator(int index) {
        return new VectorIterator(this, index);
    }

    @Override
    public List<@Nullable Object> subList(int start, int end) {
        return (APersistentVector) Values.subvec(this, start, end);
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object item) {
        throw CollectionSupport.immutable();
    }

    @Override
    public void add(int index, @Nullable Object item) {
        throw CollectionSupport.immutable();
    }

    @Override
    public boolean addAll(int index, Collection<? extends @Nullable Object> items) {
        throw CollectionSupport.immutable();
    }

    @Override
    public @Nullable Object remove(int index) {
        throw CollectionSupport.immutable();
    }

    /** The items of a vector from an index on. */
    public static final class Seq extends ASeq implements IndexedSeq, IReduce {
        private static final long serialVersionUID = 1L;

        private final IPersistentVector vector;
        private final int index;

        public Seq(IPersistentVector vector, int index) {
            this(null, vector, index);
        }

        private Seq(@Nullable IPersistentMap meta, IPersistentVector vector, int index) {
            super(meta);
            this.vector = vector;
            this.index = index;
        }

        @Override
        public @Nullable Object first() {
            return vector.nth(index);
        }

        @Override
        public @Nullable ISeq next() {
            return index + 1 < vector.count() ? new Seq(vector, index + 1) : null;
        }

        @Override
        public int index() {
            return index;
        }

        @Override
        public int count() {
            return vector.count() - index;
        }

        @Override
        public Seq withMeta(@Nullable IPersistentMap meta) {
            return new Seq(meta, vector, index);
        }

        @Override
        public @Nullable Object reduce(IFn f) {
            return CollectionSupport.reduce(new VectorIterator(vector, index + 1), f, first());
        }

        @Override
        public @Nullable Object reduce(IFn f, @Nullable Object init) {
            return CollectionSupport.reduce(new VectorIterator(vector, index), f, init);
        }
    }

    /** The items of a vector from an index back to the first. */
    public static final class RSeq extends ASeq implements IndexedSeq {
        private static final long serialVersionUID = 1L;

        private final IPersistentVector vector;
        private final int index;

        public RSeq(IPersistentVector vector, int index) {
            this(null, vector, index);
        }

        private RSeq(@Nullable IPersistentMap meta, IPersistentVector vector, int index) {
            super(meta);
            this.vector = vector;
            this.index = index;
        }

        @Override
        public @Nullable Object first() {
            return vector.nth(index);
        }

        @Override
        public @Nullable ISeq next() {
            return index > 0 ? new RSeq(vector, index - 1) : null;
        }

        @Override
        public int index() {
            return index;
        }

        @Override
        public int count() {
            return index + 1;
        }

        @Override
        public RSeq withMeta(@Nullable IPersistentMap meta) {
            return new RSeq(meta, vector, index);
        }
    }

    /** A window onto another vector, which is never itself a window. */
    public static final class SubVector extends APersistentVector implements IObj, IKVReduce, IReduceInit {
        private static final long serialVersionUID = 1L;

        public final IPersistentVector v;
        public final int start;
        public final int end;
        private final @Nullable IPersistentMap meta;

        public SubVector(@Nullable IPersistentMap meta, IPersistentVector vector, int start, int end) {
            int offset = vector instanceof SubVector window ? window.start : 0;
            this.v = vector instanceof SubVector window ? window.v : vector;
            this.start = offset + start;
            this.end = offset + end;
            this.meta = meta;
        }

        @Override
        public int count() {
            return end - start;
        }

        @Override
        public @Nullable Object nth(int index) {
            if (index < 0 || index >= count()) {
                throw CollectionSupport.outOfBounds(index, count());
            }
            return v.nth(start + index);
        }

        @Override
        public IPersistentVector assocN(int index, @Nullable Object item) {
            if (index < 0 || index > count()) {
                throw CollectionSupport.outOfBounds(index, count());
            }
            return new SubVector(meta, v.assocN(start + index, item), start, index == count() ? end + 1 : end);
        }

        @Override
        public IPersistentVector cons(@Nullable Object item) {
            return assocN(count(), item);
        }

        @Override
        public IPersistentStack pop() {
            return count() == 1 ? PersistentVector.EMPTY : new SubVector(meta, v, start, end - 1);
        }

        @Override
        public IPersistentCollection empty() {
            return PersistentVector.EMPTY.withMeta(meta);
        }

        @Override
        public @Nullable IPersistentMap meta() {
            return meta;
        }

        @Override
        public SubVector withMeta(@Nullable IPersistentMap newMeta) {
            return newMeta == meta ? this : new SubVector(newMeta, v, start, end);
        }

        @Override
        public @Nullable Object reduce(IFn f, @Nullable Object init) {
            return v instanceof PersistentVector whole
                    ? whole.reduceRange(f, init, start, end)
                    : reduceRange(f, init, 0, count());
        }

        @Override
        public @Nullable Object kvreduce(IFn f, @Nullable Object init) {
            return reduceIndexed(f, init);
        }
    }
}
