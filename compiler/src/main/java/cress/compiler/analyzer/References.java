package cress.compiler.analyzer;

import cress.compiler.ast.DynamicKind;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.host.FunctionClasses;
import cress.compiler.macros.CoreInliner;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentVector;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.environment.CoreVars;
import java.util.List;
import java.util.Objects;

/** Symbols, and the special forms that define and assign what they name. */
final class References {
    private static final Keyword CONST = Keyword.intern(null, "const");
    private static final Keyword LAZY = Keyword.intern("cress", "lazy");

    private References() {}

    static Expr analyzeSymbol(Analyzer analyzer, Symbol symbol, Scope scope) {
        Local local = scope.find(symbol);
        if (local != null) {
            scope.use(local);
            ValueType hint = local.type().unboxed() ? null : analyzer.classes.hintOn(symbol);
            return new Expr.LocalRef(scope.span(), local, hint == null ? local.type() : hint);
        }
        Var var = Resolver.findVar(CoreVars.currentNamespace(), symbol);
        if (var != null) {
            if (analyzer.inspector != null) {
                analyzer.inspector.named(symbol, var);
                Review.named(analyzer.environment, symbol, var);
            }
            Expr value = valueOf(analyzer, var, scope.span());
            // As in Clojure, a hint does not box a constant number.
            return value.type().unboxed() ? value : analyzer.hinted(symbol, value);
        }
        Class<?> type = analyzer.classes.classOf(symbol, scope);
        if (type != null) {
            return new Expr.Constant(scope.span(), type);
        }
        Class<?> owner = QualifiedMembers.ownerOf(analyzer, symbol);
        if (owner != null) {
            return analyzer.hinted(symbol, QualifiedMembers.analyzeValue(analyzer, owner, symbol, scope));
        }
        Var function = FunctionClasses.varOfClass(symbol.toString());
        if (function == null) {
            throw Unresolved.symbol(symbol, scope, scope.span());
        }
        // The class of a function is made on request, so it cannot be a constant.
        analyzer.environment.useVar(function);
        Expr root = new Expr.VarRef(scope.span(), function, ValueType.UNKNOWN);
        return HostForms.runtimeCall(scope.span(), FunctionClasses.class, "getClass", List.of(root));
    }

    private static Expr valueOf(Analyzer analyzer, Var var, Span span) {
        Expander.requirePublic(var, span);
        if (var.isMacro()) {
            throw new CompileError(
                    span, "Can't take value of a macro: " + var, "wrap it in a function, as in #(" + var.sym + " ...)");
        }
        analyzer.environment.useVar(var);
        IPersistentMap meta = metaOf(analyzer, var);
        if (RT.booleanCast(meta.valAt(CONST)) && var.hasRoot() && !analyzer.pendingMeta.containsKey(var)) {
            analyzer.environment.useValue(var);
            return new Expr.Constant(span, var.deref());
        }
        Class<?> hint = analyzer.classes.hintedFor(var, meta.valAt(ClassScope.TAG));
        return new Expr.VarRef(span, var, hint == null ? ValueType.UNKNOWN : ValueType.hint(hint));
    }

    static IPersistentMap metaOf(Analyzer analyzer, Var var) {
        IPersistentMap pending = analyzer.pendingMeta.get(var);
        return pending != null ? pending : var.meta();
    }

    static Expr analyzeVar(Analyzer analyzer, Form form) {
        form.expectArgs(1, 1, "write (var name) or #'name");
        if (!(form.arg(0) instanceof Symbol symbol)) {
            throw new CompileError(form.span(), "`var` takes a symbol", "write (var name) or #'name");
        }
        Var var = Resolver.findVar(CoreVars.currentNamespace(), symbol);
        if (var == null) {
            throw Unresolved.var(symbol, analyzer.spanOf(symbol, form.span()));
        }
        if (analyzer.inspector != null) {
            analyzer.inspector.named(symbol, var);
        }
        analyzer.environment.useVar(var);
        return new Expr.Constant(form.span(), var);
    }

