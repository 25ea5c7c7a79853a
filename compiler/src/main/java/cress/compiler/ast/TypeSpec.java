package cress.compiler.ast;

import cress.lang.ARecord;
import cress.lang.IPersistentVector;
import cress.lang.Symbol;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The class of a deftype, record or reify.
 *
 * @param basis the field names as written, or null for a reify, whose fields are what it captures
 * @param openedFields the JVM names of the fields that must be public and assignable, since code other than the type's
 *     own methods may read or set them. The analysis of the methods fills it.
 */
public record TypeSpec(
        Symbol name,
        Class<?> superclass,
        List<Class<?>> interfaces,
        @Nullable IPersistentVector basis,
        List<Local> fields,
        List<Implementation> methods,
        Set<String> openedFields) {
    /** The last fields of a type that a library lays out as Clojure does a record. */
    private static final List<String> RECORD_TAIL = List.of("__meta", "__extmap", "__hash", "__hasheq");

    /**
     * One method.
     *
     * @param name as written, with any annotations in its metadata
     * @param overridden the inherited declarations. They differ only in result type, and the first has the narrowest.
     */
    public record Implementation(Symbol name, List<Method> overridden, Body body) {}

    public String className() {
        return name.getName();
    }

    /** Returns the fields before those that hold a record's metadata, extra entries and hashes, if it has such. */
    public List<Local> declaredFields() {
        int count = fields.size() - RECORD_TAIL.size();
        for (int i = 0; i < RECORD_TAIL.size(); i++) {
            if (basis == null
                    || count < 0
                    || !fields.get(count + i).sym.getName().equals(RECORD_TAIL.get(i))) {
                return fields;
            }
        }
        return fields.subList(0, count);
    }

    public boolean isRecord() {
        return superclass == ARecord.class;
    }
}
