package cress.compiler.analyzer;

import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.diagnostic.Span;
import cress.lang.IPersistentMap;
import cress.lang.PersistentArrayMap;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a form stands: the locals it sees, and what a {@code recur} in it would restart.
 *
 * @param locals symbols to locals; macros get it as {@code &env}
 * @param recurTarget null unless the form is in tail position
 * @param span the nearest enclosing form that has a position
 * @param fnName the name that functions in here are named after; empty at top level
 */
record Scope(
        @Nullable IPersistentMap locals,
        Closure closure,
        @Nullable RecurTarget recurTarget,
        Span span,
        String fnName) {

    /** A function or reify being analyzed, which collects the outer locals that it uses. */
    static final class Closure {
        final @Nullable Closure parent;
        final int depth;
        final Set<Local> captured = new LinkedHashSet<>();

        Closure(@Nullable Closure parent) {
            this.parent = parent;
            this.depth = parent == null ? 0 : parent.depth + 1;
        }

        List<Expr.LocalRef> captures(Span span) {
            List<Expr.LocalRef> refs = new ArrayList<>();
            for (Local local : captured) {
                refs.add(new Expr.LocalRef(span, local, local.type()));
            }
            return refs;
        }
    }

    /** A loop or function body being analyzed, which collects the calls that restart it. */
    static final class RecurTarget {
        /** Stands in the tail of a try, where a recur gets its own message. */
        static final RecurTarget ACROSS_TRY = new RecurTarget(List.of());

        final List<Local> locals;
        final List<Expr.Recur> recurs = new ArrayList<>();

        RecurTarget(List<Local> locals) {
            this.locals = locals;
        }
    }

    static Scope topLevel(Span span) {
        return among(null, span);
    }

    /** Returns the scope of a form that a macro hands back to the compiler. The values need not be locals. */
    static Scope among(@Nullable IPersistentMap locals, Span span) {
        return new Scope(locals, new Closure(null), null, span, "");
    }

    boolean binds(Symbol name) {
        return locals != null && locals.containsKey(name);
    }

    @Nullable
    Local find(Symbol name) {
        return locals != null && locals.valAt(name) instanceof Local local ? local : null;
    }

    /** Records a use of the local, which every closure between here and its binding has to capture. */
    void use(Local local) {
        local.markReferenced();
        for (Closure user = closure; user != null && user.depth > local.closureDepth(); user = user.parent) {
            user.captured.add(local);
        }
    }

    Scope bind(Local local) {
        // Removed first so that the key, whose hints macros read, is the newer symbol.
        IPersistentMap before = locals == null ? PersistentArrayMap.EMPTY : locals.without(local.sym);
        return new Scope(before.assoc(local.sym, local), closure, recurTarget, span, fnName);
    }

    Scope nonTail() {
        return recurTarget == null ? this : recurringTo(null);
    }

    Scope recurringTo(@Nullable RecurTarget target) {
        return new Scope(locals, closure, target, span, fnName);
    }

    Scope at(Span position) {
        return position == span ? this : new Scope(locals, closure, recurTarget, position, fnName);
    }

    Scope inside(Closure inner, String innerName) {
        return new Scope(locals, inner, null, span, innerName);
    }

    Scope withoutLocals() {
        return new Scope(null, closure, recurTarget, span, fnName);
    }
}
