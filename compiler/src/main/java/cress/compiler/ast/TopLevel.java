package cress.compiler.ast;

import java.util.List;

/**
 * A whole top-level form.
 *
 * @param thunk a function of no arguments whose body is the form
 * @param size how many forms it expanded to, as a measure of its code
 * @param types the deftypes that it defines
 */
public record TopLevel(Expr.Fn thunk, String namespace, int size, List<TypeSpec> types) {
    public Expr expr() {
        return thunk.arities().get(0).expr();
    }
}
