package cress.script;

import cress.lang.Fn;
import cress.lang.MultiFn;
import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Presets;
import org.jspecify.annotations.Nullable;

/**
 * The names that a namespace has only while a script runs in it, and only on that thread: the script's bindings, and
 * the functions, aliases and imports of its engine's own scope. The values in that scope stay its own.
 */
final class ScriptNames implements Presets {
    private final Namespace owner;
    private final @Nullable Presets earlier;

    ScriptNames(Namespace owner, @Nullable Presets earlier) {
        this.owner = owner;
        this.earlier = earlier;
    }

    static synchronized void addTo(Namespace ns) {
        if (!(NameInternals.presetsOf(ns) instanceof ScriptNames)) {
            NameInternals.setPresets(ns, new ScriptNames(ns, NameInternals.presetsOf(ns)));
        }
    }

    private Scope.@Nullable Call call() {
        Scope.Call call = Scope.callInProgress();
        return call != null && CoreVars.currentNamespace() == owner ? call : null;
    }

    @Override
    public @Nullable Var replacement(String name, Object mapping) {
        Scope.Call call = call();
        if (call == null) {
            return null;
        }
        BoundVars.Link own = call.scope().vars.link(name);
        if (own != null && own.isGiven()) {
            return own.var();
        }
        boolean isOfCore = mapping instanceof Var var && var.ns == CoreVars.CORE;
        return isOfCore && owner == call.scope().home ? sharedFunction(call, name) : null;
    }

    @Override
    public @Nullable Object mapping(String name) {
        Scope.Call call = call();
        Object found = call == null ? null : mappingIn(call, name);
        return found != null || earlier == null ? found : earlier.mapping(name);
    }

    private @Nullable Object mappingIn(Scope.Call call, String name) {
        BoundVars.Link own = call.scope().vars.link(name);
        Var var = own != null ? own.var() : sharedFunction(call, name);
        Namespace shared = call.shared().home;
        if (var != null || !borrowsFromShared(call)) {
            return var;
        }
        Object referred = shared.getMapping(Symbol.intern(null, name));
        return referred instanceof Var other && (other.ns == shared || other.ns == CoreVars.CORE) ? null : referred;
    }

    private static @Nullable Var sharedFunction(Scope.Call call, String name) {
        BoundVars.Link link = call.shared().vars.link(name);
        boolean isFunction = link != null && (link.value() instanceof Fn || link.value() instanceof MultiFn);
        return link != null && isFunction && !link.isGiven() ? link.var() : null;
    }

    @Override
    public @Nullable Namespace alias(String name) {
        Scope.Call call = call();
        if (call != null && borrowsFromShared(call)) {
            return call.shared().home.lookupAlias(Symbol.intern(null, name));
        }
        return earlier == null ? null : earlier.alias(name);
    }

    private boolean borrowsFromShared(Scope.Call call) {
        return owner == call.scope().home && call.scope() != call.shared();
    }
}
