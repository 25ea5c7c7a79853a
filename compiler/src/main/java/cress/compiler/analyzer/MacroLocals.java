package cress.compiler.analyzer;

import cress.lang.IPersistentMap;
import cress.lang.RT;
import cress.lang.Var;
import cress.runtime.environment.Effects;
import org.jspecify.annotations.Nullable;

/** The locals around the macro call that is being expanded, for the expansions that the macro itself asks for. */
public final class MacroLocals {
    /** Holds the running macro's {@code &env}. Code walkers rebind it as they pass binding forms. */
    public static final Var CURRENT = Var.create(null).setDynamic();

    private MacroLocals() {}

    public static @Nullable IPersistentMap current() {
        return CURRENT.deref() instanceof IPersistentMap locals ? locals : null;
    }

    /** For expanding a form, which asks only whether a name is local. A macro that learns more is seen to by itself. */
    public static @Nullable IPersistentMap currentUnobserved() {
        Effects.Observer observer = Effects.observeWith(null);
        try {
            return current();
        } finally {
            Effects.observeWith(observer);
        }
    }

    /** Must be paired with {@link Var#popThreadBindings}. */
    public static void push(@Nullable IPersistentMap locals) {
        Var.pushThreadBindings(RT.mapUniqueKeys(CURRENT, locals));
    }
}
