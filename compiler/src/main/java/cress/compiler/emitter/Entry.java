package cress.compiler.emitter;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.TopLevel;
import cress.compiler.passes.LastUses;
import cress.lang.Var;
import cress.runtime.link.FnInfo;
import cress.runtime.link.Frames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function that is reached from outside its class: the root of a var, or a top-level form.
 *
 * @param var the var whose callers are linked straight to it, if any
 * @param ordinal its position among the entries of its source file
 */
public record Entry(TopLevel form, Expr.Fn fn, @Nullable Var var, LastUses lastUses, int ordinal) {
    public FnInfo info(int id) {
        return infoOf(fn, id, 0);
    }

    /** Describes this entry's function or, counting from 1, one of those inside it. */
    FnInfo infoOf(Expr.Fn described, int id, int inner) {
        List<String> signatures = new ArrayList<>();
        for (Body arity : described.arities()) {
            signatures.add(arity.signature());
        }
        String name = form.namespace() + "/" + described.name();
        return new FnInfo(name, Frames.methodName(described.name(), id), signatures, (long) ordinal << 32 | inner);
    }
}
