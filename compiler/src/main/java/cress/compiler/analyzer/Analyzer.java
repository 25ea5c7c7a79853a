package cress.compiler.analyzer;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.TopLevel;
import cress.compiler.ast.TypeSpec;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.ToolWarning;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.macros.Dialect;
import cress.compiler.reader.SpecialForm;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Analyzes one top-level form. It dispatches on the kind of form; each family of special forms has its own class. */
public final class Analyzer {
    final Environment environment;
    final ClassScope classes;
    final Expander expander;
    final @Nullable Review review;
    final @Nullable Inspector inspector;
    final @Nullable Witness witness;
    final List<CompileError> warnings = new ArrayList<>();
    final List<TypeSpec> types = new ArrayList<>();

    /** The metadata, as written, of the vars that this form defines: their own bodies already rely on its hints. */
    final Map<Var, IPersistentMap> pendingMeta = new HashMap<>();

    /** Whether long literals and bodies are spread over several functions, to fit the JVM's limit on a method. */
    final boolean splitting;

    /** The form's own NaN. The reader has one for all forms, which would equal itself, but not once it is stored. */
    final Double nan = Double.valueOf(Double.NaN);

    /** The metadata of the lists that were read. Its line and column are those of a ^ before the list, or as written. */
    private final Map<Span, @Nullable IPersistentMap> statedPlaces = new HashMap<>();

    /** The errors that a review has gone past. */
    private final List<CompileError> errors = new ArrayList<>();

    private int localCount;
    private int size;
    private @Nullable Object outermost;

    public Analyzer(Environment environment, boolean splitting) {
        this.environment = environment;
        this.review = environment.review();
        // A form that is split has been inspected whole.
        this.inspector = review == null || splitting ? null : review.inspectors.apply(environment);
        this.classes = new ClassScope(environment, inspector);
        this.expander = new Expander(environment, classes, inspector);
        this.witness = environment.witness();
        this.splitting = splitting;
    }

    /** Expands one step of a top-level form, to compile it. Returns the same object if there is nothing to expand. */
    public @Nullable Object expandOnce(@Nullable Object form, Span enclosing) {
        if (witness != null) {
            witness.analyzed(form, null, null);
        }
        return expandOnce(form, Dialect.DIRECT, null, enclosing);
    }

    /** Expands one step of a form that stands among these locals, for a program that asks to see the result. */
    public @Nullable Object expandOnce(@Nullable Object form, @Nullable IPersistentMap locals, Span enclosing) {
        return expandOnce(form, Dialect.PORTABLE, locals, enclosing);
    }

    private @Nullable Object expandOnce(
            @Nullable Object form, Dialect dialect, @Nullable IPersistentMap locals, Span enclosing) {
        return form instanceof ISeq list && list.seq() != null
                ? expander.expandOnce(list, dialect, Scope.among(locals, spanOf(form, enclosing)))
                : form;
    }

    /** Analyzes a form that stands among these locals, for a macro that wants its type. No code comes of it. */
    public Expr inspect(@Nullable Object form, @Nullable IPersistentMap locals, Span enclosing) {
        return analyze(form, Scope.among(locals, spanOf(form, enclosing)));
    }

    /** Under review, the error that this throws has the form's other errors as its suppressed ones. */
    public TopLevel analyzeTopLevel(@Nullable Object form, Span enclosing) {
        Scope scope = Scope.topLevel(spanOf(form, enclosing));
        String namespace = CoreVars.currentNamespace().toString();
        Local self = newLocal(Form.symbol("top-level"), ValueType.UNKNOWN, scope);
        outermost = form;
        Expr expr = analyze(form, scope);
        if (inspector != null) {
            inspector.finished(expr, !errors.isEmpty());
        }
        if (!warnings.isEmpty() && isShippedCompiled()) {
            warnings.clear();
        }
        for (CompileError warning : warnings) {
            // What stands in for a bad part has no type, which may be all that such a warning is about.
            if (errors.isEmpty() || ToolWarning.kindOf(warning.problem()) == null) {
                environment.warn(warning);
            }
        }
        if (!errors.isEmpty()) {
            errors.subList(1, errors.size()).forEach(errors.get(0)::addSuppressed);
            throw errors.get(0);
        }
        Body body = new Body(scope.span(), self, List.of(), false, Object.class, expr, false);
        return new TopLevel(
                new Expr.Fn(scope.span(), "top-level", List.of(body), List.of(), false), namespace, size, types);
    }

