package cress.runtime.trie;

import org.jspecify.annotations.Nullable;

/** The operations on the leaves of a vector, for one type of array. */
public interface ArrayManager {
    Object array(int size);

    int alength(Object array);

    Object aclone(Object array);

    @Nullable
    Object aget(Object array, int index);

    @Nullable
    Object aset(Object array, int index, @Nullable Object value);
}
