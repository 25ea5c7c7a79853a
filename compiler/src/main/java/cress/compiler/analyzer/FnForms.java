package cress.compiler.analyzer;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Span;
import cress.compiler.macros.Dialect;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.RT;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code fn*} special form. */
final class FnForms {
    private static final int MOST_PARAMS = 20;
    private static final String SHAPE = "write (fn name? [params] body...) or (fn name? ([params] body...) ...)";

    private FnForms() {}

    /** Analyzes the value of a {@code def}, so that a function there, and those inside it, take the var's name. */
    static Expr named(Analyzer analyzer, @Nullable Object form, String name, Scope scope) {
        Object expanded = form;
        Scope inner = scope.inside(scope.closure(), name);
        while (expanded instanceof ISeq list && list.seq() != null) {
            inner = inner.at(analyzer.spanOf(list, inner));
            expanded = analyzer.expander.expandOnce(list, Dialect.DIRECT, inner);
            if (expanded == list) {
                if (Form.isSymbol(list.first(), "fn*")) {
                    return analyze(analyzer, Form.of(list, inner.span()), inner, name);
                }
                break;
            }
        }
        return analyzer.analyze(expanded, inner);
    }

    static Expr analyze(Analyzer analyzer, Form form, Scope scope) {
        String own = !form.args().isEmpty() && form.arg(0) instanceof Symbol name ? name.getName() : "fn";
        return analyze(analyzer, form, scope, scope.fnName().isEmpty() ? own : scope.fnName() + "/" + own);
    }

    private static Expr analyze(Analyzer analyzer, Form form, Scope scope, String name) {
        Scope.Closure closure = new Scope.Closure(scope.closure());
        // Only the outermost name is kept, so that deep nesting cannot make names grow without bound.
        Scope inner = scope.inside(closure, scope.fnName().isEmpty() ? name : scope.fnName());
        Symbol selfName = !form.args().isEmpty() && form.arg(0) instanceof Symbol symbol ? symbol : null;
        Local self =
                analyzer.newLocal(Form.symbol(selfName == null ? "fn" : selfName.getName()), ValueType.UNKNOWN, inner);
        inner = selfName == null ? inner : inner.bind(self);
        List<@Nullable Object> rest = form.argsFrom(selfName == null ? 0 : 1);
        List<Body> arities = new ArrayList<>();
        if (!rest.isEmpty() && rest.get(0) instanceof IPersistentVector) {
            arities.add(analyzeArity(analyzer, rest, self, inner));
        } else {
            for (Object arity : rest) {
                List<@Nullable Object> parts = arity instanceof ISeq ? Form.items(arity) : List.of();
                arities.add(analyzeArity(analyzer, parts, self, inner.at(analyzer.spanOf(arity, inner))));
            }
        }
        checkDistinct(arities);
        Expr.Fn fn = new Expr.Fn(
                form.span(), name, arities, closure.captures(form.span()), Form.hasFlag(form.head(), "once"));
        self.setKnownFn(fn);
        return Literals.withMeta(analyzer, fn, RT.meta(form.list()), scope);
    }

    private static Body analyzeArity(Analyzer analyzer, List<@Nullable Object> parts, Local self, Scope scope) {
        if (parts.isEmpty() || !(parts.get(0) instanceof IPersistentVector vector)) {
            throw Analyzer.badArgument(scope.span(), "a function needs a vector of parameters", SHAPE);
        }
        List<@Nullable Object> names = Form.items(vector);
        boolean variadic = names.size() >= 2 && Form.isSymbol(names.get(names.size() - 2), "&");
        if (variadic) {
            names.remove(names.size() - 2);
        }
        Span span = analyzer.spanOf(vector, scope);
        if (names.size() - (variadic ? 1 : 0) > MOST_PARAMS) {
            throw new CompileError(span, "a function can have at most 20 parameters", "take the others with `& more`");
        }
        List<Local> params = new ArrayList<>();
        for (Object name : names) {
            if (Form.isSymbol(name, "&")) {
                throw new CompileError(span, "`&` must be followed by exactly one parameter", null);
            }
            ValueType type = variadic && params.size() == names.size() - 1
                    ? ValueType.of(ISeq.class)
                    : paramType(analyzer, name, scope);
            params.add(analyzer.newLocal(analyzer.localName(name, scope), type, scope));
        }
        Class<?> hinted = analyzer.classes.requireHintOn(vector, span);
        Class<?> returned = hinted == long.class ? long.class : hinted == double.class ? double.class : Object.class;
        return analyzeBody(analyzer, parts.subList(1, parts.size()), self, params, variadic, returned, scope);
    }

    private static ValueType paramType(Analyzer analyzer, @Nullable Object name, Scope scope) {
        Span span = analyzer.spanOf(name, scope);
        Class<?> hint = analyzer.classes.requireHintOn(name, span);
        if (hint != null && hint.isPrimitive() && hint != long.class && hint != double.class) {
            if (Form.metaValue(name, ClassScope.TAG) instanceof Class) {
                // A macro took the class from reflection, and the value stays an object.
                return ValueType.hint(hint);
            }
            throw Analyzer.badArgument(span, "a parameter cannot be a primitive " + hint, "use ^long or ^double");
        }
        return hint == null ? ValueType.UNKNOWN : ValueType.of(hint);
    }

    static Body analyzeBody(
            Analyzer analyzer,
            List<@Nullable Object> forms,
            Local self,
            List<Local> params,
            boolean variadic,
            Class<?> returnType,
            Scope scope) {
        Scope.RecurTarget target = new Scope.RecurTarget(params);
        Scope inner = scope.recurringTo(target);
        for (Local param : params) {
            inner = inner.bind(param);
        }
        Expr body = analyzer.analyzeBody(forms, inner);
        return new Body(scope.span(), self, params, variadic, returnType, body, !target.recurs.isEmpty());
    }

    private static void checkDistinct(List<Body> arities) {
        for (int i = 0; i < arities.size(); i++) {
            for (Body earlier : arities.subList(0, i)) {
                String clash = clash(earlier, arities.get(i));
                if (clash != null) {
                    throw new CompileError(arities.get(i).span(), clash, null);
                }
            }
        }
    }

    private static @Nullable String clash(Body first, Body second) {
        if (first.variadic() && second.variadic()) {
            return "a function can have only one arity with `&`";
        }
        if (first.variadic() || second.variadic()) {
            Body variadic = first.variadic() ? first : second;
            Body fixed = first.variadic() ? second : first;
            return fixed.params().size() >= variadic.params().size()
                    ? "a fixed arity cannot have more parameters than the one with `&`"
                    : null;
        }
        return first.params().size() == second.params().size()
                ? "two arities take " + first.params().size() + " arguments"
                : null;
    }
}
