package cress.compiler.callsite;

import cress.compiler.host.Purity;
import cress.compiler.members.Members;
import cress.compiler.sandbox.InteropPolicy;
import cress.lang.AFunction;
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
    /** Libraries copy this field when they wrap a protocol's method. Here the cache is elsewhere, so it is always nil. */
    public static final String METHOD_CACHE = "__methodImplCache";

    /** Public fields of Clojure's classes that are methods of Cress's. */
    private static final List<String> FIELDS_AS_METHODS = List.of("array", "comp", "data", "offset", "vec");

    private final String name;

    // Threads may race to replace these. Entries are immutable, so the worst outcome is a repeated look-up.
    private @Nullable CallTarget calls;
    private @Nullable CallTarget fieldReads;

    public MemberSite(String name) {
        this.name = name;
    }

    /** Calls the method that fits the arguments. The array may be overwritten. */
    public @Nullable Object invoke(@Nullable Object target, @Nullable Object[] args) {
        Class<?> type = classOfTarget(target);
        CallTarget callee = CallTarget.find(calls, type, args);
        return (callee != null ? callee : linkMethod(type, args)).invoke(target, args);
    }

    /** Calls the method without parameters if there is one, and otherwise reads the field. */
    public @Nullable Object invokeNoArgs(@Nullable Object target) {
        Class<?> type = classOfTarget(target);
        CallTarget callee = CallTarget.find(calls, type, CallTarget.NO_ARGUMENTS);
        if (callee == null && isComputedField(type)) {
            return readComputedField(target);
        }
        return (callee != null ? callee : linkMethodOrField(type)).invoke(target, CallTarget.NO_ARGUMENTS);
    }

    /** Reads the field. */
    public @Nullable Object getField(@Nullable Object target) {
        Class<?> type = classOfTarget(target);
        CallTarget callee = CallTarget.find(fieldReads, type, CallTarget.NO_ARGUMENTS);
        if (callee == null) {
            if (isComputedField(type)) {
                return readComputedField(target);
            }
            if (FIELDS_AS_METHODS.contains(name)
                    && type.getName().startsWith("cress.")
                    && Members.field(type, name, false) == null) {
                return invokeNoArgs(target);
            }
            callee = CallTarget.ofField(type, requireField(type), fieldReads);
            fieldReads = callee;
        }
        return callee.invoke(target, CallTarget.NO_ARGUMENTS);
    }

    /** Writes the field, and returns {@code value}. */
    public @Nullable Object setField(@Nullable Object target, @Nullable Object value) {
        if (target instanceof AFunction && name.equals(METHOD_CACHE)) {
            return value;
        }
        return write(requireField(classOfTarget(target)), target, value);
    }

    static @Nullable Object write(Field field, @Nullable Object target, @Nullable Object value) {
        InteropPolicy.check(field);
        Purity.report(field, null, CallTarget.NO_ARGUMENTS);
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
        return APersistentVector.class.isAssignableFrom(type)
                ? TrieView.hasField(type, name)
                : AFunction.class.isAssignableFrom(type) && name.equals(METHOD_CACHE);
    }

    private @Nullable Object readComputedField(@Nullable Object target) {
        return target instanceof AFunction ? null : TrieView.read(target, name);
    }

    private CallTarget linkMethod(Class<?> type, @Nullable Object[] args) {
        List<Method> candidates = Members.methods(type, name, args.length, false);
        CallTarget callee = CallTarget.ofBestFit(type, candidates, args, calls);
        if (callee == null) {
            throw Mismatch.noMethod(type, name, false, args);
        }
        calls = callee;
        return callee;
    }

    private CallTarget linkMethodOrField(Class<?> type) {
        if (!Members.methods(type, name, 0, false).isEmpty()) {
            return linkMethod(type, CallTarget.NO_ARGUMENTS);
        }
        CallTarget callee = CallTarget.ofField(type, requireField(type), calls);
        calls = callee;
        return callee;
    }

    private Field requireField(Class<?> type) {
        Field field = Members.field(type, name, false);
        if (field == null) {
            throw Mismatch.noField(type, name);
        }
        return field;
    }
}
