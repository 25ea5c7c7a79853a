package cress.lang;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The read-only {@code java.util} views of a persistent map. */
final class MapViews {
    private MapViews() {}

    static Iterator<@Nullable Object> keyIterator(IPersistentMap map) {
        return new Parts(map.iterator(), true);
    }

    static Iterator<@Nullable Object> valueIterator(IPersistentMap map) {
        return new Parts(map.iterator(), false);
    }

    static Set<@Nullable Object> keys(IPersistentMap map) {
        return new AbstractSet<>() {
            @Override
            public Iterator<@Nullable Object> iterator() {
                return keyIterator(map);
            }

            @Override
            public int size() {
                return map.count();
            }

            @Override
            public boolean contains(@Nullable Object key) {
                return map.containsKey(key);
            }
        };
    }

    static Collection<@Nullable Object> values(IPersistentMap map) {
        return new AbstractCollection<>() {
            @Override
            public Iterator<@Nullable Object> iterator() {
                return valueIterator(map);
            }

            @Override
            public int size() {
                return map.count();
            }
        };
    }

    static Set<Map.Entry<@Nullable Object, @Nullable Object>> entries(IPersistentMap map) {
        return new AbstractSet<>() {
            @Override
            @SuppressWarnings("unchecked") // A map iterates over its entries.
            public Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator() {
                return (Iterator<Map.Entry<@Nullable Object, @Nullable Object>>) (Iterator<?>) map.iterator();
            }

            @Override
            public int size() {
                return map.count();
            }

            @Override
            public boolean contains(@Nullable Object item) {
                if (!(item instanceof Map.Entry<?, ?> entry)) {
                    return false;
                }
                IMapEntry found = map.entryAt(entry.getKey());
                return found != null && Objects.equals(found.val(), entry.getValue());
            }

            @Override
            public boolean equals(@Nullable Object other) {
                return other instanceof Set<?> set && set.size() == size() && containsAll(set);
            }

            @Override
            public int hashCode() {
                return APersistentMap.mapHash(map);
            }
        };
    }

    private static final class Parts implements Iterator<@Nullable Object> {
        private final Iterator<?> entries;
        private final boolean keys;

        Parts(Iterator<?> entries, boolean keys) {
            this.entries = entries;
            this.keys = keys;
        }

        @Override
        public boolean hasNext() {
            return entries.hasNext();
        }

        @Override
        public @Nullable Object next() {
            Map.Entry<?, ?> entry = APersistentMap.asEntry(entries.next());
            return keys ? entry.getKey() : entry.getValue();
        }
    }
}