    /** Clojure loads such a library from its classes, and so has no warnings for it. */
    private boolean isShippedCompiled() {
        String file = environment.file();
        return environment.isDependency()
                && environment.hasResource(file.substring(0, Math.max(0, file.lastIndexOf('.'))) + "__init.class");
    }

    /** Returns the form's own position if it has one. */
    public Span spanOf(@Nullable Object form, Span enclosing) {
        Span read = form == null ? null : environment.spanOf(form);
        if (read != null) {
            if (form instanceof ISeq) {
                statedPlaces.put(read, RT.meta(form));
            }
            return read;
        }
        if (!(form instanceof ISeq && Form.metaValue(form, Form.LINE) instanceof Number line)) {
            return enclosing;
        }
        boolean isSameLine = line.intValue() == enclosing.line();
        int column = Form.metaValue(form, Form.COLUMN) instanceof Number stated
                ? stated.intValue()
                : isSameLine ? enclosing.column() : 1;
        return isSameLine && column == enclosing.column()
                ? enclosing
                : Span.at(enclosing.file(), line.intValue(), column);
    }

    /** Returns the {@code :line} or {@code :column} of the form at this span. */
    Object statedPlace(Span span, Keyword key) {
        return RT.get(statedPlaces.get(span), key) instanceof Number stated
                ? stated
                : key == Form.LINE ? span.line() : span.column();
    }

    Span spanOf(@Nullable Object form, Scope scope) {
        return spanOf(form, scope.span());
    }

    Expr analyze(@Nullable Object form, Scope scope) {
        size++;
        int errorsBefore = errors.size();
        Expr expr;
        try {
            if (form instanceof Symbol symbol) {
                expr = References.analyzeSymbol(this, symbol, scope.at(spanOf(form, scope)));
            } else if (form instanceof ISeq list && list.seq() != null) {
                expr = analyzeList(list, scope.at(spanOf(form, scope)));
            } else {
                expr = Literals.analyze(this, form, scope);
            }
        } catch (CompileError error) {
            expr = goPast(error, errorsBefore, scope);
        }
        if (inspector != null) {
            inspector.analyzed(form, expr);
        }
        if (witness != null) {
            witness.analyzed(form, scope.locals(), expr);
        }
        return expr;
    }

    /** Returns what stands in for a bad form. The error of a form that has a bad part may only follow from that. */
    private Expr goPast(CompileError error, int errorsBefore, Scope scope) {
        if (review == null) {
            throw error;
        }
        if (errors.size() == errorsBefore) {
            errors.add(error);
        }
        return new Expr.Hinted(scope.span(), new Expr.Constant(scope.span(), null), ValueType.UNKNOWN);
    }

    boolean isOutermost(Form form) {
        return form.list() == outermost;
    }

    int errorCount() {
        return errors.size();
    }

    List<Expr> analyzeAll(List<@Nullable Object> forms, Scope scope) {
        Scope operand = scope.nonTail();
        List<Expr> exprs = new ArrayList<>(forms.size());
        for (Object form : forms) {
            exprs.add(analyze(form, operand));
        }
        return exprs;
    }

    Expr analyzeBody(List<@Nullable Object> forms, Scope scope) {
        if (forms.size() <= 1) {
            return analyze(forms.isEmpty() ? null : forms.get(0), scope);
        }
        List<@Nullable Object> leading = forms.subList(0, forms.size() - 1);
        List<Expr> statements = analyzeAll(splitting ? Splitting.statements(leading) : leading, scope);
        return new Expr.Do(scope.span(), statements, analyze(forms.get(forms.size() - 1), scope));
    }

    private Expr analyzeList(ISeq list, Scope scope) {
        Object expanded = expander.expandOnce(list, Dialect.DIRECT, scope);
        if (expanded != list) {
            return analyze(expanded, scope);
        }
        Form form = Form.of(list, scope.span());
        SpecialForm special = SpecialForm.of(form.head());
        if (splitting && Splitting.movesOut(special, list, scope)) {
            return analyze(Splitting.inOwnFunction(list), scope);
        }
        return special == null ? analyzeCall(form, scope) : analyzeSpecial(special, form, scope);
    }

