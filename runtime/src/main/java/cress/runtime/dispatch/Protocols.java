package cress.runtime.dispatch;

import cress.lang.AFunction;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Util;
import cress.runtime.base.Describe;
import cress.runtime.environment.CoreVars;
import cress.runtime.link.CompiledFn;
import cress.runtime.values.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks into a protocol: the map that {@code defprotocol} defines and {@code extend} adds to. */
public final class Protocols {
    private static final Keyword ON_INTERFACE = Keyword.intern("on-interface");
    private static final Keyword IMPLS = Keyword.intern("impls");

    private Protocols() {}

    /** Returns {@code value} if it implements the protocol's interface, or else the method map that serves it, or null. */
    public static @Nullable Object implementation(@Nullable Object protocol, @Nullable Object value) {
        if (!(Values.get(protocol, ON_INTERFACE) instanceof Class<?> protocolInterface)) {
            throw new NullPointerException(Describe.printed(protocol) + " is not a protocol");
        }
        return protocolInterface.isInstance(value) ? value : extension(protocol, dispatchClass(protocol, value));
    }

    /** Returns the value's real class, unless the protocol tells apart the functions that share it. */
    static @Nullable Class<?> dispatchClass(@Nullable Object protocol, @Nullable Object value) {
        return value instanceof CompiledFn && singlesOutFunctions(protocol)
                ? (Class<?>) CoreVars.var("class").invoke(value)
                : Util.classOf(value);
    }

    /** Tells whether the protocol was extended to what {@code class} gives for some function. */
    private static boolean singlesOutFunctions(@Nullable Object protocol) {
        for (ISeq types = Values.keys(Values.get(protocol, IMPLS)); types != null; types = types.next()) {
            if (types.first() instanceof Class<?> type && type.getSuperclass() == AFunction.class) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the method map of the most specific type that the protocol was extended to, or null. Of two unrelated
     * types, the one that {@link Supertypes#all} lists first wins.
     */
    static @Nullable Object extension(@Nullable Object protocol, @Nullable Class<?> type) {
        Object extensions = Values.get(protocol, IMPLS);
        Object own = Values.get(extensions, type);
        if (own != null || type == null || extensions == null) {
            return own;
        }
        Class<?> best = Object.class;
        List<Class<?>> supertypes = Supertypes.all(type);
        for (int i = 0; i < supertypes.size(); i++) {
            Class<?> supertype = supertypes.get(i);
            if (Values.get(extensions, supertype) != null && best.isAssignableFrom(supertype)) {
                best = supertype;
            }
        }
        return Values.get(extensions, best);
    }
}
