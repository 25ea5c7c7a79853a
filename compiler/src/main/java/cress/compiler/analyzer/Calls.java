package cress.compiler.analyzer;

import cress.compiler.ast.Expr;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.macros.CoreInlines;
import cress.compiler.members.Members;
import cress.compiler.sandbox.ContainedClasses;
import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.RestFn;
import cress.lang.Sequential;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Names;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.link.Definition;
import cress.runtime.link.FnInfo;
import cress.runtime.process.Sandbox;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lists that are not special forms: calls, and the inline expansions that replace some of them. */
final class Calls {
    static final Keyword ARGLISTS = Keyword.intern(null, "arglists");
    private static final Keyword PROTOCOL = Keyword.intern(null, "protocol");
    private static final Keyword INLINE = Keyword.intern(null, "inline");
    private static final Keyword INLINE_ARITIES = Keyword.intern(null, "inline-arities");

    /** A JVM call is limited to 255 arguments, and an array is filled by code that grows with it. */
    private static final int LONG_ARGUMENT_LIST = 20;

    private Calls() {}

    static Expr analyze(Analyzer analyzer, Form form, Scope scope) {
        if (form.head() == null) {
            throw Analyzer.badArgument(form.span(), "nil cannot be called", null);
        }
        Var var = form.head() instanceof Var literal ? literal : null;
        if (form.head() instanceof Symbol symbol && scope.find(symbol) == null) {
            var = Resolver.findVar(CoreVars.currentNamespace(), symbol);
            Class<?> owner = var == null ? QualifiedMembers.ownerOf(analyzer, symbol) : null;
            if (owner != null) {
                return QualifiedMembers.analyzeCall(analyzer, owner, symbol, form, scope);
            }
        }
        Expr inlined = var == null ? null : inline(analyzer, var, form, scope);
        if (inlined != null) {
            return inlined;
        }
        int errorsBefore = analyzer.errorCount();
        Expr fn = analyzer.analyze(form.head(), scope.nonTail());
        if (form.head() instanceof Symbol && analyzer.errorCount() > errorsBefore) {
            // It may have been meant for a macro, whose arguments need not be expressions.
            return fn;
        }
        if (analyzer.splitting && form.args().size() > LONG_ARGUMENT_LIST && Splitting.isHeavy(form.args())) {
            Expr apply = new Expr.VarRef(form.span(), CoreVars.var("apply"), ValueType.UNKNOWN);
            Expr array = analyzer.analyze(Splitting.array(form.args()), scope.nonTail());
            return new Expr.Invoke(form.span(), apply, List.of(fn, array), ValueType.UNKNOWN);
        }
        List<Expr> args = analyzer.analyzeAll(form.args(), scope);
        if (form.head() instanceof Symbol
                && fn instanceof Expr.Hinted hinted
                && hinted.value() instanceof Expr.VarRef ref) {
            // A hint on the name, as in (-> x ^String first), stands in for that of the var.
            fn = new Expr.VarRef(ref.span(), ref.var(), hinted.type());
        }
        if (!(fn instanceof Expr.VarRef ref)) {
            return new Expr.Invoke(form.span(), fn, args, ValueType.UNKNOWN);
        }
        checkArity(analyzer, ref.var(), form);
        ValueType type = resultType(analyzer, ref, args.size());
        // A library that wraps a protocol's function calls it as ((do f) ...), to reach the wrapper for every value.
        Method direct = var == null ? null : protocolMethod(analyzer, ref.var(), args.size());
        return new Expr.Invoke(form.span(), fn, args, type, direct);
    }

    /** Returns the interface method behind the var, or null unless the var is that of a protocol's method. */
    private static @Nullable Method protocolMethod(Analyzer analyzer, Var var, int argCount) {
        if (argCount == 0
                || argCount > LONG_ARGUMENT_LIST
                || !(References.metaOf(analyzer, var).valAt(PROTOCOL) instanceof Var protocol)
                || protocol.ns != var.ns) {
            return null;
        }
        String packageName = String.valueOf(var.ns).replace('-', '_');
        Class<?> type = Classes.forName(packageName + "." + Names.munge(String.valueOf(protocol.sym)));
        List<Method> methods = type == null || !type.isInterface()
                ? List.of()
                : Members.methods(type, Names.munge(String.valueOf(var.sym)), argCount - 1, false);
        // Metadata can be forged, which must not open a host's interface to sandboxed code.
        if (methods.size() != 1
                || methods.get(0).getDeclaringClass() != type
                || (Sandbox.isActive() && !ContainedClasses.isGenerated(type))) {
            return null;
        }
        analyzer.environment.useClass(type);
        return methods.get(0);
    }

