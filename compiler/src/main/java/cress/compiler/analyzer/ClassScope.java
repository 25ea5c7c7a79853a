package cress.compiler.analyzer;

import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.Span;
import cress.lang.Keyword;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes that one top-level form can name: its namespace's, and the deftypes that the form itself defines. */
final class ClassScope {
    static final Keyword TAG = Keyword.intern(null, "tag");

    private final Environment environment;
    private final @Nullable Inspector inspector;
    private final Map<String, Class<?>> stubs = new HashMap<>();
    private final Map<Class<?>, Set<String>> opened = new HashMap<>();

    ClassScope(Environment environment, @Nullable Inspector inspector) {
        this.environment = environment;
        this.inspector = inspector;
    }

    void addStub(Class<?> stub) {
        stubs.put(stub.getName(), stub);
        stubs.put(stub.getName().substring(stub.getName().lastIndexOf('.') + 1), stub);
    }

    /** Adds the stub of a deftype, which shows every field to the code of this form. */
    void addStub(Class<?> stub, Set<String> openedFields) {
        addStub(stub);
        opened.put(stub, openedFields);
    }

    /** Notes that code reaches a mutable field, or sets any, through an instance and so perhaps from another class. */
    void open(Field field) {
        Set<String> names = opened.get(field.getDeclaringClass());
        if (names != null) {
            names.add(field.getName());
        }
    }

    /** A stub must not outlive the analysis, as it would inside a constant. */
    boolean isStub(@Nullable Object value) {
        return value instanceof Class<?> type && stubs.get(type.getName()) == type;
    }

    @Nullable
    Class<?> named(String name) {
        Class<?> stub = stubs.get(name);
        if (stub != null) {
            return stub;
        }
        // A name that means nothing else may be that of a class in the default package.
        Object mapping = Resolver.looksLikeClass(name)
                ? null
                : CoreVars.currentNamespace().getMapping(Form.symbol(name));
        if (inspector != null && mapping instanceof Class) {
            inspector.namedClass(name);
        }
        return used(mapping == null ? Resolver.classNamed(name) : mapping instanceof Class<?> type ? type : null);
    }

    /** Returns the class that the form names, unless it is a local or no class. */
    @Nullable
    Class<?> classOf(@Nullable Object form, Scope scope) {
        if (form instanceof Class<?> type) {
            return used(type);
        }
        if (!(form instanceof Symbol symbol) || scope.find(symbol) != null) {
            return null;
        }
        return symbol.getNamespace() == null
                ? named(symbol.getName())
                : used(Resolver.arrayClass(CoreVars.currentNamespace(), symbol));
    }

    Class<?> requireClass(@Nullable Object form, Scope scope, Span span) {
        Class<?> type = form instanceof String ? hinted(form) : classOf(form, scope.withoutLocals());
        if (type == null && form instanceof Symbol symbol && symbol.getNamespace() == null) {
            type = used(Resolver.classNamed(symbol.getName()));
        }
        if (type == null) {
            throw Unresolved.className(form, span);
        }
        return type;
    }

    @Nullable
    Class<?> hinted(@Nullable Object tag) {
        Class<?> stub = tag instanceof Symbol || tag instanceof String ? stubs.get(tag.toString()) : null;
        if (inspector != null && (tag instanceof Symbol || tag instanceof String)) {
            inspector.namedClass(tag.toString());
        }
        return stub != null ? stub : used(Resolver.hintedClass(CoreVars.currentNamespace(), tag));
    }

    /** Returns the type that the form's hint gives it, or null if it has no hint. */
    @Nullable
    ValueType hintOn(@Nullable Object form) {
        Object tag = Form.metaValue(form, TAG);
        if (!(tag instanceof Symbol || tag instanceof String || tag instanceof Class<?>)) {
            return null;
        }
        Class<?> type = hinted(tag);
        return type == null ? new ValueType(null, false, tag) : ValueType.hint(type);
    }

    /** Returns the class of the form's hint, which has to resolve, or null if it has no hint. */
    @Nullable
    Class<?> requireHintOn(@Nullable Object form, Span span) {
        ValueType hint = hintOn(form);
        if (hint != null && hint.unresolvedHint() != null) {
            throw Unresolved.className(hint.unresolvedHint(), span);
        }
        return hint == ValueType.NIL ? void.class : hint == null ? null : hint.javaClass();
    }

    /** Resolves a hint in a var's metadata, which was written in the var's own namespace. */
    @Nullable
    Class<?> hintedFor(Var var, @Nullable Object tag) {
        if (tag == null) {
            return null;
        }
        Class<?> type =
                var.ns == null || var.ns == CoreVars.currentNamespace() ? null : Resolver.hintedClass(var.ns, tag);
        return type != null ? used(type) : hinted(tag);
    }

    @Nullable
    Class<?> used(@Nullable Class<?> type) {
        if (type != null && !isStub(type)) {
            environment.useClass(type);
        }
        return type;
    }
}
