package cress.runtime.collections;

import cress.lang.CollectionInternals;
import cress.lang.IMapEntry;
import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.ITransientMap;
import cress.lang.MapEntry;
import cress.lang.PersistentArrayMap;
import cress.lang.Util;
import cress.runtime.base.Describe;
import cress.runtime.values.Calls;
import cress.runtime.values.Lookups;
import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Values;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The map functions of {@code clojure.core} that loop. */
public final class Maps {
    /** A default for lookups that no collection holds. */
    static final Object ABSENT = new Object();

    private Maps() {}

    public static Object assoc(
            @Nullable Object coll,
            @Nullable Object key1,
            @Nullable Object value1,
            @Nullable Object key2,
            @Nullable Object value2) {
        if (coll instanceof PersistentArrayMap small) {
            return CollectionInternals.assocTwo(small, key1, value1, key2, value2);
        }
        return Values.assoc(Values.assoc(coll, key1, value1), key2, value2);
    }

    /** Adds alternating keys and values. */
    public static @Nullable Object assocAll(@Nullable Object coll, @Nullable ISeq keysAndValues) {
        Object result = coll;
        for (ISeq rest = keysAndValues; rest != null; rest = rest.next()) {
            Object key = rest.first();
            rest = rest.next();
            if (rest == null) {
                throw new IllegalArgumentException(
                        "assoc expects even number of arguments after map/vector, but no value follows "
                                + Describe.printed(key));
            }
            result = Values.assoc(result, key, rest.first());
        }
        return result;
    }

    public static IPersistentMap arrayMap(@Nullable ISeq keysAndValues) {
        @Nullable Object[] items = ObjectArrays.from(keysAndValues);
        if (items.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "No value supplied for key: " + Describe.printed(items[items.length - 1]));
        }
        return PersistentArrayMap.createAsIfByAssoc(items);
    }

    /** Adds the entries of {@code source} to {@code target}, combining the values of a shared key with {@code f}. */
    public static Object mergeWith(@Nullable Object f, @Nullable Object target, @Nullable Object source) {
        Object result = target != null && Values.booleanCast(target) ? target : PersistentArrayMap.EMPTY;
        for (ISeq entries = Values.seq(source); entries != null; entries = entries.next()) {
            Map.Entry<?, ?> entry = entry(entries.first());
            Object key = entry.getKey();
            Object value = entry.getValue();
            if (Lookups.contains(result, key)) {
                value = Calls.function(f).invoke(Values.get(result, key), value);
            }
            result = Values.assoc(result, key, value);
        }
        return result;
    }

    public static Map.Entry<?, ?> entry(@Nullable Object item) {
        if (item instanceof MapEntry entry) {
            return entry;
        }
        return (Map.Entry<?, ?>) Objects.requireNonNull(item, "nil is not a map entry");
    }

    public static IObj selectKeys(@Nullable Object map, @Nullable Object keys) {
        ITransientMap selected = PersistentArrayMap.EMPTY.asTransient();
        for (ISeq rest = Values.seq(keys); rest != null; rest = rest.next()) {
            IMapEntry entry = Lookups.find(map, rest.first());
            if (entry != null) {
                selected = selected.assoc(entry.key(), entry.val());
            }
        }
        return ((IObj) selected.persistent()).withMeta(Values.meta(map));
    }

    public static IPersistentMap zipmap(@Nullable Object keys, @Nullable Object values) {
        ITransientMap map = PersistentArrayMap.EMPTY.asTransient();
        ISeq keysLeft = Values.seq(Util.ret1(keys, keys = null));
        ISeq valuesLeft = Values.seq(Util.ret1(values, values = null));
        for (; keysLeft != null && valuesLeft != null; keysLeft = keysLeft.next(), valuesLeft = valuesLeft.next()) {
            map = map.assoc(keysLeft.first(), valuesLeft.first());
        }
        return map.persistent();
    }
}
