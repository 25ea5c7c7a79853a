package cress.compiler.inputs;

import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.graph.Input;
import cress.compiler.image.Hashes;
import cress.compiler.image.JavaValues;
import cress.compiler.source.LoadedFile;
import cress.lang.Atom;
import cress.lang.Fn;
import cress.lang.IDeref;
import cress.lang.IMapEntry;
import cress.lang.IObj;
import cress.lang.IPending;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.IRecord;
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
import cress.runtime.environment.Classes;
import cress.runtime.functions.MemoTable;
import cress.runtime.link.CompiledFn;
import cress.runtime.link.FnInfo;
import cress.runtime.link.Origin;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Hashes a value by what a macro could learn from it, the same in every process: data by content, references by what
 * they hold, and functions by their place in a file and what they captured.
 */
final class ValueHash {

    private static final int MOST_PARTS = 1_000_000;
    private static final int DEEPEST = 200;

    /** The files that have the code of its functions and types. What that code does is not in the hash. */
    final Set<LoadedFile> origins = new LinkedHashSet<>();

    /** The caches of its memoized functions, which count as they were before any macro used them. */
    final List<Object> caches = new ArrayList<>();

    private final FunctionCaches knownCaches;
    private final Map<Object, Object> enclosing = new IdentityHashMap<>(4);
    private int parts;
    private boolean unknowable;
    private boolean hasReference;
    private boolean changesUnseen;
    private boolean hasDate;
    private final long result;

    ValueHash(@Nullable Object value, FunctionCaches knownCaches) {
        this.knownCaches = knownCaches;
        long hash = hash(value);
        this.result = unknowable ? Input.UNKNOWN : hash;
    }

    long result() {
        return result;
    }

    /** Whether the same object may have another hash later. */
    boolean canChange() {
        return hasReference || changesUnseen || unknowable;
    }

    /** Whether a part of the value, such as an array or a Java collection, can change without reporting an effect. */
    boolean canChangeUnseen() {
        return changesUnseen;
    }

    boolean hasDate() {
        return hasDate;
    }

    private long hash(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return value == null ? 0 : value.hashCode();
        }
        if (isSpelledOut(value)) {
            changesUnseen |= value.getClass().getName().startsWith("java.util.concurrent.");
            return Hashes.mix(spelled(value), value instanceof Symbol symbol ? hash(symbol.meta()) : 0);
        }
        unknowable |= ++parts > MOST_PARTS || enclosing.size() > DEEPEST;
        if (unknowable || enclosing.put(value, value) != null) {
            return 1;
        }
        long hash = compound(value);
        enclosing.remove(value);
        return hash;
    }

    /** Whether its class and its text say all that there is to it. */
    static boolean isSpelledOut(Object value) {
        return value instanceof Keyword
                || value instanceof Symbol
                || value instanceof String
                || value instanceof Number
                || value instanceof Character
                || value instanceof Class<?>
                || value instanceof Var
                || value instanceof Var.Unbound
                || value instanceof Namespace
                || value instanceof Enum<?>
                || value instanceof Pattern
                || value instanceof UUID
                || value instanceof Path
                || (value.getClass().getClassLoader() == null
                        && !(value instanceof Date)
                        && JavaValues.includes(value));
    }

    static long spelled(Object value) {
        String text = value.toString();
        long hash = value.getClass().getName().hashCode() + (value instanceof Pattern pattern ? pattern.flags() : 0);
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        }
        return Hashes.mix(hash, text.length());
    }

    private long compound(Object value) {
        if (value instanceof CompiledFn fn) {
            return function(fn);
        }
        if (value instanceof MultiFn multi) {
            hasReference = true;
            return inOrder(new @Nullable Object[] {
                multi.dispatchFn, multi.getMethodTable(), multi.getPreferTable(), multi.hierarchy.deref()
            });
        }
        if (value instanceof Atom || value instanceof Volatile || value instanceof Ref) {
            hasReference = true;
            return Hashes.mix(hash(((IDeref) value).deref()), hash(RT.meta(value)));
        }
        if (value instanceof MemoTable table) {
            return hash(table.results());
        }
        if (value.getClass() == Object.class) {
            // A sentinel: there is nothing to learn from it.
            return 2;
        }
        changesUnseen |= value instanceof IType
                || value.getClass().isArray()
                || value.getClass().getName().startsWith("java.util.");
        if (value instanceof Date date) {
            hasDate = true;
            return Hashes.mix(date.getTime(), value.getClass() == Date.class ? 0 : spelled(value));
        }
        if (value.getClass().isArray()) {
            return inOrder(RT.toArray(value));
        }
        if (value instanceof IType
                || value instanceof IRecord
                || value.getClass().getClassLoader() instanceof GeneratedLoader
                || (value instanceof Fn && !(value instanceof IPersistentCollection))) {
            return fields(value);
        }
        return collection(value);
    }

    private long function(CompiledFn fn) {
        FnInfo info = fn.unit().fnInfo(fn.id());
        long hash = Hashes.mix(
                codeIn(fn.unit().origin()), info.place() + info.name().hashCode());
        Object cache = FunctionCaches.cacheOf(fn);
        if (cache != null) {
            hash = Hashes.mix(hash, cache(cache));
        }
        for (Object capture : fn.captures()) {
            hash = capture == null || capture == cache ? hash : Hashes.mix(hash, hash(capture));
        }
        IPersistentMap meta = fn.meta();
        for (ISeq rest = RT.seq(meta); rest != null; rest = rest.next()) {
            IMapEntry entry = (IMapEntry) Objects.requireNonNull(rest.first());
            hash += Hashes.mix(hash(entry.key()), entry.val() == cache ? 0 : hash(entry.val()));
        }
        return hash;
    }

    private long cache(Object cache) {
        hasReference = true;
        caches.add(cache);
        Long first = knownCaches.firstHash(cache);
        if (first == null) {
            ValueHash content = new ValueHash(cache, knownCaches);
            origins.addAll(content.origins);
            first = content.result;
            knownCaches.noteFirstHash(cache, first);
        }
        unknowable |= first == Input.UNKNOWN;
        return first;
    }

    private long codeIn(@Nullable Origin origin) {
        if (!(origin instanceof LoadedFile file) || file.mode() == LoadedFile.Mode.UNTRACKED) {
            unknowable = true;
            return 0;
        }
        if (!file.isBundled()) {
            origins.add(file);
        }
        return file.key().hashCode();
    }

    private long collection(Object value) {
        long kind = Hashes.mix(
                value instanceof Sorted sorted ? comparator(sorted) : value instanceof ISeq ? 2 : 3,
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

    private long comparator(Sorted sorted) {
        return sorted.comparator() == RT.DEFAULT_COMPARATOR ? 1 : hash(sorted.comparator());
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
                || collection instanceof LinkedHashMap<?, ?>
                || collection instanceof LinkedHashSet<?>;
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
        long hash = type.getName().hashCode();
        if (type.getClassLoader() instanceof GeneratedLoader loader) {
            hash = Hashes.mix(hash, codeIn(loader.origin()));
        } else {
            // Code that Clojure compiled does not report the Java that it calls.
            unknowable |= World.isLibraryClass(type)
                    && Classes.generated(type.getName()) == null
                    && type.getProtectionDomain() != ValueHash.class.getProtectionDomain();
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
