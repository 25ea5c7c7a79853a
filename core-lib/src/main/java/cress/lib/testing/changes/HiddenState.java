package cress.lib.testing.changes;

import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.inputs.World;
import cress.lang.APersistentMap;
import cress.lang.APersistentVector;
import cress.lang.ARecord;
import cress.lang.Atom;
import cress.lang.Fn;
import cress.lang.IDeref;
import cress.lang.IMapEntry;
import cress.lang.IPending;
import cress.lang.IPersistentList;
import cress.lang.IRecord;
import cress.lang.ISeq;
import cress.lang.IType;
import cress.lang.RT;
import cress.lang.Volatile;
import cress.runtime.link.CompiledFn;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a var's value may hide from {@code Effects}. Only its first few parts are looked at, and none of its code is run. */
enum HiddenState {
    NONE,
    /** Work that was put off, such as a lazy seq, which whoever comes first does for all the others. */
    PENDING,
    /** An object that changes without a report, such as a Java collection. */
    MUTABLE;

    private static final int MOST_PARTS = 64;

    static HiddenState in(@Nullable Object value) {
        HiddenState found = NONE;
        List<@Nullable Object> parts = new ArrayList<>();
        parts.add(value);
        for (int i = 0; i < parts.size() && i < MOST_PARTS; i++) {
            Object part = parts.get(i);
            if (part != null && isMutable(part.getClass())) {
                return MUTABLE;
            }
            if (part instanceof IPending || part instanceof ISeq && !(part instanceof IPersistentList)) {
                found = PENDING;
            } else if (part != null) {
                addParts(part, parts);
            }
        }
        return found;
    }

    private static void addParts(Object value, List<@Nullable Object> parts) {
        if (value instanceof CompiledFn fn) {
            Collections.addAll(parts, fn.captures());
        } else if (value instanceof Atom || value instanceof Volatile) {
            parts.add(((IDeref) value).deref());
        } else if (value instanceof APersistentMap || value instanceof APersistentVector || value instanceof ARecord) {
            for (ISeq rest = RT.seq(value); rest != null && parts.size() < MOST_PARTS; rest = rest.next()) {
                parts.add(rest.first() instanceof IMapEntry entry ? entry.val() : rest.first());
            }
        } else if (value.getClass().getClassLoader() instanceof GeneratedLoader) {
            addFields(value, parts);
        }
    }

    /** For an instance of a deftype or a reify. */
    private static void addFields(Object value, List<@Nullable Object> parts) {
        for (Field field : value.getClass().getDeclaredFields()) {
            try {
                if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    parts.add(field.get(value));
                }
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private static boolean isMutable(Class<?> type) {
        if (type.getClassLoader() == null) {
            return type.isArray()
                    || Map.class.isAssignableFrom(type)
                    || Collection.class.isAssignableFrom(type)
                    || Appendable.class.isAssignableFrom(type)
                    || type.getName().startsWith("java.util.concurrent.atomic.");
        }
        boolean isProgramClass = IType.class.isAssignableFrom(type)
                || World.isLibraryClass(type)
                        && !Fn.class.isAssignableFrom(type)
                        && !IRecord.class.isAssignableFrom(type);
        for (Field field : isProgramClass ? type.getDeclaredFields() : new Field[0]) {
            if ((field.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0
                    || field.getType().getName().startsWith("java.util.")) {
                return true;
            }
        }
        return type.isArray();
    }
}
