package cress.compiler.replay;

import cress.compiler.image.Step;
import cress.compiler.inputs.StateChange;
import cress.lang.Atom;
import cress.lang.IMapEntry;
import cress.lang.ISeq;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lang.Volatile;
import cress.runtime.environment.CoreVars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns what a form's macros changed into steps, so that a jar has that state without running the macros. */
final class FrozenChanges {
    /** A step, and its list or the class name that it imports. */
    record Planned(Step step, Object operand) {}

    private final List<Planned> steps = new ArrayList<>();
    private final Set<Object> targets = Collections.newSetFromMap(new IdentityHashMap<>());

    List<Planned> steps() {
        return steps;
    }

    /** Returns false if no steps can say it. */
    boolean add(StateChange change) {
        Object target = change.target();
        if (!targets.add(target)) {
            // The steps for the form's first change of it lead to its final state.
            return true;
        }
        StateChange.State before = change.before();
        StateChange.State after = StateChange.stateOf(target);
        if (!before.rest().equals(after.rest())) {
            return false;
        }
        if (target instanceof Var var) {
            return addVar(var, before, after);
        }
        if (before.meta() != after.meta()) {
            return false;
        }
        if (target instanceof Namespace ns) {
            return addNamespace(ns, before.value(), after.value());
        }
        Var holder = change.holder();
        if (holder == null || holder.deref() != target || !(target instanceof Atom || target instanceof Volatile)) {
            return false;
        }
        steps.add(new Planned(Step.CHANGE, RT.list(holder, Delta.between(before.value(), after.value()))));
        return true;
    }

    private boolean addVar(Var var, StateChange.State before, StateChange.State after) {
        if (var.ns == null) {
            return false;
        }
        if (before.value() != after.value()) {
            call("intern", var.ns, Symbol.intern(null, String.valueOf(var.sym)), after.value());
        }
        if (before.meta() != after.meta()) {
            call("reset-meta!", var, after.meta());
        }
        if (before.binding() != after.binding()) {
            call("var-set", var, after.binding());
        }
        return true;
    }

    private boolean addNamespace(Namespace ns, @Nullable Object before, @Nullable Object after) {
        call("create-ns", ns.getName());
        int added = 0;
        for (ISeq rest = RT.seq(after); rest != null; rest = rest.next()) {
            IMapEntry entry = (IMapEntry) Objects.requireNonNull(rest.first());
            Object old = RT.get(before, entry.key());
            added += old == null ? 1 : 0;
            if (old != entry.val() && !addMapping(ns, (Symbol) Objects.requireNonNull(entry.key()), entry.val())) {
                return false;
            }
        }
        return RT.count(after) == RT.count(before) + added;
    }

    private boolean addMapping(Namespace ns, Symbol name, @Nullable Object target) {
        if (target instanceof Var var && var.ns == ns) {
            call("intern", ns, name);
            return true;
        }
        if (target instanceof Class<?> type
                && ns == CoreVars.currentNamespace()
                && type.getName().endsWith("." + name)) {
            steps.add(new Planned(Step.IMPORT, type.getName()));
            return true;
        }
        return false;
    }

    private void call(String function, @Nullable Object... args) {
        steps.add(new Planned(Step.CALL, RT.cons(CoreVars.var(function), RT.seq(args))));
    }
}
