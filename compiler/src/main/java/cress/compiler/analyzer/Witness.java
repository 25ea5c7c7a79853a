package cress.compiler.analyzer;

import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.TopLevel;
import cress.compiler.diagnostic.Span;
import cress.compiler.reader.SourceMap;
import cress.lang.IPersistentMap;
import org.jspecify.annotations.Nullable;

/**
 * Follows the analysis of a file for an editor, and decides what of it runs. Where there is one, the value of a {@code
 * def} is not computed until its var is read.
 */
public interface Witness {
    /** A top-level form is about to be read from this index of the text. */
    void reading(int offset);

    void read(SourceMap spans);

    /**
     * Hears of each form, whether it was written or a macro made it, even if the top-level form then fails.
     *
     * @param expr null for a top-level form that is about to be expanded
     */
    void analyzed(@Nullable Object form, @Nullable IPersistentMap locals, @Nullable Expr expr);

    void bound(Local local);

    /** Returns what is to run in place of a top-level form, which stands at this span or was made by the macro there. */
    TopLevel toRun(TopLevel form, Span span);
}
