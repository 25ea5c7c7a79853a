package cress.compiler.ast;

import cress.compiler.diagnostic.Span;
import cress.lang.ARecord;
import cress.lang.IPersistentVector;
import cress.lang.Symbol;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The class of a deftype, record or reify.
 *
 * @param basis the field names as written, or null for a reify, whose fields are what it captures
 */
public record TypeSpec(
        Span span,
        Symbol name,
        Class<?> superclass,
        List<Class<?>> interfaces,
        @Nullable IPersistentVector basis,
        List<Local> fields,
        List<Implementation> methods) {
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

    public boolean isRecord() {
        return superclass == ARecord.class;
    }
}
