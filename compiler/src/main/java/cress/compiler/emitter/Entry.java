package cress.compiler.emitter;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.TopLevel;
import cress.compiler.passes.LastUses;
import cress.lang.Var;
import cress.runtime.base.Frames;
import cress.runtime.link.FnInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function that is reached from outside its class: the root of a var, or a top-level form.
 *
 * @param var the var whose callers are linked straight to it, if any
 * @param ordinal its position among the entries of its source file
 * @param hasPlainName whether no earlier entry of the file has its name, so that its method needs no number
 */
public record Entry(
        TopLevel form, Expr.Fn fn, @Nullable Var var, LastUses lastUses, int ordinal, boolean hasPlainName) {
    /** Whether its code is laid out for a debugger: one copy of each line, and a slot and a name for each local. */
    boolean isForDebugger() {
        return lastUses == LastUses.NONE;
    }

    /**
     * A breakpoint in {@code jdb} needs the name of a class. So for a debugger each top-level form has a class of its own,
     * named after its first line, however it is loaded. This returns that part of the name, or else the empty string.
     */
    public String debuggerTag(boolean isInScript) {
        return isForDebugger()
                ? (isInScript ? "script" : "line") + form.thunk().span().line()
                : "";
    }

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
        String method = hasPlainName && inner == 0
                ? Frames.methodName(described.name())
                : Frames.methodName(described.name(), id);
        return new FnInfo(name, method, signatures, (long) ordinal << 32 | inner);
    }
}
