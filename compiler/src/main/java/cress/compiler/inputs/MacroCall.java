package cress.compiler.inputs;

import cress.compiler.graph.Input;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.LoadContext;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One call of a macro, or one reading of a form, while it runs. Another macro may have made the call. */
final class MacroCall {
    final @Nullable Var macro;
    final @Nullable MacroCall outer;
    final Object bindings = Var.getThreadBindingFrame();
    final long gensyms = Objects.requireNonNull(LoadContext.current()).gensyms();

    /** How many inputs and changes the form had until this call. */
    final int earlierInputs;

    final int earlierChanges;

    /** The caches of the memoized functions that it has used. */
    final Set<Object> caches = Collections.newSetFromMap(new IdentityHashMap<>(2));

    /** The values that it may have changed without a report, by the vars that it found them in. */
    final Map<Var, @Nullable Object> mutableReads = new LinkedHashMap<>(2);

    /** What it has read from outside the process. */
    final Set<Input> outsideInputs = new LinkedHashSet<>(2);

    /** Why it has to run each time, if it does. */
    @Nullable
    String doubt;

    /** Whether it has done something that must not be done twice. */
    boolean hasEffects;

    /** Whether it would do the same if called again by itself, with only its form and the names of its locals. */
    boolean standsAlone = true;

    /** How many reads and changes it has reported. */
    int reports;

    MacroCall(@Nullable Var macro, @Nullable MacroCall outer, Recorder recorder) {
        this.macro = macro;
        this.outer = outer;
        this.earlierInputs = recorder.reads.size();
        this.earlierChanges = recorder.changes.size();
    }

    MacroCall outermost() {
        return outer == null ? this : outer.outermost();
    }

    boolean isOfCore() {
        return macro != null && macro.ns == CoreVars.CORE;
    }

    /** Says who did something, as in "the macro route changed the state in app/seen". */
    String describe(String deed) {
        return (macro == null ? "the reader" : "the macro " + macro.sym) + " " + deed;
    }

    void doubt(String deed, boolean isEffect) {
        reports++;
        hasEffects |= isEffect;
        doubt = doubt != null ? doubt : describe(deed);
    }

    /** Notes that it relies on something that only the analyzer, or the macro that called it, can give. */
    void needsItsSurroundings() {
        for (MacroCall call = this; call != null; call = call.outer) {
            call.standsAlone = false;
        }
    }
}
