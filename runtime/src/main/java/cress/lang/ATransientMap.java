package cress.lang;

import cress.runtime.jit.OutOfLine;
import cress.runtime.values.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The behaviour of a transient map that follows from lookup and {@code assoc}. */
public abstract class ATransientMap extends AFn implements ITransientMap, ITransientAssociative2 {
    ATransientMap() {}

    @Override
    @OutOfLine
    public final ITransientMap conj(@Nullable Object item) {
        checkUsable();
        if (item instanceof PersistentVector || (!(item instanceof Map.Entry) && item instanceof IPersistentVector)) {
            IPersistentVector pair = APersistentMap.checkPair((IPersistentVector) item);
            return assoc(pair.nth(0), pair.nth(1));
        }
        if (item instanceof Map.Entry<?, ?> entry) {
            return assoc(entry.getKey(), entry.getValue());
        }
        ITransientMap result = this;
        for (ISeq entries = Values.seq(item); entries != null; entries = entries.next()) {
            Map.Entry<?, ?> entry = APersistentMap.asEntry(entries.first());
            result = result.assoc(entry.getKey(), entry.getValue());
        }
        return result;
    }

    /** Throws if {@code persistent} has been called. */
    abstract void checkUsable();

    @Override
    public final @Nullable Object valAt(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    public final boolean containsKey(@Nullable Object key) {
        return valAt(key, PersistentHashMap.ABSENT) != PersistentHashMap.ABSENT;
    }

    @Override
    public final @Nullable IMapEntry entryAt(@Nullable Object key) {
        Object value = valAt(key, PersistentHashMap.ABSENT);
        return value == PersistentHashMap.ABSENT ? null : new MapEntry(key, value);
    }

    @Override
    public final @Nullable Object invoke(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    public final @Nullable Object invoke(@Nullable Object key, @Nullable Object notFound) {
        return valAt(key, notFound);
    }
}
