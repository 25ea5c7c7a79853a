package cress.compiler.analyzer;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.TypeSpec;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.sandbox.InteropPolicy;
import cress.lang.ARecord;
import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.IRecord;
import cress.lang.ISeq;
import cress.lang.IType;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.base.Names;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The special forms {@code deftype*} and {@code reify*}. */
final class TypeForms {
    private TypeForms() {}

    /** Analyzes {@code (deftype* tag class-name [fields] :option value ... methods...)}, which code walkers know. */
    static Expr analyzeDefType(Analyzer analyzer, Form form, Scope scope) {
        form.expectArgs(3, Integer.MAX_VALUE, "use `deftype` or `defrecord`");
        if (!(form.arg(1) instanceof Symbol name && form.arg(2) instanceof IPersistentVector basis)) {
            throw new CompileError(
                    form.span(), "`deftype*` takes a tag, a class name and fields", "use `deftype` or `defrecord`");
        }
        IPersistentMap options = PersistentArrayMap.EMPTY;
        int firstMethod = 3;
        for (; firstMethod + 1 < form.args().size() && form.arg(firstMethod) instanceof Keyword; firstMethod += 2) {
            options = options.assoc(form.arg(firstMethod), form.arg(firstMethod + 1));
        }
        if (!analyzer.environment.isTrusted()) {
            InteropPolicy.checkNewClass(name.getName());
        }
        Object parent = options.valAt(Keyword.intern(null, "extends"));
        List<Class<?>> interfaces = interfaces(analyzer, options.valAt(Keyword.intern(null, "implements")), scope);
        Class<?> superclass = parent == null ? impliedBase(interfaces, basis) : supertype(analyzer, parent, scope);
        Scope inner = scope.withoutLocals().inside(new Scope.Closure(scope.closure()), simpleName(name));
        List<TypeSpec.Implementation> methods = new ArrayList<>();
        List<Local> fields = fields(analyzer, basis, inner);
        Class<?> stub = analyzer.environment.stubFor(
                new TypeSpec(name, superclass, interfaces, basis, fields, List.of(), Set.of()));
        Set<String> opened = new HashSet<>();
        analyzer.classes.addStub(stub, opened);
        // Made again now that their hints can name the type itself.
        fields = fields(analyzer, basis, inner);
        for (String inherited : superclass == ARecord.class ? List.of("__meta", "__extmap") : List.<String>of()) {
            inner = inner.bind(
                    analyzer.newLocal(Form.symbol(inherited), ValueType.UNKNOWN, Local.Kind.FINAL_FIELD, inner));
        }
        for (Local field : fields) {
            inner = inner.bind(field);
        }
        TypeSpec spec = new TypeSpec(name, superclass, interfaces, basis, fields, methods, opened);
        analyzeMethods(analyzer, form.argsFrom(firstMethod), spec, stub, inner);
        analyzer.types.add(spec);
        return new Expr.DefType(form.span(), spec);
    }

    /**
     * A record is known by its interfaces, since code walkers keep nothing else when they define the class again. A type
     * that has its own field for metadata implements the map itself.
     */
    private static Class<?> impliedBase(List<Class<?>> interfaces, IPersistentVector basis) {
        boolean isRecord = interfaces.contains(IRecord.class)
                && !interfaces.contains(IType.class)
                && !Form.items(basis).contains(Form.symbol("__meta"));
        return isRecord ? ARecord.class : Object.class;
    }

    private static String simpleName(Symbol className) {
        return className.getName().substring(className.getName().lastIndexOf('.') + 1);
    }

    /** A field or parameter may be qualified, as syntax quote leaves one that nothing refers to. */
    private static Symbol nameOf(Analyzer analyzer, @Nullable Object form, Scope scope) {
        return form instanceof Symbol symbol ? symbol : analyzer.localName(form, scope);
    }

