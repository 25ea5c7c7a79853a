package cress.lang;

import cress.runtime.base.Describe;
import cress.runtime.values.Values;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The behaviour of a set that follows from lookup and iteration. */
public abstract class APersistentSet extends CallableCollection
        implements IPersistentSet, Set<@Nullable Object>, Serializable, IHashEq {
    private static final long serialVersionUID = 1L;

    /** Null in the built-in sets, which override all that reads it. */
    private final @Nullable IPersistentMap items;

    private transient int hasheq;
    private transient int hashCode;

    APersistentSet() {
        items = null;
    }

    /** Makes a library's set of the keys of a map, in which each has itself as its value. */
    protected APersistentSet(@Nullable IPersistentMap items) {
        this.items = items;
    }

    /** Tells whether {@code other} is a {@link Set} of the same size whose items are all in {@code set}. */
    public static boolean setEquals(IPersistentSet set, @Nullable Object other) {
        if (set == other) {
            return true;
        }
        if (!(other instanceof Set<?> others) || others.size() != set.count()) {
            return false;
        }
        for (Object item : others) {
            if (!set.contains(item)) {
                return false;
            }
        }
        return true;
    }

    /** Reduces the items in order. */
    @Nullable
    Object reduceItems(IFn f, @Nullable Object init) {
        return CollectionSupport.reduce(iterator(), f, init);
    }

    @Override
    public int count() {
        return Values.count(items);
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return items != null && items.containsKey(item);
    }

    @Override
    public @Nullable Object get(@Nullable Object item) {
        return Values.get(items, item);
    }

    @Override
    public @Nullable ISeq seq() {
        return Values.keys(items);
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new SeqIterator(seq());
    }

    @Override
    public @Nullable Object invoke(@Nullable Object item) {
        return get(item);
    }

    @Override
    public boolean equiv(@Nullable Object other) {
        return equals(other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return setEquals(this, other);
    }

    @Override
    public int hashCode() {
        int hash = hashCode;
        if (hash == 0) {
            for (Object item : this) {
                hash += Objects.hashCode(item);
            }
            hashCode = hash;
        }
        return hash;
    }

    @Override
    public int hasheq() {
        int hash = hasheq;
        if (hash == 0) {
            hash = Murmur3.hashUnordered(this);
            hasheq = hash;
        }
        return hash;
    }

    @Override
    public String toString() {
        return Describe.printed(this);
    }
}
