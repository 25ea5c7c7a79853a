package cress.lang;

import cress.runtime.arithmetic.Comparisons;
import cress.runtime.jit.OutOfLine;
import cress.runtime.serial.SerialFields;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A small map: keys and values alternate in one array, in order of insertion. It grows into a hash map. */
public final class PersistentArrayMap extends APersistentMap
        implements IObj, IEditableCollection, IMapIterable, IKVReduce, IDrop {
    private static final long serialVersionUID = 1L;

    /** The array length, for eight entries, from which a new key makes a hash map. */
    static final int MAX_LENGTH = 16;

    public static final PersistentArrayMap EMPTY = new PersistentArrayMap(new Object[0]);

    private final @Nullable Object[] array;
    private final @Nullable IPersistentMap meta;

    /** Takes ownership of an array of alternating keys and values, whose keys must be distinct. */
    public PersistentArrayMap(@Nullable Object[] keysAndValues) {
        this(null, keysAndValues);
    }

    public PersistentArrayMap(@Nullable IPersistentMap meta, @Nullable Object[] keysAndValues) {
        this.meta = meta;
        this.array = keysAndValues;
    }

    public static IPersistentMap create(Map<?, ?> source) {
        ITransientMap map = EMPTY.asTransient();
        for (Map.Entry<?, ?> entry : source.entrySet()) {
            map = map.assoc(entry.getKey(), entry.getValue());
        }
        return map.persistent();
    }

    /** Takes ownership of alternating keys and values, and throws if a key repeats. */
    public static PersistentArrayMap createWithCheck(@Nullable Object[] keysAndValues) {
        for (int i = 2; i < keysAndValues.length; i += 2) {
            Object key = keysAndValues[i];
            if (indexOf(keysAndValues, i, key) >= 0 || (key instanceof Double && holdsSameKey(keysAndValues, i, key))) {
                throw CollectionSupport.duplicateKey(key);
            }
        }
        return new PersistentArrayMap(keysAndValues);
    }

    /** A lookup never finds NaN, yet the very same NaN twice in a literal is a duplicate. */
    private static boolean holdsSameKey(@Nullable Object[] array, int length, Object key) {
        for (int i = 0; i < length; i += 2) {
            if (array[i] == key) {
                return true;
            }
        }
        return false;
    }

    /**
     * Makes an array map of any size from alternating keys and values. A repeated key keeps its first place and its last
     * value. An odd item at the end is added as by {@code conj}.
     */
    public static PersistentArrayMap createAsIfByAssoc(@Nullable Object[] keysAndValues) {
        @Nullable Object[] source = keysAndValues.length % 2 == 0 ? keysAndValues : spreadLast(keysAndValues);
        @Nullable Object[] distinct = new Object[source.length];
        int length = 0;
        for (int i = 0; i < source.length; i += 2) {
            int index = indexOf(distinct, length, source[i]);
            if (index < 0) {
                index = length;
                distinct[index] = source[i];
                length += 2;
            }
            distinct[index + 1] = source[i + 1];
        }
        return new PersistentArrayMap(length == distinct.length ? distinct : Arrays.copyOf(distinct, length));
    }

    private static @Nullable Object[] spreadLast(@Nullable Object[] items) {
        int length = items.length - 1;
        IPersistentCollection extra = EMPTY.cons(items[length]);
        @Nullable Object[] spread = Arrays.copyOf(items, length + 2 * extra.count(), Object[].class);
        for (ISeq entries = extra.seq(); entries != null; entries = entries.next()) {
            Map.Entry<?, ?> entry = asEntry(entries.first());
            spread[length++] = entry.getKey();
            spread[length++] = entry.getValue();
        }
        return spread;
    }

    private static int indexOf(@Nullable Object[] array, int length, @Nullable Object key) {
        if (!(key instanceof Keyword)) {
            return indexOfEquivalent(array, length, key);
        }
        for (int i = 0; i < length; i += 2) {
            if (array[i] == key) {
                return i;
            }
        }
        return -1;
    }

    @OutOfLine
    private static int indexOfEquivalent(@Nullable Object[] array, int length, @Nullable Object key) {
        for (int i = 0; i < length; i += 2) {
            if (matches(key, array[i])) {
                return i;
            }
        }
        return -1;
    }

    private static boolean matches(@Nullable Object key, @Nullable Object candidate) {
        if (key instanceof String string) {
            return string.equals(candidate);
        }
        if (key instanceof Long number && candidate instanceof Long other) {
            return number.longValue() == other.longValue();
        }
        // Identity is no shortcut for numbers: NaN is never found in an array map.
        if (key instanceof Number number) {
            return candidate instanceof Number other && Comparisons.equal(number, other);
        }
        return Util.equiv(key, candidate);
    }

    /** Looks up a keyword by identity alone. */
    @Nullable
    Object valAtKeyword(Keyword key, @Nullable Object notFound) {
        @Nullable Object[] items = array;
        // Leaving by "!=" keeps HotSpot from unrolling a loop that runs only a few times.
        for (int i = 0; i != items.length; i += 2) {
            if (items[i] == key) {
                return items[i + 1];
            }
        }
        return notFound;
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
        if (key instanceof Keyword keyword) {
            return valAtKeyword(keyword, notFound);
        }
        int index = indexOfEquivalent(array, array.length, key);
        return index < 0 ? notFound : array[index + 1];
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return indexOf(array, array.length, key) >= 0;
    }

    @Override
    public @Nullable IMapEntry entryAt(@Nullable Object key) {
        int index = indexOf(array, array.length, key);
        return index < 0 ? null : new MapEntry(array[index], array[index + 1]);
    }

    public int capacity() {
        return count();
    }

    @Override
    public int count() {
        return array.length >> 1;
    }

    private @Nullable Object[] copyArray(int newLength) {
        @Nullable Object[] copy = new Object[newLength];
        System.arraycopy(array, 0, copy, 0, array.length);
        return copy;
    }

    @Override
    @OutOfLine
    public IPersistentMap assoc(@Nullable Object key, @Nullable Object value) {
        int length = array.length;
        int index = indexOf(array, length, key);
        @Nullable Object[] copy;
        if (index >= 0) {
            if (array[index + 1] == value) {
                return this;
            }
            copy = copyArray(length);
            copy[index + 1] = value;
        } else if (length < MAX_LENGTH) {
            copy = copyArray(length + 2);
            copy[length] = key;
            copy[length + 1] = value;
        } else {
            return grow(key, value);
        }
        return new PersistentArrayMap(meta, copy);
    }

    private IPersistentMap grow(@Nullable Object key, @Nullable Object value) {
        return PersistentHashMap.transientOf(array, array.length)
                .assoc(key, value)
                .persistent(meta);
    }

    /** Returns what two {@code assoc} calls would, with one copy where both keys fit. */
    IPersistentMap assocTwo(
            @Nullable Object key1, @Nullable Object value1, @Nullable Object key2, @Nullable Object value2) {
        int length = array.length;
        if (!(key1 instanceof Keyword && key2 instanceof Keyword) || key1 == key2 || length + 4 > MAX_LENGTH) {
            return assoc(key1, value1).assoc(key2, value2);
        }
        int index1 = indexOf(array, length, key1);
        int index2 = indexOf(array, length, key2);
        if (index1 < 0) {
            index1 = length;
            length += 2;
        }
        if (index2 < 0) {
            index2 = length;
            length += 2;
        } else if (index1 < array.length && array[index1 + 1] == value1 && array[index2 + 1] == value2) {
            return this;
        }
        @Nullable Object[] copy = copyArray(length);
        copy[index1] = key1;
        copy[index1 + 1] = value1;
        copy[index2] = key2;
        copy[index2 + 1] = value2;
        return new PersistentArrayMap(meta, copy);
    }

    /** Adds the entries of this map to another, in order. */
    IPersistentMap addTo(IPersistentMap target) {
        if (target instanceof PersistentArrayMap small && small.array.length + array.length <= MAX_LENGTH) {
            return small.mergeWithin(array);
        }
        IPersistentMap result = target;
        for (int i = 0; i < array.length; i += 2) {
            result = result.assoc(array[i], array[i + 1]);
        }
        return result;
    }

    private PersistentArrayMap mergeWithin(@Nullable Object[] additions) {
        @Nullable Object[] merged = copyArray(array.length + additions.length);
        int length = array.length;
        boolean changed = false;
        for (int i = 0; i < additions.length; i += 2) {
            int index = indexOf(array, array.length, additions[i]);
            if (index < 0) {
                index = length;
                merged[index] = additions[i];
                length += 2;
            }
            changed |= index >= array.length || merged[index + 1] != additions[i + 1];
            merged[index + 1] = additions[i + 1];
        }
        if (!changed) {
            return this;
        }
        return new PersistentArrayMap(meta, length == merged.length ? merged : Arrays.copyOf(merged, length));
    }

    @Override
    public IPersistentMap without(@Nullable Object key) {
        int index = indexOf(array, array.length, key);
        if (index < 0) {
            return this;
        }
        if (array.length == 2) {
            return empty();
        }
        @Nullable Object[] copy = new Object[array.length - 2];
        System.arraycopy(array, 0, copy, 0, index);
        System.arraycopy(array, index + 2, copy, index, copy.length - index);
        return new PersistentArrayMap(meta, copy);
    }

    @Override
    public IPersistentMap empty() {
        return EMPTY.withMeta(meta);
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public PersistentArrayMap withMeta(@Nullable IPersistentMap newMeta) {
        return newMeta == meta ? this : new PersistentArrayMap(newMeta, array);
    }

    @Override
    public ITransientMap asTransient() {
        return new TransientArrayMap(copyArray(Math.max(MAX_LENGTH, array.length)), array.length);
    }

    @Override
    public @Nullable ISeq seq() {
        return drop(0);
    }

    @Override
    public @Nullable Seq drop(int n) {
        return n < count() ? new Seq(null, array, 2 * Math.max(n, 0)) : null;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new Entries(array, 0);
    }

    @Override
    public Iterator<@Nullable Object> keyIterator() {
        return MapViews.keyIterator(this);
    }

    @Override
    public Iterator<@Nullable Object> valIterator() {
        return MapViews.valueIterator(this);
    }

    @Override
    public @Nullable Object kvreduce(IFn f, @Nullable Object init) {
        Object result = init;
        for (int i = 0; i < array.length; i += 2) {
            result = f.invoke(result, array[i], array[i + 1]);
            if (result instanceof Reduced done) {
                return done.deref();
            }
        }
        return result;
    }

    @Override
    public boolean equiv(@Nullable Object other) {
        if (!(other instanceof PersistentArrayMap map)) {
            return super.equiv(other);
        }
        if (array.length != map.array.length) {
            return false;
        }
        for (int i = 0; i < array.length; i += 2) {
            int index = indexOf(map.array, array.length, array[i]);
            if (index < 0 || !Util.equiv(array[i + 1], map.array[index + 1])) {
                return false;
            }
        }
        return true;
    }

    @Override
    int computeHasheq() {
        int sum = 0;
        for (int i = 0; i < array.length; i += 2) {
            sum += entryHasheq(Util.hasheq(array[i]), Util.hasheq(array[i + 1]));
        }
        return Murmur3.mixCollHash(sum, count());
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, PersistentArrayMap.class, "array", SerialFields.portableItems(array));
    }

    private static final class Entries implements Iterator<@Nullable Object> {
        private final @Nullable Object[] array;
        private int index;

        Entries(@Nullable Object[] array, int index) {
            this.array = array;
            this.index = index;
        }

        @Override
        public boolean hasNext() {
            return index < array.length;
        }

        @Override
        public Object next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            index += 2;
            return new MapEntry(array[index - 2], array[index - 1]);
        }
    }

    /** The entries of an array map from a position on. */
    public static final class Seq extends EntrySeq implements Counted, IReduce, IDrop {
        private static final long serialVersionUID = 1L;

        private final @Nullable Object[] array;
        private final int index;

        private Seq(@Nullable IPersistentMap meta, @Nullable Object[] array, int index) {
            super(meta);
            this.array = array;
            this.index = index;
        }

        @Override
        @Nullable
        Object key() {
            return array[index];
        }

        @Override
        @Nullable
        Object value() {
            return array[index + 1];
        }

        @Override
        public @Nullable ISeq next() {
            return drop(1);
        }

        @Override
        public @Nullable Seq drop(int n) {
            return n < count() ? new Seq(null, array, index + 2 * Math.max(n, 0)) : null;
        }

        @Override
        public int count() {
            return (array.length - index) >> 1;
        }

        @Override
        public @Nullable Object reduce(IFn f) {
            return CollectionSupport.reduce(new Entries(array, index + 2), f, first());
        }

        @Override
        public @Nullable Object reduce(IFn f, @Nullable Object init) {
            return CollectionSupport.reduce(new Entries(array, index), f, init);
        }

        @Override
        public Seq withMeta(@Nullable IPersistentMap meta) {
            return new Seq(meta, array, index);
        }

        private void writeObject(ObjectOutputStream out) throws IOException {
            SerialFields.write(out, this, Seq.class, "array", SerialFields.portableItems(array));
        }
    }

    /** An array map that is changed in place until its array is full, when {@code assoc} returns a hash map. */
    public static final class TransientArrayMap extends ATransientMap {
        private final @Nullable Object[] array;
        private int length;
        private boolean spent;

        private TransientArrayMap(@Nullable Object[] array, int length) {
            this.array = array;
            this.length = length;
        }

        @Override
        void checkUsable() {
            if (spent) {
                throw CollectionSupport.spentTransient();
            }
        }

        private int find(@Nullable Object key) {
            checkUsable();
            return indexOf(array, length, key);
        }

        @Override
        public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
            int index = find(key);
            return index < 0 ? notFound : array[index + 1];
        }

        @Override
        @OutOfLine
        public ITransientMap assoc(@Nullable Object key, @Nullable Object value) {
            int index = find(key);
            if (index < 0) {
                if (length == array.length) {
                    return PersistentHashMap.transientOf(array, length).assoc(key, value);
                }
                index = length;
                array[index] = key;
                length += 2;
            }
            array[index + 1] = value;
            return this;
        }

        /** Moves the last entry into the gap, which gives the order that Clojure has. */
        @Override
        public ITransientMap without(@Nullable Object key) {
            int index = find(key);
            if (index >= 0) {
                length -= 2;
                array[index] = array[length];
                array[index + 1] = array[length + 1];
            }
            return this;
        }

        @Override
        public int count() {
            checkUsable();
            return length >> 1;
        }

        @Override
        public IPersistentMap persistent() {
            checkUsable();
            spent = true;
            return new PersistentArrayMap(length == array.length ? array : Arrays.copyOf(array, length));
        }
    }
}
