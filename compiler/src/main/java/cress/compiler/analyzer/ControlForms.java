package cress.compiler.analyzer;

import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Span;
import cress.compiler.macros.CaseClauses;
import cress.lang.ISeq;
import cress.lang.RT;
import cress.runtime.link.Ops;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The special forms that choose what runs. */
final class ControlForms {
    private ControlForms() {}

    /** Only the branches inherit tail position. */
    static Expr analyzeIf(Analyzer analyzer, Form form, Scope scope) {
        form.expectArgs(2, 3, "write (if test then) or (if test then else); group several steps with `do`");
        Expr test = analyzer.analyze(form.arg(0), scope.nonTail());
        Expr then = analyzer.analyze(form.arg(1), scope);
        Expr otherwise = analyzer.analyzeBody(form.argsFrom(2), scope);
        if (test instanceof Expr.Constant constant
                && Ops.isTruthy(constant.value())
                && otherwise.type() == ValueType.NIL) {
            // The :else of a cond. Its branch keeps its type, so that a cond of longs is a long.
            return then;
        }
        ValueType type = then.type().or(otherwise.type());
        return test instanceof Expr.If inner && isConstant(inner.then(), false) && isConstant(inner.otherwise(), true)
                ? new Expr.If(form.span(), inner.test(), otherwise, then, type)
                : new Expr.If(form.span(), test, then, otherwise, type);
    }

    private static boolean isConstant(Expr expr, Boolean value) {
        return expr instanceof Expr.Constant constant && value.equals(constant.value());
    }

    static Expr analyzeThrow(Analyzer analyzer, Form form, Scope scope) {
        form.expectArgs(1, 1, "write (throw (ex-info \"message\" {}))");
        return new Expr.Throw(form.span(), analyzer.analyze(form.arg(0), scope.nonTail()));
    }

    static Expr analyzeMonitor(Analyzer analyzer, Form form, Scope scope, boolean enter) {
        form.expectArgs(1, 1, "use `locking`");
        return new Expr.Monitor(form.span(), enter, analyzer.analyze(form.arg(0), scope.nonTail()));
    }

    static Expr analyzeOnce(Analyzer analyzer, Form form, Scope scope) {
        form.expectArgs(1, 1, "write (once* expression)");
        return new Expr.Once(
                form.span(), analyzer.analyze(form.arg(0), scope.nonTail().withoutLocals()));
    }

    static Expr analyzeTry(Analyzer analyzer, Form form, Scope scope) {
        int bodyEnd = 0;
        while (bodyEnd < form.args().size()
                && !isClause(form.arg(bodyEnd), "catch")
                && !isClause(form.arg(bodyEnd), "finally")) {
            bodyEnd++;
        }
        Scope guarded = scope.recurringTo(Scope.RecurTarget.ACROSS_TRY);
        Expr body = analyzer.analyzeBody(form.args().subList(0, bodyEnd), guarded);
        ValueType type = body.type();
        List<Expr.Catch> catches = new ArrayList<>();
        Expr cleanup = null;
        for (Object clause : form.argsFrom(bodyEnd)) {
            Span span = analyzer.spanOf(clause, scope);
            if (cleanup == null && isClause(clause, "finally")) {
                cleanup = analyzer.analyzeBody(Form.items(RT.next(clause)), guarded.at(span));
            } else if (cleanup == null && isClause(clause, "catch") && clause instanceof ISeq list) {
                Expr.Catch handler = analyzeCatch(analyzer, Form.of(list, span), guarded.at(span));
                catches.add(handler);
                type = type.or(handler.body().type());
            } else {
                throw new CompileError(
                        span,
                        cleanup != null
                                ? "`finally` must come last in a `try`"
                                : "only `catch` or `finally` can follow a `catch`",
                        "write (try body... (catch Class name body...)... (finally body...))");
            }
        }
        if (catches.isEmpty() && cleanup == null) {
            return body;
        }
        // As in Clojure, the result of a try is an object.
        Class<?> javaClass = type.javaClass();
        return new Expr.Try(
                form.span(),
                body,
                catches,
                cleanup,
                type.unboxed() && javaClass != null ? ValueType.hint(javaClass) : type);
    }

    private static boolean isClause(@Nullable Object form, String name) {
        return form instanceof ISeq list && Form.isSymbol(list.first(), name);
    }

    private static Expr.Catch analyzeCatch(Analyzer analyzer, Form form, Scope scope) {
        String shape = "write (catch Exception e body...)";
        form.expectArgs(2, Integer.MAX_VALUE, shape);
        Span classSpan = analyzer.spanOf(form.arg(0), scope);
        Class<?> caught = analyzer.classes.requireClass(form.arg(0), scope, classSpan);
        if (!Throwable.class.isAssignableFrom(caught)) {
            throw new CompileError(classSpan, "`" + caught.getName() + "` is not an exception class", shape);
        }
        Local local = analyzer.newLocal(analyzer.localName(form.arg(1), scope), ValueType.of(caught), scope);
        return new Expr.Catch(caught, local, analyzer.analyzeBody(form.argsFrom(2), scope.bind(local)));
    }

    static Expr analyzeCase(Analyzer analyzer, Form written, Scope scope) {
        Form form = Form.of(CaseClauses.byBranch(written.list()), written.span());
        form.expectArgs(2, Integer.MAX_VALUE, "use `case`");
        if (form.args().size() % 2 != 0
                || !(analyzer.analyze(form.arg(0), scope.nonTail()) instanceof Expr.LocalRef subject)) {
            throw new CompileError(
                    form.span(), "`case*` takes a local, a default, and pairs of constants and results", "use `case`");
        }
        List<Expr.Branch> branches = new ArrayList<>();
        ValueType type = ValueType.NEVER;
        for (int i = 2; i < form.args().size(); i += 2) {
            Expr body = analyzer.analyze(form.arg(i + 1), scope);
            branches.add(new Expr.Branch(Form.items(Literals.asStored(form.arg(i))), body));
            type = type.or(body.type());
        }
        Expr otherwise = analyzer.analyze(form.arg(1), scope);
        Expr.Case expr = new Expr.Case(form.span(), subject, branches, otherwise, type.or(otherwise.type()));
        SpeedWarnings.checkCase(analyzer, expr);
        return expr;
    }
}
