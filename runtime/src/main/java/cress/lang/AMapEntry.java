package cress.lang;

import org.jspecify.annotations.Nullable;

/** A map entry that is also the vector of its key and value. */
public abstract class AMapEntry extends APersistentVector implements IMapEntry {
    private static final long serialVersionUID = 1L;

    public AMapEntry() {}

    private PersistentVector toVector() {
        return PersistentVector.adopt(new Object[] {key(), val()});
    }

    @Override
    public int count() {
        return 2;
    }

    @Override
    public @Nullable Object nth(int index) {
        if (index == 0) {
            return key();
        }
        if (index == 1) {
            return val();
        }
        throw CollectionSupport.outOfBounds(index, 2);
    }

    @Override
    public IPersistentVector assocN(int index, @Nullable Object item) {
        return toVector().assocN(index, item);
    }

    @Override
    public IPersistentVector cons(@Nullable Object item) {
        return PersistentVector.adopt(new Object[] {key(), val(), item});
    }

    @Override
    public IPersistentStack pop() {
        return PersistentVector.adopt(new Object[] {key()});
    }

    @Override
    public @Nullable ISeq seq() {
        return toVector().seq();
    }

    @Override
    public @Nullable IPersistentCollection empty() {
        return null;
    }

    @Override
    public @Nullable Object setValue(@Nullable Object value) {
        throw CollectionSupport.immutable();
    }
}
