package cress.compiler.analyzer;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.Span;
import cress.lang.IFn;
import cress.lang.RT;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.base.Deferred;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Definitions whose value is computed when the var is first read, as a {@link Witness} has them. */
public final class DeferredValues {
    private DeferredValues() {}

    /** A dynamic var, such as {@code *ns*}, would have another value later. */
    static boolean suits(Expr init, Scope scope) {
        Expr value = init instanceof Expr.WithMeta annotated ? annotated.value() : init;
        return scope.closure().depth == 0
                && !(value instanceof Expr.Fn || value instanceof Expr.Constant)
                && !(value instanceof Expr.VarRef ref && ref.var().isDynamic());
    }

    static Expr definition(Analyzer analyzer, Form form, Var var, Expr meta, Expr init, Scope scope) {
        Span span = form.span();
        List<Expr.LocalRef> captures = new ArrayList<>();
        for (Object binding : Form.items(RT.vals(scope.locals()))) {
            if (binding instanceof Local local && local.isReferenced()) {
                captures.add(new Expr.LocalRef(span, local, local.type()));
            }
        }
        Scope inside = scope.inside(new Scope.Closure(scope.closure()), "deferred");
        Local self = analyzer.newLocal(Form.symbol("deferred"), ValueType.UNKNOWN, inside);
        Body body = new Body(span, self, List.of(), false, Object.class, init, false);
        Expr thunk = new Expr.Fn(span, "deferred", List.of(body), captures, false);
        if (analyzer.isOutermost(form)) {
            return new Expr.Def(span, var, meta, thunk, true);
        }
        Expr declaration = new Expr.Def(span, var, meta, null, false);
        return HostForms.runtimeCall(span, DeferredValues.class, "define", List.of(declaration, thunk));
    }

    /** Compiled code calls this. */
    public static Var define(Var var, IFn thunk) {
        VarInternals.deferRoot(var, new Value(thunk));
        return var;
    }

    private static final class Value implements Deferred {
        private @Nullable IFn thunk;
        private @Nullable Object value;

        Value(IFn thunk) {
            this.thunk = thunk;
        }

        @Override
        public synchronized @Nullable Object force() {
            if (thunk != null) {
                value = thunk.invoke();
                thunk = null;
            }
            return value;
        }
    }
}
