package cress.runtime.serial;

import cress.lang.Namespace;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentHashSet;
import cress.lang.Var;
import cress.runtime.link.CompiledFn;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Finds whether an object can be reached from what it holds, as a node can be from its children. */
public final class Cycles {
    /** The fields that a stream follows, where the module system lets them be read. */
    private static final ClassValue<List<Field>> REFERENCES = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> level = type; level != null; level = level.getSuperclass()) {
                for (Field field : level.getDeclaredFields()) {
                    boolean written = (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
                    if (written && !field.getType().isPrimitive() && field.trySetAccessible()) {
                        fields.add(field);
                    }
                }
            }
            return fields;
        }
    };

    private final Deque<Object> pending = new ArrayDeque<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(8));

    private Cycles() {}

    public static boolean reachesItself(Object start) {
        Cycles search = new Cycles();
        search.addPartsOf(start);
        while (!search.pending.isEmpty() && !search.seen.contains(start)) {
            search.addPartsOf(search.pending.pop());
        }
        return search.seen.contains(start);
    }

    private void add(@Nullable Object value) {
        boolean isLeaf = value instanceof String
                || value instanceof Number
                || value instanceof Var
                || value instanceof Namespace;
        if (value instanceof Serializable && !isLeaf && seen.add(value)) {
            pending.push(value);
        }
    }

    private void addPartsOf(Object value) {
        if (value instanceof Object[] items) {
            Arrays.asList(items).forEach(this::add);
        } else if (value instanceof CompiledFn fn) {
            addPartsOf(fn.captures());
            add(fn.meta());
        } else if (value instanceof AtomicReference<?> reference) {
            add(reference.get());
        } else if (value instanceof PersistentHashMap map) {
            map.forEach(this::addEntry);
            add(map.meta());
        } else if (value instanceof PersistentHashSet set) {
            set.forEach(this::add);
            add(set.meta());
        } else if (value instanceof Map<?, ?> map
                && value.getClass().getModule().isNamed()) {
            map.forEach(this::addEntry);
        } else if (value instanceof Collection<?> items
                && value.getClass().getModule().isNamed()) {
            items.forEach(this::add);
        } else {
            addFieldsOf(value);
        }
    }

    private void addEntry(@Nullable Object key, @Nullable Object value) {
        add(key);
        add(value);
    }

    private void addFieldsOf(Object value) {
        for (Field field : REFERENCES.get(value.getClass())) {
            add(SerialFields.valueOf(field, value));
        }
    }
}
