package cress.compiler.ast;

import cress.compiler.diagnostic.Span;
import cress.runtime.link.FnInfo;
import java.util.List;

/**
 * One arity of a function, or one method of a type.
 *
 * @param self the function or instance itself
 * @param variadic whether the last parameter takes the rest arguments
 * @param returnType the class in which the result is returned
 * @param recurs whether a {@code recur} starts it again
 */
public record Body(
        Span span, Local self, List<Local> params, boolean variadic, Class<?> returnType, Expr expr, boolean recurs) {
    /** Returns a function arity's signature in the letters of {@link FnInfo}. */
    public String signature() {
        StringBuilder letters = new StringBuilder();
        for (Local param : params) {
            letters.append(letter(param.type().representation()));
        }
        if (variadic) {
            letters.setCharAt(letters.length() - 1, '&');
        }
        return letters.append(letter(returnType)).toString();
    }

    private static char letter(Class<?> type) {
        return type == long.class ? 'L' : type == double.class ? 'D' : 'O';
    }
}