    /** A variadic function only seems to be a {@code RestFn}, so that takes a call of {@code instance?}. */
    private static boolean canTestDirectly(Class<?> type) {
        return Members.isAccessible(type) && !type.isPrimitive() && type != RestFn.class;
    }

    private static @Nullable Expr inline(Analyzer analyzer, Var var, Form form, Scope scope) {
        if (var.ns == CoreVars.CORE
                && Form.isSymbol(var.sym, "instance?")
                && form.args().size() == 2) {
            Class<?> tested = analyzer.classes.classOf(form.arg(0), scope);
            return tested == null || !canTestDirectly(tested)
                    ? null
                    : new Expr.InstanceOf(form.span(), tested, analyzer.analyze(form.arg(1), scope.nonTail()));
        }
        Object expansion = CoreInlines.expand(var, form.list());
        if (expansion != null) {
            return analyzer.analyze(expansion, scope);
        }
        IPersistentMap meta = var.meta();
        if (!(meta.valAt(INLINE) instanceof IFn inliner)
                || (meta.valAt(INLINE_ARITIES) instanceof IFn arities
                        && !RT.booleanCast(arities.invoke((long) form.args().size())))) {
            return null;
        }
        Expander.requirePublic(var, form.span());
        analyzer.environment.useVar(var);
        return analyzer.analyze(analyzer.expander.call(var, inliner, form.list().next(), 0, scope), scope);
    }

    private static void checkArity(Analyzer analyzer, Var var, Form form) {
        if (analyzer.review != null && analyzer.environment.spanOf(Objects.requireNonNull(form.head())) == null) {
            // The call is wholly the work of a macro.
            return;
        }
        Definition definition = Definition.of(var);
        boolean isPending = analyzer.pendingMeta.containsKey(var);
        if (definition != null && !isPending && (definition.isActive() || analyzer.review != null && var.isDynamic())) {
            checkArity(analyzer, var, definition.unit().fnInfo(definition.id()), form);
        } else if (analyzer.review != null && (isPending || !var.hasRoot())) {
            analyzer.review.calledEarly(var, form);
        }
    }

    static void checkArity(Analyzer analyzer, Var var, FnInfo info, Form form) {
        if (info.signatureFor(form.args().size()) == null && !analyzer.environment.isDependency()) {
            Object shapes = References.metaOf(analyzer, var).valAt(ARGLISTS);
            String counts = info.describeArities();
            analyzer.warn(
                    WarningKind.WRONG_ARITY,
                    form.span(),
                    "`" + var.sym + "` takes " + counts + (counts.equals("1") ? " argument" : " arguments")
                            + ", but is given " + form.args().size(),
                    shapes == null ? null : "its parameters are " + RT.printString(shapes));
        }
    }

    /** A hint on the matching parameter vector comes before one on the var. */
    private static ValueType resultType(Analyzer analyzer, Expr.VarRef ref, int argCount) {
        Object arglists = References.metaOf(analyzer, ref.var()).valAt(ARGLISTS);
        for (ISeq rest = arglists instanceof Sequential ? RT.seq(arglists) : null; rest != null; rest = rest.next()) {
            if (rest.first() instanceof IPersistentVector params && takes(params, argCount)) {
                Class<?> hint = analyzer.classes.hintedFor(ref.var(), Form.metaValue(params, ClassScope.TAG));
                if (hint == null) {
                    boolean isObject = ref.type() == ValueType.UNKNOWN && takesPrimitive(params);
                    return isObject ? ValueType.of(Object.class) : ref.type();
                }
                return hint == long.class || hint == double.class ? ValueType.of(hint) : ValueType.hint(hint);
            }
        }
        return ref.type();
    }

    /** Clojure calls such a function through a Java method, whose result has at least the methods of {@code Object}. */
    private static boolean takesPrimitive(IPersistentVector params) {
        for (int i = 0; i < params.count(); i++) {
            Object tag = Form.metaValue(params.nth(i), ClassScope.TAG);
            if (Form.isSymbol(tag, "long") || Form.isSymbol(tag, "double")) {
                return true;
            }
        }
        return false;
    }

    private static boolean takes(IPersistentVector params, int argCount) {
        int count = params.count();
        return count >= 2 && Form.isSymbol(params.nth(count - 2), "&") ? argCount >= count - 2 : argCount == count;
    }
}
