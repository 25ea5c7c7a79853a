package cress.runtime.dispatch;

import cress.lang.IFn;
import cress.lang.Var;
import cress.runtime.link.Definition;
import org.jspecify.annotations.Nullable;

/**
 * The function that a protocol's method has chosen for one class, which a caller may use for as long as the choice stands. It is
 * a record so that the JIT trusts its fields.
 *
 * @param dispatcher the method's own function, which its var must still hold
 * @param protocol the protocol as it was at the choice
 */
public record Extension(
        IFn function,
        ProtocolMethod method,
        Definition dispatcher,
        @Nullable Object protocol) {
    /** Returns what calls of the method's var have lately gone to for that class, or null if that is not known. */
    public static @Nullable Extension inUse(Var var, @Nullable Class<?> type) {
        Definition dispatcher = Definition.of(var);
        if (dispatcher == null || var.isDynamic()) {
            return null;
        }
        // Each arity of the dispatcher keeps its ProtocolMethod in a slot.
        for (Object slot : dispatcher.unit().constantSlots()) {
            Extension found = slot instanceof ProtocolMethod method && method.isBehind(var)
                    ? method.extensionFor(type, dispatcher)
                    : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Whether the method would still choose this function for the value, which is of that class. */
    public boolean serves(@Nullable Object value) {
        return dispatcher.isActive() && method.stillChooses(protocol, value);
    }
}
