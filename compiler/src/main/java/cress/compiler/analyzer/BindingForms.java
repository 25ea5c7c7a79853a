package cress.compiler.analyzer;

import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.ValueType;
import cress.compiler.host.FunctionAdapter;
import cress.compiler.members.FunctionalInterfaces;
import cress.lang.AFunction;
import cress.lang.IPersistentVector;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The special forms that bind locals. */
final class BindingForms {
    private BindingForms() {}

    static Expr analyzeLet(Analyzer analyzer, Form form, Scope scope) {
        List<@Nullable Object> pairs = pairs(form);
        List<Expr.Binding> bindings = new ArrayList<>();
        Scope inner = scope;
        for (int i = 0; i < pairs.size(); i += 2) {
            Symbol name = analyzer.localName(pairs.get(i), scope);
            Expr init = initOf(analyzer, name, pairs.get(i + 1), inner);
            boolean isNil = init instanceof Expr.Constant constant && constant.value() == null;
            ValueType type = typeOf(analyzer, name, init);
            Local local = analyzer.newLocal(name, isNil && type == ValueType.UNKNOWN ? ValueType.NIL : type, inner);
            if (init instanceof Expr.Fn fn) {
                local.setKnownFn(fn);
            }
            bindings.add(new Expr.Binding(local, init));
            inner = inner.bind(local);
        }
        return new Expr.Let(form.span(), bindings, analyzer.analyzeBody(form.argsFrom(1), inner));
    }

    private static List<@Nullable Object> pairs(Form form) {
        if (form.args().isEmpty() || !(form.arg(0) instanceof IPersistentVector vector) || vector.count() % 2 != 0) {
            throw Analyzer.badArgument(
                    form.span(),
                    "`" + form.head() + "` needs a vector of names and values",
                    "write (" + form.head() + " [name value ...] body...)");
        }
        return Form.items(vector);
    }

    private static Expr initOf(Analyzer analyzer, Symbol name, @Nullable Object form, Scope scope) {
        Expr init = analyzer.analyze(form, scope.nonTail());
        ValueType hint = analyzer.classes.hintOn(name);
        Class<?> wanted = hint == null ? null : hint.javaClass();
        if (wanted == null || !wanted.isInterface() || !FunctionalInterfaces.isTarget(wanted)) {
            return init;
        }
        List<Expr> args = List.of(init, new Expr.Constant(init.span(), wanted));
        return HostForms.runtimeCall(init.span(), FunctionAdapter.class, "adapt", args);
    }

    private static ValueType typeOf(Analyzer analyzer, Symbol name, Expr init) {
        ValueType hint = analyzer.classes.hintOn(name);
        if (hint == null
                || (init.type().unboxed() && hint.javaClass() == init.type().javaClass())) {
            return init.type() == ValueType.NEVER || init.type() == ValueType.NIL ? ValueType.UNKNOWN : init.type();
        }
        return hint;
    }

    /** If a local has to change its type, the loop is analyzed again, since its body may then call other methods. */
    static Expr analyzeLoop(Analyzer analyzer, Form form, Scope scope) {
        List<@Nullable Object> pairs = pairs(form);
        LoopTypes types = new LoopTypes();
        int warningsBefore = analyzer.warnings.size();
        int typesBefore = analyzer.types.size();
        while (true) {
            List<Expr.Binding> bindings = new ArrayList<>();
            List<Local> locals = new ArrayList<>();
            Scope inner = scope;
            for (int i = 0; i < pairs.size(); i += 2) {
                Symbol name = analyzer.localName(pairs.get(i), scope);
                Expr init = initOf(analyzer, name, pairs.get(i + 1), inner);
                Local local = analyzer.newLocal(name, types.ofLocal(i / 2, typeOf(analyzer, name, init), init), inner);
                bindings.add(new Expr.Binding(local, types.firstValue(i / 2, init)));
                locals.add(local);
                inner = inner.bind(local);
            }
            Scope.RecurTarget target = new Scope.RecurTarget(locals);
            Expr body = analyzer.analyzeBody(form.argsFrom(1), inner.recurringTo(target));
            if (!types.widenFor(bindings, target.recurs)) {
                analyzer.warnings.addAll(types.warnings);
                return new Expr.Loop(form.span(), bindings, body);
            }
            analyzer.warnings.subList(warningsBefore, analyzer.warnings.size()).clear();
            analyzer.types.subList(typesBefore, analyzer.types.size()).clear();
        }
    }

    static Expr analyzeRecur(Analyzer analyzer, Form form, Scope scope) {
        Scope.RecurTarget target = scope.recurTarget();
        if (target == null) {
            throw Analyzer.unsupported(
                    form.span(),
                    "Can only recur from tail position of a `loop` or function",
                    "nothing may be left to do with its result; carry that work in an extra argument");
        }
        if (target == Scope.RecurTarget.ACROSS_TRY) {
            throw Analyzer.unsupported(
                    form.span(),
                    "`recur` cannot jump out of a `try`",
                    "let the `try` return a value, and recur after it");
        }
        if (form.args().size() != target.locals.size()) {
            throw Analyzer.badArgument(
                    form.span(),
                    "Mismatched argument count to recur, expected: " + target.locals.size() + " args, got: "
                            + form.args().size(),
                    "give one for each of " + target.locals.toString().replace(",", ""));
        }
        Expr.Recur recur = new Expr.Recur(form.span(), target.locals, analyzer.analyzeAll(form.args(), scope));
        target.recurs.add(recur);
        return recur;
    }

    static Expr analyzeLetFn(Analyzer analyzer, Form form, Scope scope) {
        List<@Nullable Object> pairs = pairs(form);
        List<Local> locals = new ArrayList<>();
        Scope inner = scope;
        for (int i = 0; i < pairs.size(); i += 2) {
            Symbol name = analyzer.localName(pairs.get(i), scope);
            ValueType type = Objects.requireNonNullElse(analyzer.classes.hintOn(name), ValueType.of(AFunction.class));
            Local local = analyzer.newLocal(name, type, scope);
            locals.add(local);
            inner = inner.bind(local);
        }
        List<Expr.Binding> bindings = new ArrayList<>();
        for (Local local : locals) {
            Expr init = analyzer.analyze(pairs.get(2 * bindings.size() + 1), inner.nonTail());
            if (!((init instanceof Expr.WithMeta withMeta ? withMeta.value() : init) instanceof Expr.Fn fn)) {
                throw Analyzer.badArgument(init.span(), "`letfn*` binds only functions", null);
            }
            local.setKnownFn(fn);
            bindings.add(new Expr.Binding(local, fn));
        }
        return new Expr.LetFn(form.span(), bindings, analyzer.analyzeBody(form.argsFrom(1), inner));
    }
}
