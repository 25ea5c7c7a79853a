package cress.compiler.ast;

import cress.lang.APersistentMap;
import cress.lang.APersistentSet;
import cress.lang.APersistentVector;
import cress.lang.Fn;
import cress.lang.IPersistentList;
import cress.lang.ISeq;
import cress.lang.PersistentList;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value before it is computed.
 *
 * @param javaClass the class for choosing among overloads; null if unknown
 * @param unboxed whether the value is a JVM primitive. A primitive hint on an object gives a primitive class without this.
 * @param unresolvedHint a hint that names no class, which is an error only if interop needs it
 */
public record ValueType(
        @Nullable Class<?> javaClass,
        boolean unboxed,
        @Nullable Object unresolvedHint) {
    public static final ValueType UNKNOWN = new ValueType(null, false, null);

    /** The type of {@code throw} and {@code recur}. */
    public static final ValueType NEVER = new ValueType(null, false, null);

    public static final ValueType NIL = new ValueType(Void.class, false, null);
    public static final ValueType LONG = new ValueType(long.class, true, null);
    public static final ValueType DOUBLE = new ValueType(double.class, true, null);

    /** Returns the type of a value that the JVM holds as this class. */
    public static ValueType of(Class<?> type) {
        return type == void.class ? NIL : new ValueType(type, type.isPrimitive(), null);
    }

    public static ValueType hint(Class<?> type) {
        return type == void.class ? NIL : new ValueType(type, false, null);
    }

    static ValueType ofConstant(@Nullable Object value) {
        if (value == null) {
            return NIL;
        }
        // As in Clojure, an Integer is a long wherever a primitive will do, and stays an Integer elsewhere.
        if (value instanceof Long || value instanceof Integer) {
            return LONG;
        }
        if (value instanceof Double) {
            return DOUBLE;
        }
        // Only supertypes are named, since a stored constant may come back as another class.
        if (value instanceof ISeq) {
            return of(value instanceof IPersistentList ? listClassOf(value) : ISeq.class);
        }
        if (value instanceof APersistentVector) {
            return of(APersistentVector.class);
        }
        if (value instanceof APersistentMap) {
            return of(APersistentMap.class);
        }
        if (value instanceof APersistentSet) {
            return of(APersistentSet.class);
        }
        return value instanceof Fn || !Modifier.isPublic(value.getClass().getModifiers())
                ? UNKNOWN
                : of(value.getClass());
    }

    private static Class<?> listClassOf(Object list) {
        return list instanceof PersistentList ? PersistentList.class : IPersistentList.class;
    }

    /** Returns the type of a value that is either of this type or of the other. */
    public ValueType or(ValueType other) {
        if (this == NEVER || other == NEVER) {
            return this == NEVER ? other : this;
        }
        if (javaClass == other.javaClass && javaClass != null) {
            return unboxed ? other : this;
        }
        if (this == NIL && other.isReference()) {
            return other;
        }
        return other == NIL && isReference() ? this : UNKNOWN;
    }

    /** Whether its class is known, and is not primitive. */
    public boolean isReference() {
        return javaClass != null && !javaClass.isPrimitive();
    }

    /** Returns the class in which the JVM holds the value: a primitive, or {@code Object}. */
    public Class<?> representation() {
        return unboxed && javaClass != null ? javaClass : Object.class;
    }
}
