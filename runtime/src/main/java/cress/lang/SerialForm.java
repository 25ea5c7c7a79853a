package cress.lang;

import cress.runtime.base.VectorTrie;
import cress.runtime.link.SerializedFn;
import cress.runtime.serial.SerialFields;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the nodes of a collection in a stream, since hashes, and so a trie's shape, can differ in another JVM.
 * The collection itself is written as it is: a stream cannot resolve a stand-in that its own items refer back to.
 */
final class SerialForm implements Serializable {
    private static final long serialVersionUID = 1L;

    enum Kind {
        VECTOR_TRIE,
        MAP_TRIE,
        SET_TRIE,
        LIST
    }

    private final Kind kind;
    private final @Nullable Object[] items;

    private SerialForm(Kind kind, @Nullable Object[] items) {
        this.kind = kind;
        this.items = items;
    }

    static SerialForm of(Kind kind, @Nullable Object[] items, int count) {
        return new SerialForm(kind, SerialFields.portable(items, 0, count));
    }

    private @Nullable Object readResolve() {
        SerializedFn.settle(items);
        return switch (kind) {
            case VECTOR_TRIE -> items.length == 0 ? VectorTrie.EMPTY : VectorTrie.of(items, items.length);
            case MAP_TRIE -> PersistentHashMap.create(null, items).root();
            case SET_TRIE -> PersistentHashSet.create(items).root();
            case LIST -> items.length == 0 ? null : PersistentList.ofArray(items);
        };
    }
}