    static Expr analyzeDef(Analyzer analyzer, Form form, Scope scope) {
        String shape = "write (def name value) or (def name \"docstring\" value)";
        boolean documented = form.args().size() == 3 && form.arg(1) instanceof String;
        form.expectArgs(1, documented ? 3 : 2, shape);
        if (!(form.arg(0) instanceof Symbol name)) {
            throw new CompileError(analyzer.spanOf(form.arg(0), scope), "`def` needs a symbol to define", shape);
        }
        IPersistentMap meta = Objects.requireNonNullElse(name.meta(), PersistentArrayMap.EMPTY);
        boolean lazy = RT.booleanCast(meta.valAt(LAZY));
        Var var = intern(analyzer, name, meta, analyzer.spanOf(name, scope));
        meta = meta.without(LAZY)
                .assoc(Form.LINE, analyzer.statedPlace(form.span(), Form.LINE))
                .assoc(Form.COLUMN, analyzer.statedPlace(form.span(), Form.COLUMN))
                .assoc(Form.FILE, analyzer.environment.file());
        meta = documented ? meta.assoc(Keyword.intern(null, "doc"), form.arg(1)) : meta;
        meta = var.ns == CoreVars.CORE && analyzer.environment.isTrusted() ? CoreInliner.describe(var, meta) : meta;
        meta = CompilerOptions.elideFromVar(meta, form.span());
        analyzer.pendingMeta.put(var, unquoteArglists(meta));
        Expr metaExpr = analyzer.analyze(meta, scope.nonTail());
        Expr init = null;
        if (form.args().size() > 1) {
            Object value = form.arg(form.args().size() - 1);
            value = lazy ? Form.call(Form.symbol("fn*"), PersistentVector.EMPTY, value) : value;
            init = FnForms.named(analyzer, value, name.getName(), scope.nonTail());
        }
        if (analyzer.review != null) {
            analyzer.review.defined(analyzer, var, init);
        }
        if (analyzer.witness != null && init != null && DeferredValues.suits(init, scope)) {
            return DeferredValues.definition(analyzer, form, var, metaExpr, init, scope);
        }
        boolean runsCode = !(init == null || init instanceof Expr.Fn || init instanceof Expr.Constant);
        if (runsCode && !analyzer.isOutermost(form)) {
            // As in Clojure, a def inside another form sets the metadata first, and the value's code may read it.
            Expr declaration = new Expr.Def(form.span(), var, metaExpr, null, false);
            Expr binding = new Expr.Def(form.span(), var, new Expr.Constant(form.span(), null), init, false);
            return new Expr.Do(form.span(), List.of(declaration), binding);
        }
        return new Expr.Def(form.span(), var, metaExpr, init, lazy && init != null);
    }

    private static IPersistentMap unquoteArglists(IPersistentMap meta) {
        return meta.valAt(Calls.ARGLISTS) instanceof ISeq quoted && Form.isSymbol(quoted.first(), "quote")
                ? meta.assoc(Calls.ARGLISTS, RT.second(quoted))
                : meta.without(Calls.ARGLISTS);
    }

    private static Var intern(Analyzer analyzer, Symbol name, IPersistentMap meta, Span span) {
        Namespace ns = CoreVars.currentNamespace();
        if (name.getNamespace() != null && Resolver.namespaceNamed(ns, name.getNamespace()) != ns) {
            throw new CompileError(span, "`def` cannot define `" + name + "` from namespace `" + ns + "`", null);
        }
        String text = name.getName();
        Var var = ns.intern(Form.symbol(text));
        if ((VarInternals.flagsOf(meta) & Var.DYNAMIC) != 0) {
            var.setDynamic();
        } else if (text.length() > 2 && text.startsWith("*") && text.endsWith("*") && !var.isDynamic()) {
            analyzer.warn(
                    WarningKind.NOT_DYNAMIC,
                    span,
                    "`" + text + "` is named like a dynamic var, but is not one",
                    "add ^:dynamic, or rename it");
        }
        analyzer.environment.interned(var);
        return var;
    }

    static Expr analyzeSet(Analyzer analyzer, Form form, Scope scope) {
        form.expectArgs(2, 2, "write (set! target value)");
        Expr target = analyzer.analyze(form.arg(0), scope.nonTail());
        target = target instanceof Expr.Hinted hinted ? hinted.value() : target;
        Expr value = analyzer.analyze(form.arg(1), scope.nonTail());
        if (target instanceof Expr.VarRef ref) {
            return new Expr.SetVar(form.span(), ref.var(), value);
        }
        if (target instanceof Expr.FieldRead read) {
            analyzer.classes.open(read.field());
            return new Expr.FieldWrite(form.span(), read.field(), read.target(), value);
        }
        if (target instanceof Expr.DynamicCall call
                && (call.kind() == DynamicKind.FIELD_READ || call.kind() == DynamicKind.METHOD_OR_FIELD)) {
            List<Expr> args = List.of(call.args().get(0), value);
            return new Expr.DynamicCall(form.span(), DynamicKind.FIELD_WRITE, null, call.name(), args);
        }
        if (!(target instanceof Expr.LocalRef ref)) {
            throw Analyzer.badArgument(target.span(), "`set!` takes a var or a field as its target", null);
        }
        Local local = ref.local();
        if (local.kind() == Local.Kind.VARIABLE || local.kind() == Local.Kind.FINAL_FIELD) {
            String hint = local.kind() == Local.Kind.VARIABLE
                    ? "keep changing state in an atom or a volatile"
                    : "mark the field ^:unsynchronized-mutable or ^:volatile-mutable";
            throw Analyzer.badArgument(target.span(), "`" + local + "` is not mutable", hint);
        }
        if (local.closureDepth() != scope.closure().depth) {
            throw Analyzer.badArgument(target.span(), "a nested function cannot set the field `" + local + "`", null);
        }
        return new Expr.SetField(form.span(), local, value);
    }
}