    private Expr analyzeCall(Form form, Scope scope) {
        return hinted(form.list(), Calls.analyze(this, form, scope));
    }

    private Expr analyzeSpecial(SpecialForm special, Form form, Scope scope) {
        return switch (special) {
            case QUOTE -> Literals.analyzeQuote(form);
            case IF -> ControlForms.analyzeIf(this, form, scope);
            case DO -> analyzeBody(form.args(), scope);
            case THROW -> ControlForms.analyzeThrow(this, form, scope);
            case TRY -> ControlForms.analyzeTry(this, form, scope);
            case CASE -> ControlForms.analyzeCase(this, form, scope);
            case MONITOR_ENTER -> ControlForms.analyzeMonitor(this, form, scope, true);
            case MONITOR_EXIT -> ControlForms.analyzeMonitor(this, form, scope, false);
            case ONCE -> ControlForms.analyzeOnce(this, form, scope);
            case LET -> BindingForms.analyzeLet(this, form, scope);
            case LOOP -> BindingForms.analyzeLoop(this, form, scope);
            case LETFN -> BindingForms.analyzeLetFn(this, form, scope);
            case RECUR -> BindingForms.analyzeRecur(this, form, scope);
            case FN -> hinted(form.list(), FnForms.analyze(this, form, scope));
            case DEF -> References.analyzeDef(this, form, scope);
            case VAR -> References.analyzeVar(this, form);
            case SET -> References.analyzeSet(this, form, scope);
            case IMPORT -> HostForms.analyzeImport(form);
            case DOT -> hinted(form.list(), HostForms.analyzeDot(this, form, scope));
            case NEW -> HostForms.analyzeNew(this, form, scope);
            case DEFTYPE -> TypeForms.analyzeDefType(this, form, scope);
            case REIFY -> TypeForms.analyzeReify(this, form, scope);
            // These have a meaning only inside another form. Elsewhere they are names like any other.
            case CATCH, FINALLY, REST_MARKER -> analyzeCall(form, scope);
        };
    }

    /** Applies the form's type hint, if it has one, to what it was analyzed as. */
    Expr hinted(Object form, Expr expr) {
        ValueType hint = classes.hintOn(form);
        boolean adds = hint != null
                && (hint.javaClass() == null || hint.javaClass() != expr.type().javaClass());
        return hint != null && adds ? new Expr.Hinted(expr.span(), expr, hint) : expr;
    }

    Local newLocal(Symbol name, ValueType type, Scope scope) {
        return newLocal(name, type, Local.Kind.VARIABLE, scope);
    }

    Local newLocal(Symbol name, ValueType type, Local.Kind kind, Scope scope) {
        Local local = new Local(name, spanOf(name, scope), type, kind, localCount++, scope.closure().depth);
        if (witness != null) {
            witness.bound(local);
        }
        return local;
    }

    /** Refuses anything but a plain symbol as the name of a local. */
    Symbol localName(@Nullable Object form, Scope scope) {
        if (form instanceof Symbol symbol && symbol.getNamespace() == null) {
            return symbol;
        }
        String hint = form instanceof Symbol symbol
                ? "in a macro, write `" + symbol.getName() + "#` for a fresh name, or `~'" + symbol.getName()
                        + "` for this one"
                : null;
        throw new CompileError(
                spanOf(form, scope),
                "a local must be named by a plain symbol, not `" + RT.printString(form) + "`",
                hint);
    }

    void warn(@Nullable WarningKind kind, Span span, String problem, @Nullable String hint) {
        warnings.add(CompileError.warning(kind, span, problem, hint, null));
    }

    /** Returns an error whose cause has the class that Clojure gives a bad argument. */
    static CompileError badArgument(Span span, String problem, @Nullable String hint) {
        return new CompileError(Phase.COMPILE_SYNTAX_CHECK, span, problem, hint, new IllegalArgumentException(problem));
    }

    static CompileError unsupported(Span span, String problem, @Nullable String hint) {
        return new CompileError(
                Phase.COMPILE_SYNTAX_CHECK, span, problem, hint, new UnsupportedOperationException(problem));
    }
}
