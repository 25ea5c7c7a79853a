package cress.compiler.inputs;

import cress.compiler.analyzer.MacroLocals;
import cress.compiler.analyzer.MacroSpecs;
import cress.compiler.graph.Input;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentVector;
import cress.lang.RT;
import cress.lang.Var;
import cress.runtime.environment.LoadContext;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A macro call that is in doubt, made again by itself. That needs no reader and no analyzer, and spares the other macros of
 * its form.
 *
 * @param args the form, its locals and its arguments
 * @param failure what it threw, if it gave no result
 * @param gensyms the file's count of generated symbols afterwards
 * @param canStandIn whether, should the form be analyzed after all, its result is to be used in place of another call
 */
public record Reexpansion(
        Var macro,
        ISeq args,
        @Nullable Object result,
        @Nullable Throwable failure,
        long gensyms,
        boolean canStandIn) {

    /**
     * Returns the call as a constant, or null if its arguments are not simply those of its form.
     *
     * @param interned the vars that the form has defined up to the call
     */
    static @Nullable ISeq describe(MacroCall call, @Nullable ISeq args, Set<Var> interned) {
        Object form = RT.first(args);
        ISeq given = RT.next(RT.next(args));
        for (ISeq written = form instanceof ISeq list ? list.next() : null; written != null; written = written.next()) {
            if (given == null || given.first() != written.first()) {
                return null;
            }
            given = given.next();
        }
        if (given != null || !(form instanceof ISeq)) {
            return null;
        }
        Object locals = RT.second(args) instanceof IPersistentMap map ? namesOnly(map) : null;
        IPersistentVector vars = PersistentVector.EMPTY;
        for (Var var : interned) {
            vars = vars.cons(RT.vector(var, var.isDynamic()));
        }
        boolean canStandIn = call.outer == null;
        return RT.seq(new @Nullable Object[] {call.macro, form, locals, call.gensyms, vars, canStandIn});
    }

    /** The result keeps the order of the names, and their hints. */
    private static IPersistentMap namesOnly(IPersistentMap locals) {
        IPersistentMap names = locals instanceof PersistentHashMap ? PersistentHashMap.EMPTY : PersistentArrayMap.EMPTY;
        for (ISeq rest = RT.keys(locals); rest != null; rest = rest.next()) {
            names = names.assoc(rest.first(), true);
        }
        return names;
    }

    /** Makes a call that {@link #describe} gave. */
    public static Reexpansion of(@Nullable Object call) {
        @Nullable Object[] parts = RT.toArray(call);
        Var macro = (Var) Objects.requireNonNull(parts[0]);
        IPersistentMap locals = (IPersistentMap) parts[2];
        ISeq args = Objects.requireNonNull(RT.listStar(parts[1], locals, RT.next(parts[1])));
        for (ISeq rest = RT.seq(parts[4]); rest != null; rest = rest.next()) {
            if (RT.first(rest.first()) instanceof Var var && RT.booleanCast(RT.second(rest.first()))) {
                var.setDynamic();
            }
        }
        LoadContext context = Objects.requireNonNull(LoadContext.current());
        context.setGensyms(RT.longCast(parts[3]));
        context.setAnalyzing(true);
        MacroLocals.push(locals);
        boolean canStandIn = RT.booleanCast(parts[5]);
        try {
            MacroSpecs.check(macro, RT.next(parts[1]));
            Object result = macro.applyTo(args);
            // Its lazy parts are the macro's doing too.
            new FormHash(args, new FunctionCaches()).of(result);
            return new Reexpansion(macro, args, result, null, context.gensyms(), canStandIn);
        } catch (Throwable failure) {
            return new Reexpansion(macro, args, null, failure, context.gensyms(), canStandIn);
        } finally {
            Var.popThreadBindings();
            context.setAnalyzing(false);
        }
    }

    /** Whether this thread is in a macro that the analyzer, or a replay, has called. */
    public static boolean isRunning() {
        return MacroLocals.CURRENT.getThreadBinding() != null;
    }

    /** Whether it has given what it did when it was recorded. */
    public boolean meets(Input input) {
        FormHash hasher = new FormHash(args, new FunctionCaches());
        return failure == null && hasher.of(result) + hasher.linesFrom(0) == input.hash();
    }
}
