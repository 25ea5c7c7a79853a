package cress.compiler.host;

import cress.lang.APersistentVector;
import cress.lang.Util;
import cress.runtime.trie.TrieView;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in the program that uses an instance member of an object whose class was unknown at compile time. It
 * remembers the member that it found for each combination of receiver and argument classes.
 */
public final class MemberSite {
    private final String name;

    // Threads may race to replace these. Entries are immutable, so the worst outcome is a repeated look-up.
    private @Nullable Linkage calls;
    private @Nullable Linkage fieldReads;

    public MemberSite(String name) {
        this.name = name;
    }

    /** Calls the method that fits the arguments. The array may be overwritten. */
    public @Nullable Object invoke(@Nullable Object target, @Nullable Object[] args) {
        Class<?> type = classOfTarget(target);
        Linkage linkage = Linkage.find(calls, type, args);
        return (linkage != null ? linkage : linkMethod(type, args)).invoke(target, args);
    }

    /** Calls the method without parameters if there is one, and otherwise reads the field. */
    public @Nullable Object invokeNoArgs(@Nullable Object target) {
        Class<?> type = classOfTarget(target);
        Linkage linkage = Linkage.find(calls, type, Linkage.NO_ARGUMENTS);
        if (linkage == null && isComputedField(type)) {
            return TrieView.read(target, name);
        }
        return (linkage != null ? linkage : linkMethodOrField(type)).invoke(target, Linkage.NO_ARGUMENTS);
    }

    /** Reads the field. */
    public @Nullable Object getField(@Nullable Object target) {
        Class<?> type = classOfTarget(target);
        Linkage linkage = Linkage.find(fieldReads, type, Linkage.NO_ARGUMENTS);
        if (linkage == null) {
            if (isComputedField(type)) {
                return TrieView.read(target, name);
            }
            linkage = Linkage.ofField(type, requireField(type), fieldReads);
            fieldReads = linkage;
        }
        return linkage.invoke(target, Linkage.NO_ARGUMENTS);
    }

    /** Writes the field, and returns {@code value}. */
    public @Nullable Object setField(@Nullable Object target, @Nullable Object value) {
        return write(requireField(classOfTarget(target)), target, value);
    }

    static @Nullable Object write(Field field, @Nullable Object target, @Nullable Object value) {
        InteropPolicy.check(field);
        Purity.report(field, Linkage.NO_ARGUMENTS);
        Conversion conversion = Conversion.plan(Conversion.classOf(value), field.getType(), "Field " + field.getName());
        try {
            field.set(target, conversion == null ? value : conversion.apply(value));
        } catch (IllegalAccessException e) {
            throw Util.sneakyThrow(e);
        }
        return value;
    }

    private Class<?> classOfTarget(@Nullable Object target) {
        if (target == null) {
            throw Mismatch.nilTarget(name);
        }
        return target.getClass();
    }

    /** Libraries read the inner fields of Clojure's vectors, which Cress's vectors compute on demand. */
    private boolean isComputedField(Class<?> type) {
        return APersistentVector.class.isAssignableFrom(type) && TrieView.hasField(type, name);
    }

    private Linkage linkMethod(Class<?> type, @Nullable Object[] args) {
        List<Method> candidates = Members.methods(type, name, args.length, false);
        Linkage linkage = Linkage.ofBestFit(type, candidates, args, calls);
        if (linkage == null) {
            throw Mismatch.noMethod(type, name, false, args);
        }
        calls = linkage;
        return linkage;
    }

    private Linkage linkMethodOrField(Class<?> type) {
        if (!Members.methods(type, name, 0, false).isEmpty()) {
            return linkMethod(type, Linkage.NO_ARGUMENTS);
        }
        Linkage linkage = Linkage.ofField(type, requireField(type), calls);
        calls = linkage;
        return linkage;
    }

    private Field requireField(Class<?> type) {
        Field field = Members.field(type, name, false);
        if (field == null) {
            throw Mismatch.noField(type, name);
        }
        return field;
    }
}
