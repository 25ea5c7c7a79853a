package cress.compiler.lint;

import cress.compiler.analyzer.Environment;
import cress.compiler.analyzer.Inspector;
import cress.compiler.analyzer.Resolver;
import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.TypeSpec;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Edit;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.passes.Subexpressions;
import cress.compiler.reader.SpecialForm;
import cress.lang.ISeq;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One top-level form as the rules see it: its tree, its calls as they were written, and its text. */
final class Inspection implements Inspector {
    final Outline outline;
    final KnownTypes types = new KnownTypes(this);

    /** If so, the tree has a stand-in for each bad part, and lacks whatever that part used. */
    boolean hasErrors;

    private final Environment environment;
    private final Map<Symbol, Var> vars = new IdentityHashMap<>();
    private final Map<@Nullable Object, Expr> exprsByForm = new IdentityHashMap<>();
    private final Map<Expr, Call> calls = new IdentityHashMap<>();
    private final Map<Expr, @Nullable Object> quoted = new IdentityHashMap<>();
    private final List<Expr> exprs = new ArrayList<>();
    private final Set<String> noted = new HashSet<>();

    Inspection(Outline outline, Environment environment) {
        this.outline = outline;
        this.environment = environment;
    }

    @Override
    public void named(Symbol symbol, Var var) {
        vars.put(symbol, var);
        if (var.ns == CoreVars.CORE) {
            return;
        }
        Written token = written(symbol);
        String qualifier = symbol.getNamespace();
        if (token == null) {
            noteMention(symbol.toString());
        } else if (String.valueOf(var.ns).equals(qualifier) && noted.add(qualifier + "/")) {
            note(Note.Kind.NAMES_IN_FULL, token.span(), String.valueOf(qualifier));
        }
    }

    @Override
    public void namedClass(String name) {
        if (name.indexOf('.') < 0) {
            noteMention(name);
        }
    }

    private void noteMention(String name) {
        if (noted.add(name)) {
            note(Note.Kind.MENTIONS, outline.span(0, 0), name);
        }
    }

    @Override
    public void analyzed(@Nullable Object form, Expr expr) {
        exprsByForm.put(form, expr);
        if (form instanceof ISeq list && SpecialForm.of(list.first()) == SpecialForm.QUOTE) {
            quoted.put(expr, RT.second(list));
        }
        Call call = form instanceof ISeq list && list.seq() != null ? callOf(list, expr) : null;
        if (call != null) {
            calls.putIfAbsent(expr, call);
        }
    }

    private @Nullable Call callOf(ISeq list, Expr expr) {
        Object head = list.first();
        Var var = head instanceof Symbol symbol ? vars.get(symbol) : null;
        SpecialForm special = SpecialForm.of(head);
        if (var != null && var.isMacro()
                || special != null && special != SpecialForm.DOT && special != SpecialForm.NEW) {
            return null;
        }
        Written whole = written(list);
        Written place = whole != null ? whole : written(head);
        if (place == null || whole == null && !isUnderCoreMacro(place)) {
            return null;
        }
        boolean isAsWritten = whole != null && whole.children.size() == RT.count(list);
        List<Call.Argument> args = new ArrayList<>();
        for (ISeq rest = list.next(); rest != null; rest = rest.next()) {
            Written arg = isAsWritten ? place.child(args.size() + 1) : written(rest.first());
            Span span = arg == null ? place.span() : outline.span(arg.outerStart, arg.end);
            // Some arguments, such as the name of a member, are not expressions.
            Expr value = exprsByForm.get(rest.first());
            args.add(new Call.Argument(value != null ? value : KnownTypes.unknown(span), span));
        }
        return new Call(place, var, args, expr instanceof Expr.Hinted hinted ? hinted.value() : expr);
    }

    @Override
    public void finished(Expr root, boolean hasErrors) {
        this.hasErrors = hasErrors;
        exprs.add(root);
        for (int i = 0; i < exprs.size(); i++) {
            Expr expr = exprs.get(i);
            exprs.addAll(Subexpressions.of(expr));
            bodiesOf(expr).forEach(body -> exprs.add(body.expr()));
        }
        // Until the ns form has run, the current namespace is that of whichever file required this one.
        Written place = outline.at(root.span());
        String head = place == null ? "" : place.topLevel().head();
        if (place != null && !head.equals("ns") && !head.equals("in-ns")) {
            note(Note.Kind.BELONGS, root.span(), "");
        }
        Rule.ALL.forEach(rule -> rule.inspect(this));
    }

    /** Returns the arities of a function, or the methods of a type. */
    static List<Body> bodiesOf(Expr expr) {
        if (expr instanceof Expr.Fn fn) {
            return fn.arities();
        }
        TypeSpec spec = expr instanceof Expr.Reify reify
                ? reify.spec()
                : expr instanceof Expr.DefType type ? type.spec() : null;
        return spec == null
                ? List.of()
                : spec.methods().stream().map(TypeSpec.Implementation::body).toList();
    }

    /** Returns the form's nodes of one class, however deep. */
    <T extends Expr> List<T> all(Class<T> type) {
        return exprs.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Leaves out those that a test expects to throw. */
    List<Call> calls() {
        List<Call> found = new ArrayList<>();
        for (Expr expr : exprs) {
            Call call = calls.get(expr);
            if (call != null && call.place().enclosingLists().stream().noneMatch(Inspection::expectsFailure)) {
                found.add(call);
            }
        }
        return found;
    }

    private static boolean expectsFailure(Written list) {
        return list.head().startsWith("thrown");
    }

    /** Returns the form that was quoted to give this constant, whose own value is a copy that has no place in the text. */
    @Nullable
    Object quotedIn(Expr constant) {
        return quoted.get(constant);
    }

    /** Returns where this very object was read, or null if a macro made it. */
    @Nullable
    Written written(@Nullable Object form) {
        return form == null ? null : outline.at(environment.spanOf(form));
    }

    /** Whether the nearest macro call or special form around it is core's, whose use of it is known. */
    boolean isUnderCoreMacro(Written form) {
        for (Written list : form.enclosingLists()) {
            Written head = list.child(0);
            if (head != null && head != form) {
                Symbol name = Symbol.intern(head.text);
                Var macro = varNamed(name);
                if (Resolver.isSpecial(name) || macro != null && macro.isMacro()) {
                    return macro == null || macro.ns == CoreVars.CORE;
                }
            }
        }
        return false;
    }

    /** Unlike the analyzer's look-up, this loads nothing. */
    private static @Nullable Var varNamed(Symbol name) {
        Namespace ns = CoreVars.currentNamespace();
        if (name.getNamespace() != null) {
            ns = Resolver.loadedNamespaceNamed(ns, name.getNamespace());
        }
        return ns != null && ns.getMapping(Symbol.intern(null, name.getName())) instanceof Var var ? var : null;
    }

    void warn(WarningKind kind, Span span, String problem, @Nullable String hint, @Nullable Edit fix) {
        environment.warn(CompileError.warning(kind, span, problem, hint, fix));
    }

    void note(Note.Kind kind, Span span, String name) {
        environment.note(new Note(kind, span, name));
    }
}
