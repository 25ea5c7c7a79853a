package cress.compiler.analyzer;

import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.ToolWarning;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.macros.CaseClauses;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.runtime.environment.CoreVars;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** The warnings of slow code that {@code *warn-on-reflection*} and {@code *unchecked-math*} ask for, in Clojure's words. */
final class SpeedWarnings {
    private SpeedWarnings() {}

    private static boolean areWanted() {
        return RT.booleanCast(CoreVars.WARN_ON_REFLECTION.deref());
    }

    static void reflection(Analyzer analyzer, Span span, String problem) {
        if (areWanted() || analyzer.review != null && analyzer.review.wantsReflection) {
            analyzer.warn(WarningKind.REFLECTION, span, ToolWarning.REFLECTION.of(problem), "add a type hint");
        }
    }

    /** Checks a call of one of the methods of {@code Numbers}. */
    static void checkArithmetic(Analyzer analyzer, Span span, Method method) {
        if (isBoxedMathUnwanted(analyzer) && takesBoxedNumber(method)) {
            analyzer.warn(
                    WarningKind.BOXED_MATH,
                    span,
                    ToolWarning.BOXED_MATH.of("call: " + describe(method)),
                    "hint or cast its operands to long or double");
        }
    }

    private static String describe(Method method) {
        StringJoiner params = new StringJoiner(",", "(", ")");
        for (Class<?> param : method.getParameterTypes()) {
            params.add(param.getTypeName());
        }
        String result = method.getReturnType().getTypeName();
        return "public static " + result + " clojure.lang.Numbers." + method.getName() + params;
    }

    private static boolean isBoxedMathUnwanted(Analyzer analyzer) {
        if (analyzer.review != null && analyzer.review.wantsBoxedMath) {
            return true;
        }
        return CoreVars.UNCHECKED_MATH.deref() instanceof Keyword setting
                && setting.getName().equals("warn-on-boxed");
    }

    private static boolean takesBoxedNumber(Method method) {
        List<Class<?>> params = List.of(method.getParameterTypes());
        return params.contains(Object.class) || params.contains(Number.class);
    }

    static void checkCase(Analyzer analyzer, Expr.Case expr) {
        if (!areWanted()) {
            return;
        }
        boolean ints = true;
        boolean collide = false;
        Set<Integer> hashes = new HashSet<>();
        for (Expr.Branch branch : expr.branches()) {
            for (Object constant : branch.constants()) {
                ints &= CaseClauses.isInt(constant);
                collide |= !hashes.add(Objects.hashCode(constant));
            }
        }
        if (ints && !expr.subject().type().unboxed()) {
            String problem = "case has int tests, but tested expression is not primitive";
            analyzer.warn(null, expr.span(), ToolWarning.PERFORMANCE.of(problem), "cast it with `long`");
        } else if (!ints && collide) {
            String problem =
                    "hash collision of some case test constants; if selected, those entries will be tested sequentially";
            analyzer.warn(null, expr.span(), ToolWarning.PERFORMANCE.of(problem), null);
        }
    }

    /** Adds the warning, if one is due, for a local of a loop that this {@code recur} turns into an object. */
    static void noteBoxing(List<CompileError> warnings, Expr.Recur recur, Local local, ValueType given) {
        if (!local.type().unboxed() || !areWanted()) {
            return;
        }
        String had = given.unboxed() ? given.representation().getName() : "Object";
        String needed = local.type().representation().getName();
        String problem = ToolWarning.BOXED_LOOP_LOCAL.of(local + " is not matching primitive, had: " + had
                + ", needed: " + needed + "\nAuto-boxing loop arg: " + local);
        String hint = "cast its new value with `" + needed + "`";
        warnings.add(new CompileError(Phase.COMPILATION, recur.span(), problem, hint, null));
    }
}
