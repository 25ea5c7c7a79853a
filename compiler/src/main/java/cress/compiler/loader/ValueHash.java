package cress.compiler.loader;

import cress.compiler.image.Hashes;
import cress.lang.Atom;
import cress.lang.Fn;
import cress.lang.IDeref;
import cress.lang.IObj;
import cress.lang.IPending;
import cress.lang.IPersistentCollection;
import cress.lang.ISeq;
import cress.lang.IType;
import cress.lang.Keyword;
import cress.lang.MultiFn;
import cress.lang.Namespace;
import cress.lang.PersistentArrayMap;
import cress.lang.RT;
import cress.lang.Ref;
import cress.lang.Sorted;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lang.Volatile;
import cress.runtime.link.CompiledFn;
import cress.runtime.link.Origin;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Hashes a value by what a macro could learn from it, the same in every process: data by content, references by what
 * they hold, and functions by their source and what they captured.
 */
final class ValueHash {
    /** The hash of a value that cannot be told from a different one, such as an open stream. */
    static final long UNKNOWABLE = Long.MIN_VALUE;

    private static final int MOST_PARTS = 1_000_000;
    private static final int DEEPEST = 200;

    private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
    private int parts;
    private boolean unknowable;

    private boolean changesUnseen;
    private final long result;

    ValueHash(@Nullable Object value) {
        long hash = hash(value);
        this.result = unknowable ? UNKNOWABLE : hash;
    }

    long result() {
        return result;
    }

    /** Whether a part of the value, such as an array or a Java collection, can change without reporting an effect. */
    boolean canChangeUnseen() {
        return changesUnseen;
    }

    private long hash(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return value == null ? 0 : value.hashCode();
        }
        changesUnseen |= value instanceof IType
                || value.getClass().isArray()
                || value.getClass().getName().startsWith("java.util.");
        if (isSpelledOut(value)) {
            return Hashes.mix(
                    Hashes.of(value.getClass().getName() + " " + value),
                    value instanceof Symbol symbol ? hash(symbol.meta()) : 0);
        }
        unknowable |= ++parts > MOST_PARTS || enclosing.size() > DEEPEST;
        if (unknowable || !enclosing.add(value)) {
            return 1;
        }
        long hash = compound(value);
        enclosing.remove(value);
        return hash;
    }

    private static boolean isSpelledOut(Object value) {
        return value instanceof String
                || value instanceof Keyword
                || value instanceof Symbol
                || value instanceof Number
                || value instanceof Character
                || value instanceof Class<?>
                || value instanceof Var
                || value instanceof Var.Unbound
                || value instanceof Namespace
                || value instanceof Enum<?>
                || value instanceof Pattern
                || value instanceof UUID
                || value instanceof File
                || value instanceof Path;
    }

    private long compound(Object value) {
        if (value instanceof CompiledFn fn) {
            Origin origin = fn.unit().origin();
            unknowable |= origin == null || (origin instanceof LoadedFile file && file.whyNotCached() != null);
            long code = Hashes.mix(
                    origin == null ? 0 : origin.fingerprint(),
                    fn.unit().fnInfo(fn.id()).place());
            long captured = 0;
            for (Object capture : fn.captures()) {
                captured = capture == null ? captured : Hashes.mix(captured, hash(capture));
            }
            return Hashes.mix(Hashes.mix(code, Hashes.of(fn.fnName())), captured);
        }
        if (value instanceof MultiFn multi) {
            return inOrder(new @Nullable Object[] {
                multi.dispatchFn, multi.getMethodTable(), multi.getPreferTable(), multi.hierarchy.deref()
            });
        }
        if (value instanceof Atom || value instanceof Volatile || value instanceof Ref) {
            return hash(((IDeref) value).deref());
        }
        if (value.getClass() == Object.class) {
            // A sentinel: there is nothing to learn from it.
            return 2;
        }
        if (value instanceof Date date) {
            return date.getTime();
        }
        if (value.getClass().isArray()) {
            return inOrder(RT.toArray(value));
        }
        if (value.getClass().getClassLoader() instanceof GeneratedLoader
                || (value instanceof Fn && !(value instanceof IPersistentCollection))) {
            return fields(value);
        }
        long kind = Hashes.mix(
                value instanceof Sorted ? 1 : value instanceof ISeq ? 2 : 3,
                value instanceof IObj object ? hash(object.meta()) : 0);
        if (value instanceof ISeq seq) {
            return Hashes.mix(kind, realizedItems(seq));
        }
        if (value instanceof Map<?, ?> || value instanceof Set<?>) {
            return Hashes.mix(kind, unordered(value));
        }
        unknowable |= !(value instanceof Collection<?>);
        return unknowable ? 0 : Hashes.mix(kind, inOrder(RT.toArray(value)));
    }

    private long inOrder(@Nullable Object[] items) {
        long hash = items.length;
        for (Object item : items) {
            hash = Hashes.mix(hash, hash(item));
        }
        return hash;
    }

    /** The order of a small map is that of insertion, which a macro can see; that of a hashed one may vary by process. */
    private long unordered(Object collection) {
        boolean ordered = collection instanceof PersistentArrayMap
                || collection instanceof Sorted
                || collection instanceof LinkedHashMap<?, ?>;
        long hash = collection instanceof Set<?> ? 1 : 2;
        for (ISeq rest = RT.seq(collection); rest != null; rest = rest.next()) {
            long item = rest.first() instanceof Map.Entry<?, ?> entry
                    ? Hashes.mix(hash(entry.getKey()), hash(entry.getValue()))
                    : hash(rest.first());
            hash = ordered ? Hashes.mix(hash, item) : hash + item;
        }
        return hash;
    }

    /** Hashing must run none of the program, so a seq that is not fully realized is unknowable. */
    private long realizedItems(ISeq seq) {
        long hash = 0;
        for (ISeq rest = seq; !unknowable; rest = rest.more()) {
            unknowable = (rest instanceof IPending pending && !pending.isRealized()) || ++parts > MOST_PARTS;
            if (unknowable || rest.seq() == null) {
                break;
            }
            hash = Hashes.mix(hash, hash(rest.first()));
        }
        return hash;
    }

    /** For the instances of deftypes, and the functions that Cress has in Java. */
    private long fields(Object value) {
        Class<?> type = value.getClass();
        long hash = Hashes.of(type.getName());
        if (type.getClassLoader() instanceof GeneratedLoader loader) {
            LoadedFile origin = loader.origin();
            unknowable |= origin == null || origin.whyNotCached() != null;
            hash = Hashes.mix(hash, origin == null ? 0 : origin.fingerprint());
        }
        for (; type != null && type != Object.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
                    hash += Hashes.mix(field.getName().hashCode(), hash(read(field, value)));
                }
            }
        }
        return hash;
    }

    private @Nullable Object read(Field field, Object owner) {
        try {
            field.trySetAccessible();
            return field.get(owner);
        } catch (IllegalAccessException e) {
            unknowable = true;
            return null;
        }
    }
}
