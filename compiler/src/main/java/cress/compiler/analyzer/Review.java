package cress.compiler.analyzer;

import cress.compiler.ast.DynamicKind;
import cress.compiler.ast.Expr;
import cress.compiler.callsite.MemberSite;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.members.Members;
import cress.lang.AFunction;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.CoreVars;
import cress.runtime.link.FnInfo;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The warnings that only {@code cress check} gives, for one file. A form that is reviewed is also analyzed past its errors. */
public final class Review {
    private static final Keyword DEPRECATED = Keyword.intern(null, "deprecated");
    private static final Keyword SUPERSEDED_BY = Keyword.intern(null, "superseded-by");

    final boolean wantsReflection;
    final boolean wantsBoxedMath;
    final Function<Environment, Inspector> inspectors;

    /** The calls of functions that are declared, or are being defined. */
    private final Map<Var, List<Form>> earlyCalls = new HashMap<>();

    public Review(boolean wantsReflection, boolean wantsBoxedMath, Function<Environment, Inspector> inspectors) {
        this.wantsReflection = wantsReflection;
        this.wantsBoxedMath = wantsBoxedMath;
        this.inspectors = inspectors;
    }

    /** A name that a macro put there has no place, and is not the user's to mend. */
    static void named(Environment environment, Symbol symbol, Var var) {
        Span span = environment.spanOf(symbol);
        Object since = span == null || var.ns == CoreVars.currentNamespace()
                ? null
                : var.meta().valAt(DEPRECATED);
        if (span != null && RT.booleanCast(since)) {
            Object successor = var.meta().valAt(SUPERSEDED_BY);
            boolean isVersion = since instanceof String text && !text.isEmpty() && Character.isDigit(text.charAt(0));
            String problem = "`" + var.toSymbol() + "` is deprecated" + (isVersion ? " since " + since : "");
            String advice = !isVersion && since instanceof String text && !text.isEmpty() ? text : null;
            String hint = successor != null ? "use `" + successor + "`" : advice;
            environment.warn(CompileError.warning(WarningKind.DEPRECATED_VAR, span, problem, hint, null));
        }
    }

    /** For a call of a var whose function is not known yet. */
    void calledEarly(Var var, Form call) {
        if (var.ns == CoreVars.currentNamespace()) {
            earlyCalls.computeIfAbsent(var, unused -> new ArrayList<>()).add(call);
        }
    }

    void defined(Analyzer analyzer, Var var, @Nullable Expr value) {
        List<Form> calls = value == null ? null : earlyCalls.remove(var);
        if (calls != null && value instanceof Expr.Fn fn && !fn.arities().isEmpty()) {
            FnInfo info = fn.info();
            for (Form call : calls) {
                Calls.checkArity(analyzer, var, info, call);
            }
        }
    }

    /** Warns, and returns true, if the type has no member that a call could find. {@code Object} tells nothing. */
    static boolean lacksMember(Analyzer analyzer, Class<?> type, Expr.DynamicCall call) {
        int argCount = call.args().size() - 1;
        boolean isField = call.kind() == DynamicKind.FIELD_READ;
        boolean isComputed =
                AFunction.class.isAssignableFrom(type) && call.name().equals(MemberSite.METHOD_CACHE);
        if (type == Object.class
                || isComputed
                || !isField
                        && !Members.methods(type, call.name(), argCount, false).isEmpty()) {
            return false;
        }
        boolean hasOthers = !isField
                && !Members.methods(type, call.name(), Members.ANY_ARITY, false).isEmpty();
        String kind = isField ? "field" : call.kind() == DynamicKind.METHOD || hasOthers ? "method" : "method or field";
        String hint = Unresolved.nearMember(type, call.name());
        if (hint == null && !hasOthers && !Modifier.isFinal(type.getModifiers())) {
            hint = "if the value is of a subtype that has it, hint that type";
        }
        String problem = ClassAliases.nameOf(type) + " has no " + kind + " `" + call.name() + "`";
        analyzer.warn(
                WarningKind.UNKNOWN_MEMBER,
                call.span(),
                problem + (hasOthers ? " that takes " + HostForms.arguments(argCount) : ""),
                hint);
        return true;
    }
}
