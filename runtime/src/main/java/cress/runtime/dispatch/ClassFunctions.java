package cress.runtime.dispatch;

import cress.lang.IFn;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Bootstrap;
import cress.runtime.values.Values;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The functions that implement one {@code gen-class} class: the vars of a namespace whose names have its prefix. */
public final class ClassFunctions {
    private final Namespace namespace;
    private final String prefix;
    private final ConcurrentHashMap<String, Symbol> varNames = new ConcurrentHashMap<>();

    public ClassFunctions(String namespaceName, String prefix, boolean loadsNamespace) {
        if (loadsNamespace) {
            Bootstrap.requireIfPresent(namespaceName);
        }
        this.namespace = Namespace.findOrCreate(Symbol.intern(null, namespaceName));
        this.prefix = prefix;
    }

    /** Returns the function for one overload of a method, or else the one for all its overloads, or null. */
    public @Nullable IFn find(String overloadName, String methodName) {
        IFn function = lookUp(overloadName);
        return function != null ? function : lookUp(methodName);
    }

    /** Like {@link #find}, for a method that has nothing to fall back on. */
    public IFn require(String overloadName, String methodName) {
        IFn function = find(overloadName, methodName);
        if (function == null) {
            throw new UnsupportedOperationException(namespace + "/" + prefix + methodName + " not defined");
        }
        return function;
    }

    public void callMain(String[] args) {
        require("main", "main").applyTo(Values.seq(args));
    }

    private @Nullable IFn lookUp(String name) {
        Symbol varName = varNames.get(name);
        if (varName == null) {
            varName = Symbol.intern(null, prefix + name);
            varNames.put(name, varName);
        }
        Var var = namespace.findInternedVar(varName);
        return var != null && var.isBound() ? (IFn) var.deref() : null;
    }
}
