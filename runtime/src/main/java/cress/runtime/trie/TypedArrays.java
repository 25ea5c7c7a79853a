package cress.runtime.trie;

import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.runtime.values.ArrayAccess;
import cress.runtime.values.PrimitiveArrays;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** The manager of arrays of objects, or of one primitive type. */
public final class TypedArrays implements ArrayManager {
    private final Class<?> itemType;

    private TypedArrays(Class<?> itemType) {
        this.itemType = itemType;
    }

    /** Takes {@code object} or the name of a primitive type. */
    public static ArrayManager named(String name) {
        Class<?> itemType = name.equals("object") ? Object.class : PrimitiveArrays.typeNamed(name);
        if (itemType == null) {
            throw new IllegalArgumentException("there are no arrays of `" + name + "`");
        }
        return new TypedArrays(itemType);
    }

    /** Returns a map from keywords such as {@code :long} to managers. */
    public static IPersistentMap forPrimitives() {
        IPersistentMap managers = PersistentArrayMap.EMPTY;
        for (Class<?> type : PrimitiveArrays.ITEM_TYPES) {
            managers = managers.assoc(Keyword.intern(null, type.getName()), new TypedArrays(type));
        }
        return managers;
    }

    @Override
    public Object array(int size) {
        return Array.newInstance(itemType, size);
    }

    @Override
    public int alength(Object array) {
        return ArrayAccess.alength(array);
    }

    @Override
    public Object aclone(Object array) {
        return ArrayAccess.aclone(array);
    }

    @Override
    public @Nullable Object aget(Object array, int index) {
        return ArrayAccess.aget(array, index);
    }

    @Override
    public @Nullable Object aset(Object array, int index, @Nullable Object value) {
        if (array instanceof Object[] objects) {
            return ArrayAccess.aset(objects, index, value);
        }
        PrimitiveArrays.write(array, index, value);
        return aget(array, index);
    }
}
