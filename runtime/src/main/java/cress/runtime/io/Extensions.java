package cress.runtime.io;

import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.values.Values;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the implementations that a program has added to a protocol, as opposed to the bundled ones. */
public final class Extensions {
    private final Var protocol;
    private final IPersistentMap bundled;

    /** Takes the protocol's var, and the map from method keywords to functions that its own namespace extends with. */
    public Extensions(Var protocol, IPersistentMap bundled) {
        this.protocol = protocol;
        this.bundled = bundled;
    }

    /** The program's implementation of {@code method} for {@code x}. A type may implement only some methods. */
    public @Nullable IFn find(String method, @Nullable Object x) {
        Object current = protocol.deref();
        if (x != null
                && Values.get(current, Keyword.intern("on-interface")) instanceof Class<?> type
                && type.isInstance(x)) {
            return definesInline(x, method)
                    ? Objects.requireNonNull(protocol.ns).intern(Symbol.intern(null, method))
                    : null;
        }
        Keyword key = Keyword.intern(method);
        Object found = CoreVars.var("find-protocol-method").invoke(current, key, x);
        return found == bundled.valAt(key) ? null : (IFn) found;
    }

    private static boolean definesInline(Object x, String method) {
        String name = method.replace('-', '_');
        for (Method candidate : x.getClass().getMethods()) {
            if (candidate.getName().equals(name) && !Modifier.isAbstract(candidate.getModifiers())) {
                return true;
            }
        }
        return false;
    }
}