    private static List<Local> fields(Analyzer analyzer, IPersistentVector basis, Scope scope) {
        List<Local> fields = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Object written : Form.items(basis)) {
            Symbol name = nameOf(analyzer, written, scope);
            if (!seen.add(Names.munge(name.getName()))) {
                throw new CompileError(
                        analyzer.spanOf(name, scope), "the field `" + name + "` is declared twice", null);
            }
            ValueType type = Objects.requireNonNullElse(analyzer.classes.hintOn(name), ValueType.UNKNOWN);
            Class<?> hinted = type.javaClass();
            Local.Kind kind = Form.hasFlag(name, "volatile-mutable")
                    ? Local.Kind.VOLATILE_FIELD
                    : Form.hasFlag(name, "unsynchronized-mutable") ? Local.Kind.MUTABLE_FIELD : Local.Kind.FINAL_FIELD;
            fields.add(analyzer.newLocal(name, hinted == null ? type : ValueType.of(hinted), kind, scope));
        }
        return fields;
    }

    static Expr analyzeReify(Analyzer analyzer, Form form, Scope scope) {
        form.expectArgs(1, Integer.MAX_VALUE, "use `reify`");
        List<Class<?>> interfaces = interfaces(analyzer, form.arg(0), scope);
        Class<?> only = interfaces.size() == 1 ? interfaces.get(0) : null;
        if (!interfaces.contains(IObj.class)) {
            interfaces.add(IObj.class);
        }
        Symbol name = Form.symbol(analyzer.environment.newClassName("reify"));
        List<Local> fields = new ArrayList<>();
        TypeSpec spec = new TypeSpec(name, Object.class, interfaces, null, fields, new ArrayList<>(), Set.of());
        Class<?> type = only != null ? only : analyzer.environment.stubFor(spec);
        if (only == null) {
            analyzer.classes.addStub(type);
        }
        Scope.Closure closure = new Scope.Closure(scope.closure());
        analyzeMethods(analyzer, form.argsFrom(1), spec, type, scope.inside(closure, scope.fnName()));
        fields.addAll(closure.captured);
        Expr reify = new Expr.Reify(form.span(), spec, closure.captures(form.span()), ValueType.of(type));
        return Literals.withMeta(analyzer, reify, RT.meta(form.list()), scope);
    }

    private static List<Class<?>> interfaces(Analyzer analyzer, @Nullable Object names, Scope scope) {
        Object stray = RT.get(RT.meta(names), Keyword.intern("cress", "stray"));
        if (stray != null) {
            throw Analyzer.badArgument(
                    analyzer.spanOf(stray, scope), "`" + stray + "` is neither a protocol nor an interface", null);
        }
        List<Class<?>> interfaces = new ArrayList<>();
        for (Object name : Form.items(names)) {
            Class<?> type = supertype(analyzer, name, scope);
            if (type != Object.class && !type.isInterface()) {
                throw Analyzer.badArgument(
                        analyzer.spanOf(name, scope),
                        type.getName() + " is not an interface",
                        "use `proxy` to extend a class");
            }
            if (type != Object.class && !interfaces.contains(type)) {
                interfaces.add(type);
            }
        }
        return interfaces;
    }

    private static Class<?> supertype(Analyzer analyzer, @Nullable Object name, Scope scope) {
        Span span = analyzer.spanOf(name, scope);
        Class<?> type = analyzer.classes.requireClass(name, scope, span);
        try {
            if (!analyzer.environment.isTrusted()) {
                InteropPolicy.checkSupertype(type);
            }
        } catch (SecurityException denied) {
            throw new CompileError(Phase.COMPILE_SYNTAX_CHECK, span, Expander.messageOf(denied), null, denied);
        }
        return type;
    }

    private static void analyzeMethods(
            Analyzer analyzer, List<@Nullable Object> forms, TypeSpec spec, Class<?> selfType, Scope scope) {
        Set<Method> done = new HashSet<>();
        for (Object form : forms) {
            Scope inner = scope.at(analyzer.spanOf(form, scope));
            List<@Nullable Object> parts = form instanceof ISeq ? Form.items(form) : List.of();
            if (parts.size() < 2
                    || !(parts.get(0) instanceof Symbol name && parts.get(1) instanceof IPersistentVector vector)
                    || vector.count() == 0) {
                throw Analyzer.badArgument(
                        inner.span(),
                        "a method needs a name and parameters, the first for the object itself",
                        "write (name [this args...] body...)");
            }
            List<@Nullable Object> names = Form.items(vector);
            List<Method> overridden =
                    Overriding.find(analyzer, spec, name, names.subList(1, names.size()), inner.span());
            Method method = overridden.get(0);
            if (!done.add(method)) {
                throw Analyzer.badArgument(inner.span(), "the method `" + name + "` is defined twice", null);
            }
            inner = inner.inside(inner.closure(), scope.fnName().isEmpty() ? name.getName() : scope.fnName());
            Local self = analyzer.newLocal(nameOf(analyzer, names.get(0), inner), ValueType.of(selfType), inner);
            List<Local> params = new ArrayList<>();
            for (Class<?> declared : method.getParameterTypes()) {
                Symbol param = nameOf(analyzer, names.get(params.size() + 1), inner);
                ValueType hint = declared.isPrimitive() ? null : analyzer.classes.hintOn(param);
                params.add(analyzer.newLocal(param, hint != null ? hint : ValueType.of(declared), inner));
            }
            Body body = FnForms.analyzeBody(
                    analyzer,
                    parts.subList(2, parts.size()),
                    self,
                    params,
                    false,
                    method.getReturnType(),
                    inner.bind(self));
            spec.methods().add(new TypeSpec.Implementation(name, overridden, body));
        }
    }
}
