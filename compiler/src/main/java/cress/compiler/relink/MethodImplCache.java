package cress.compiler.relink;

import cress.lang.IFn;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.dispatch.ProtocolMethod;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the function of a compiled protocol's method dispatches with. It notices for itself that the protocol has been
 * extended, so the function is built only once, and {@code extend} need not know who compiled a protocol.
 */
public final class MethodImplCache {
    /** The key under which a value's metadata may have its own implementation. */
    public final Symbol sym;

    private final ProtocolMethod method;

    public MethodImplCache(Var protocolVar, Var methodVar) {
        this.sym = methodVar.toSymbol();
        this.method = new ProtocolMethod(protocolVar, sym.getName(), false);
    }

    /** Returns null unless the class has been {@linkplain #find looked up} since the protocol last changed. */
    public @Nullable IFn fnFor(@Nullable Class<?> type) {
        return method.cachedFor(type);
    }

    /** Returns the function that serves the value, which is {@code inline} if it implements the protocol's interface. */
    public static IFn find(ProtocolFunction function, @Nullable Object value, Class<?> protocolInterface, IFn inline) {
        ProtocolMethod method = Objects.requireNonNull(ProtocolFunction.cacheOf(function)).method;
        if (!protocolInterface.isInstance(value)) {
            return method.find(value);
        }
        method.remember(value, inline);
        return inline;
    }
}
