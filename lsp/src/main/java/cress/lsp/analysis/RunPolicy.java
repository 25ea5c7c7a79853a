package cress.lsp.analysis;

import cress.compiler.analyzer.DeferredValues;
import cress.compiler.ast.Body;
import cress.compiler.ast.CollectionKind;
import cress.compiler.ast.Expr;
import cress.compiler.ast.TopLevel;
import cress.compiler.diagnostic.Span;
import cress.compiler.passes.Subexpressions;
import cress.lang.IPersistentMap;
import cress.lang.PersistentArrayMap;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lsp.text.Node;
import cress.lsp.text.Text;
import cress.runtime.environment.CoreVars;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets a top-level form of the project run only if later forms may need it to compile. docs/editors.md has the rules. */
final class RunPolicy {
    private static final String MARK = ":cress/run";
    private static final Set<String> NAME_MAKERS = Set.of("intern", "eval");
    private static final Set<String> NAMESPACE_FUNCTIONS = Set.of(
            "require",
            "use",
            "refer",
            "alias",
            "in-ns",
            "create-ns",
            "load",
            "load-file",
            "ns-unmap",
            "ns-unalias",
            "alter-meta!",
            "reset-meta!",
            "extend",
            "derive");
    private static final Set<String> HARMLESS_NAMESPACES = Set.of("clojure.core", "clojure.string", "clojure.java.io");

    private final List<Expr> declarations = new ArrayList<>();
    private boolean defines;
    private boolean makesNames;
    private boolean callsOthers;

    private RunPolicy() {}

    static TopLevel toRun(TopLevel form, Span span, Text text) {
        Node written = text.root().at(text.startOf(span));
        Var macro = macroOf(written);
        if (macro != null && isDefiner(String.valueOf(macro.sym))
                || isMarked(written)
                || !form.types().isEmpty()) {
            return form;
        }
        RunPolicy found = new RunPolicy();
        found.survey(form.expr(), false);
        boolean isLibraryMacro = macro != null && macro.ns != CoreVars.CORE;
        if (found.makesNames || found.defines && (isLibraryMacro || !found.callsOthers)) {
            return form;
        }
        Expr nothing = new Expr.Constant(span, null);
        Expr rest = found.declarations.isEmpty() ? nothing : new Expr.Do(span, found.declarations, nothing);
        Body body = new Body(span, form.thunk().arities().get(0).self(), List.of(), false, Object.class, rest, false);
        Expr.Fn thunk = new Expr.Fn(span, form.thunk().name(), List.of(body), List.of(), false);
        return new TopLevel(thunk, form.namespace(), found.declarations.size(), List.of());
    }

    private static @Nullable Var macroOf(Node written) {
        Node head = written.kind() == Node.Kind.LIST ? written.item(0) : null;
        Object target = head == null || !head.isSymbol()
                ? null
                : Guesses.resolve(Symbol.intern(head.text()), CoreVars.currentNamespace());
        return target instanceof Var var && var.isMacro() ? var : null;
    }

    private static boolean isDefiner(String name) {
        return name.startsWith("def") && !name.startsWith("default") && !name.startsWith("defer")
                || name.startsWith("extend-")
                || name.equals("ns");
    }

    private static boolean isMarked(Node written) {
        Node whole = written.topLevel();
        return whole.prefix().equals("^") && whole.children().get(0).is(MARK);
    }

    /** Looks at what the form would do as it loads. A function that it passes on may be called then. */
    private void survey(Expr expr, boolean isInFunction) {
        if (expr instanceof Expr.Def def) {
            defines |= !isInFunction;
            declare(def, isInFunction);
            return;
        }
        if (expr instanceof Expr.HostCall call && call.member().getDeclaringClass() == DeferredValues.class) {
            survey(call.args().get(0), isInFunction);
            return;
        }
        if (expr instanceof Expr.Import || expr instanceof Expr.SetVar set && set.var().ns == CoreVars.CORE) {
            defines |= !isInFunction;
        } else if (expr instanceof Expr.HostCall call && call.member().getName().equals("setMacro")) {
            defines |= !isInFunction;
        } else if (expr instanceof Expr.Invoke call && call.fn() instanceof Expr.VarRef callee) {
            called(callee.var(), isInFunction);
        } else if (expr instanceof Expr.Fn fn) {
            fn.arities().forEach(body -> survey(body.expr(), true));
        }
        for (Expr part : Subexpressions.of(expr)) {
            survey(part, isInFunction);
        }
    }

    private void called(Var var, boolean isInFunction) {
        String name = var.ns == CoreVars.CORE ? String.valueOf(var.sym) : "";
        makesNames |= NAME_MAKERS.contains(name) && !isInFunction;
        defines |= NAME_MAKERS.contains(name) || NAMESPACE_FUNCTIONS.contains(name) && !isInFunction;
        callsOthers |= !HARMLESS_NAMESPACES.contains(String.valueOf(var.ns));
    }

    /** A var of a form that does not run still has its place, docstring and parameters. */
    private void declare(Expr.Def def, boolean isInFunction) {
        IPersistentMap meta = PersistentArrayMap.EMPTY;
        if (def.meta() instanceof Expr.Constant constant && constant.value() instanceof IPersistentMap whole) {
            meta = whole;
        } else if (def.meta() instanceof Expr.Collection map && map.kind() == CollectionKind.MAP) {
            for (int i = 0; i < map.items().size(); i += 2) {
                if (map.items().get(i) instanceof Expr.Constant key
                        && map.items().get(i + 1) instanceof Expr.Constant value) {
                    meta = meta.assoc(key.value(), value.value());
                }
            }
        }
        if (meta.count() > 0 && !isInFunction) {
            declarations.add(new Expr.Def(def.span(), def.var(), new Expr.Constant(def.span(), meta), null, false));
        }
    }
}
