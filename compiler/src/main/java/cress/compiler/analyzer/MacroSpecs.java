package cress.compiler.analyzer;

import cress.lang.ISeq;
import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.Effects;
import org.jspecify.annotations.Nullable;

/** Has spec check the arguments of a macro. Only a program that has loaded spec can have given a macro one. */
public final class MacroSpecs {
    private static final Symbol SPEC = Symbol.intern(null, "clojure.spec.alpha");
    private static final Symbol CHECK = Symbol.intern(null, "macroexpand-check");

    private MacroSpecs() {}

    /** Throws spec's exception if the macro has a spec and the arguments do not conform to it. */
    public static void check(Var macro, @Nullable ISeq args) {
        // The check cannot change an expansion, and a call that has one to pass is made on every run.
        Effects.Observer observer = Effects.observeWith(null);
        try {
            Namespace spec = Namespace.find(SPEC);
            Var check = spec == null ? null : spec.findInternedVar(CHECK);
            if (check != null && check.hasRoot() && !Boolean.getBoolean("clojure.spec.skip-macros")) {
                check.invoke(macro, args);
            }
        } finally {
            Effects.observeWith(observer);
        }
    }

    public static boolean has(Var macro) {
        Namespace spec = NameInternals.find(SPEC.getName());
        Effects.Observer observer = Effects.observeWith(null);
        try {
            return spec != null
                    && NameInternals.ownMapping(spec, "get-spec") instanceof Var lookUp
                    && lookUp.hasRoot()
                    && lookUp.invoke(macro) != null;
        } finally {
            Effects.observeWith(observer);
        }
    }
}
