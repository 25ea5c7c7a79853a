package cress.lib.json;

import cress.lang.IFn;
import cress.lang.ITransientMap;
import cress.lang.PersistentArrayMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns member names into keys, calling :key-fn once for each name that keeps coming back. */
final class KeyCache {
    /** The mark of a key that might equal any other. */
    static final long UNKNOWN = -1;

    /** Names beyond these are likely data, such as ids, and remembering them would make memory grow with the input. */
    private static final int CAPACITY = 1024;

    private static final int LONGEST_CACHED_NAME = 256;

    private final @Nullable IFn keyFn;
    private final Map<String, Key> byName = new HashMap<>();
    private ITransientMap markOfKey = PersistentArrayMap.EMPTY.asTransient();

    /** Equal keys have the same one-bit mark, so an object whose marks all differ needs no search for repeated keys. */
    record Key(@Nullable Object value, long mark) {}

    KeyCache(@Nullable IFn keyFn) {
        this.keyFn = keyFn;
    }

    Key get(String name) {
        Key known = byName.get(name);
        return known != null ? known : convert(name);
    }

    private Key convert(String name) {
        Object value = keyFn == null ? name : keyFn.invoke(name);
        if (byName.size() == CAPACITY || name.length() > LONGEST_CACHED_NAME) {
            return new Key(value, UNKNOWN);
        }
        Key key = new Key(value, keyFn == null ? nextMark() : markOf(value));
        byName.put(name, key);
        return key;
    }

    /** A :key-fn may give different names the same key. */
    private long markOf(@Nullable Object key) {
        if (markOfKey.valAt(key) instanceof Long known) {
            return known;
        }
        long mark = nextMark();
        markOfKey = markOfKey.assoc(key, mark);
        return mark;
    }

    private long nextMark() {
        return 1L << (byName.size() % Long.SIZE);
    }
}
