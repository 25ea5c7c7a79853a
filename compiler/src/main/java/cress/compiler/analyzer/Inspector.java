package cress.compiler.analyzer;

import cress.compiler.ast.Expr;
import cress.lang.Symbol;
import cress.lang.Var;
import org.jspecify.annotations.Nullable;

/** Follows the analysis of one top-level form that is under {@link Review}. Some parts are analyzed more than once. */
public interface Inspector {
    /** The symbol means this var, which may be a macro or be inlined and so be missing from the tree. */
    void named(Symbol symbol, Var var);

    /** A class was found by this name, as it is written. */
    void namedClass(String name);

    /** The form has become this node, after its own parts and what it expands to. */
    void analyzed(@Nullable Object form, Expr expr);

    /** The tree is complete. A top-level {@code do} has none, but each of its forms does. */
    void finished(Expr root, boolean hasErrors);
}
