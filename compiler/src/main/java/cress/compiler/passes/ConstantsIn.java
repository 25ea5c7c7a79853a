package cress.compiler.passes;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.TypeSpec;
import cress.lang.Keyword;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the constants of an expression, with those of the functions and types inside it. */
public final class ConstantsIn {
    private ConstantsIn() {}

    public static List<@Nullable Object> expression(Expr expr) {
        List<@Nullable Object> found = new ArrayList<>();
        collect(expr, found);
        return found;
    }

    private static void collect(Expr expr, List<@Nullable Object> found) {
        if (expr instanceof Expr.Constant constant) {
            found.add(constant.value());
        } else if (expr instanceof Expr.HostCall call
                && !call.member().getDeclaringClass().getName().startsWith("cress.")
                && call.member().getDeclaringClass().getClassLoader() != null) {
            // The code names these too, and the choice among overloads went by their supertypes.
            Collections.addAll(found, call.member().getParameterTypes());
            found.add(call.member() instanceof Method method ? method.getReturnType() : null);
        } else if (expr instanceof Expr.Fn fn) {
            for (Body arity : fn.arities()) {
                collect(arity.expr(), found);
            }
        } else if (expr instanceof Expr.DefType type) {
            collect(type.spec(), found);
        } else if (expr instanceof Expr.Reify reify) {
            collect(reify.spec(), found);
        } else if (expr instanceof Expr.Case choice) {
            for (Expr.Branch branch : choice.branches()) {
                found.addAll(branch.constants());
            }
        }
        for (Expr part : Subexpressions.of(expr)) {
            collect(part, found);
        }
    }

    private static void collect(TypeSpec spec, List<@Nullable Object> found) {
        found.add(spec.basis());
        for (Local field : spec.isRecord() ? spec.fields() : List.<Local>of()) {
            found.add(Keyword.intern(null, field.sym.getName()));
        }
        for (TypeSpec.Implementation method : spec.methods()) {
            collect(method.body().expr(), found);
        }
    }
}
