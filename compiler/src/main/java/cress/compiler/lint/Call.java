package cress.compiler.lint;

import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.Span;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call that the user wrote, or that one of core's macros, such as {@code ->}, put together from what the user wrote.
 *
 * @param place the list, or only its head if a macro made the list
 * @param var what the head names, if that is a var
 * @param expr what it became, which for an inlined function is no call of the var
 */
record Call(Written place, @Nullable Var var, List<Argument> args, Expr expr) {
    /** The span is the call's if the argument cannot be found in the text. */
    record Argument(Expr expr, Span span) {}

    /** Returns the name of the function if it is one of core's, or else an empty string. */
    String coreName() {
        return var != null && var.ns == CoreVars.CORE ? String.valueOf(var.sym) : "";
    }
}
