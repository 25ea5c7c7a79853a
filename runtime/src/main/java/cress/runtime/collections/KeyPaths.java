package cress.runtime.collections;

import cress.lang.ISeq;
import cress.lang.PersistentVector;
import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/** Reads and writes nested associative structures along a path of keys. */
public final class KeyPaths {
    private KeyPaths() {}

    public static @Nullable Object getIn(@Nullable Object root, @Nullable Object path) {
        Object value = root;
        if (path instanceof PersistentVector keys) {
            for (int i = 0, count = keys.count(); i < count; i++) {
                value = Values.get(value, keys.nth(i));
            }
            return value;
        }
        for (ISeq keys = Values.seq(path); keys != null; keys = keys.next()) {
            value = Values.get(value, keys.first());
        }
        return value;
    }

    public static @Nullable Object getIn(@Nullable Object root, @Nullable Object path, @Nullable Object notFound) {
        Object value = root;
        for (ISeq keys = Values.seq(path); keys != null; keys = keys.next()) {
            value = Values.get(value, keys.first(), Maps.ABSENT);
            if (value == Maps.ABSENT) {
                return notFound;
            }
        }
        return value;
    }

    /** Returns a path for writing. It has at least one key, since an empty path stands for the key nil. */
    public static PersistentVector writePath(@Nullable Object path) {
        if (path instanceof PersistentVector keys && keys.count() > 0) {
            return keys;
        }
        ISeq keys = Values.seq(path);
        return keys == null ? PersistentVector.EMPTY.cons(null) : PersistentVector.create(keys);
    }

    public static Object assocIn(@Nullable Object root, @Nullable Object path, @Nullable Object value) {
        return assocFrom(root, writePath(path), 0, value);
    }

    private static Object assocFrom(@Nullable Object coll, PersistentVector keys, int depth, @Nullable Object value) {
        Object key = keys.nth(depth);
        boolean isLast = depth + 1 == keys.count();
        return Values.assoc(coll, key, isLast ? value : assocFrom(Values.get(coll, key), keys, depth + 1, value));
    }
}
