package cress.lang;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Stands in for a trie in a serialization stream, since hashes, and so its shape, can differ in another JVM. */
final class SerialForm implements Serializable {
    private static final long serialVersionUID = 1L;

    enum Kind {
        VECTOR,
        HASH_MAP,
        HASH_SET
    }

    private final Kind kind;
    private final @Nullable Object[] items;
    private final @Nullable IPersistentMap meta;

    SerialForm(Kind kind, @Nullable Object[] items, @Nullable IPersistentMap meta) {
        this.kind = kind;
        this.items = items;
        this.meta = meta;
    }

    private Object readResolve() {
        return switch (kind) {
            case VECTOR -> PersistentVector.adopt(items).withMeta(meta);
            case HASH_MAP -> PersistentHashMap.create(meta, items);
            case HASH_SET -> PersistentHashSet.create(items).withMeta(meta);
        };
    }
}
