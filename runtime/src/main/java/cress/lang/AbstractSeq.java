package cress.lang;

import cress.runtime.values.Seqs;
import cress.runtime.values.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What every built-in seq derives from {@code seq}, {@code first} and {@code next}: equality, hashes and List.
 * Internal.
 */
public abstract class AbstractSeq extends ObjCollection implements ISeq, Sequential, List<@Nullable Object>, IHashEq {
    private static final long serialVersionUID = 1L;

    AbstractSeq(@Nullable IPersistentMap meta) {
        super(meta);
    }

    @Override
    public IPersistentCollection empty() {
        return PersistentList.EMPTY;
    }

    @Override
    public int count() {
        ISeq rest = seq();
        if (rest == null) {
            return 0;
        }
        int count = 1;
        for (rest = rest.next(); rest != null; rest = rest.next()) {
            if (rest instanceof Counted counted) {
                return Math.addExact(count, counted.count());
            }
            count = Math.incrementExact(count);
        }
        return count;
    }

    @Override
    public boolean equiv(@Nullable Object other) {
        if (!(other instanceof Sequential || other instanceof List)) {
            return false;
        }
        if (this instanceof Counted && other instanceof Counted counted && count() != counted.count()) {
            return false;
        }
        return hasSameItems(other, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || ((other instanceof Sequential || other instanceof List) && hasSameItems(other, false));
    }

    private boolean hasSameItems(Object other, boolean byEquiv) {
        ISeq mine = seq();
        ISeq theirs = Values.seq(other);
        for (; mine != null; mine = mine.next(), theirs = theirs.next()) {
            if (theirs == null) {
                return false;
            }
            if (!(byEquiv ? Util.equiv(mine.first(), theirs.first()) : Util.equals(mine.first(), theirs.first()))) {
                return false;
            }
        }
        return theirs == null;
    }

    /** Whether the seq is known to have no end. */
    boolean isEndless() {
        return false;
    }

    private void requireEnd() {
        if (isEndless()) {
            throw new UnsupportedOperationException("An endless sequence has no hash");
        }
    }

    @Override
    public int hashCode() {
        requireEnd();
        int hash = 1;
        for (ISeq rest = seq(); rest != null; rest = rest.next()) {
            hash = 31 * hash + Objects.hashCode(rest.first());
        }
        return hash;
    }

    @Override
    public int hasheq() {
        requireEnd();
        int hash = 1;
        int count = 0;
        for (ISeq rest = seq(); rest != null; rest = rest.next()) {
            hash = 31 * hash + Util.hasheq(rest.first());
            count++;
        }
        return Murmur3.mixCollHash(hash, count);
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new SeqIterator(this);
    }

    @Override
    public boolean isEmpty() {
        return seq() == null;
    }

    @Override
    public @Nullable Object get(int index) {
        ISeq rest = index < 0 ? null : seq();
        for (int i = 0; i < index && rest != null; i++) {
            rest = rest.next();
        }
        if (rest == null) {
            throw new IndexOutOfBoundsException("The sequence has no item at index " + index);
        }
        return rest.first();
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return indexOf(item) >= 0;
    }

    @Override
    public int indexOf(@Nullable Object item) {
        int index = 0;
        for (ISeq rest = seq(); rest != null; rest = rest.next(), index++) {
            if (Util.equiv(rest.first(), item)) {
                return index;
            }
        }
        return -1;
    }

    @Override
    public int lastIndexOf(@Nullable Object item) {
        return snapshot().lastIndexOf(item);
    }

    @Override
    public @Nullable Object[] toArray() {
        return Seqs.toArray(this);
    }

    @Override
    public ListIterator<@Nullable Object> listIterator() {
        return snapshot().listIterator();
    }

    @Override
    public ListIterator<@Nullable Object> listIterator(int index) {
        return snapshot().listIterator(index);
    }

    @Override
    public List<@Nullable Object> subList(int from, int to) {
        return snapshot().subList(from, to);
    }

    private List<@Nullable Object> snapshot() {
        return Collections.unmodifiableList(new ArrayList<@Nullable Object>(this));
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
    public @Nullable Object set(int index, @Nullable Object item) {
        throw CollectionSupport.immutable();
    }

    @Override
    public @Nullable Object remove(int index) {
        throw CollectionSupport.immutable();
    }
}
