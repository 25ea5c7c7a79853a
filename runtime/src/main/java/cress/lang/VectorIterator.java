package cress.lang;

import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks any vector by index, in both directions. */
final class VectorIterator implements ListIterator<@Nullable Object> {
    private final IPersistentVector vector;
    private final int count;
    private int index;

    VectorIterator(IPersistentVector vector, int index) {
        this.vector = vector;
        this.count = vector.count();
        this.index = index;
    }

    @Override
    public boolean hasNext() {
        return index < count;
    }

    @Override
    public @Nullable Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return vector.nth(index++);
    }

    @Override
    public boolean hasPrevious() {
        return index > 0;
    }

    @Override
    public @Nullable Object previous() {
        if (!hasPrevious()) {
            throw new NoSuchElementException();
        }
        return vector.nth(--index);
    }

    @Override
    public int nextIndex() {
        return index;
    }

    @Override
    public int previousIndex() {
        return index - 1;
    }

    @Override
    public void remove() {
        throw CollectionSupport.immutable();
    }

    @Override
    public void set(@Nullable Object item) {
        throw CollectionSupport.immutable();
    }

    @Override
    public void add(@Nullable Object item) {
        throw CollectionSupport.immutable();
    }
}
