package cress.runtime.dispatch;

import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Util;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks into a protocol: the map that {@code defprotocol} defines and {@code extend} adds to. */
public final class Protocols {
    private static final Keyword ON_INTERFACE = Keyword.intern("on-interface");
    private static final Keyword IMPLS = Keyword.intern("impls");

    private Protocols() {}

    /** Returns {@code value} if it implements the protocol's interface, or else the method map that serves it, or null. */
    public static @Nullable Object implementation(@Nullable Object protocol, @Nullable Object value) {
        if (!(RT.get(protocol, ON_INTERFACE) instanceof Class<?> protocolInterface)) {
            throw new NullPointerException(RT.printString(protocol) + " is not a protocol");
        }
        return protocolInterface.isInstance(value) ? value : extension(protocol, Util.classOf(value));
    }

    /**
     * Returns the method map of the most specific type that the protocol was extended to, or null. Of two unrelated
     * types, the one that {@link Supertypes#all} lists first wins.
     */
    static @Nullable Object extension(@Nullable Object protocol, @Nullable Class<?> type) {
        Object extensions = RT.get(protocol, IMPLS);
        Object own = RT.get(extensions, type);
        if (own != null || type == null || extensions == null) {
            return own;
        }
        Class<?> best = Object.class;
        List<Class<?>> supertypes = Supertypes.all(type);
        for (int i = 0; i < supertypes.size(); i++) {
            Class<?> supertype = supertypes.get(i);
            if (RT.get(extensions, supertype) != null && best.isAssignableFrom(supertype)) {
                best = supertype;
            }
        }
        return RT.get(extensions, best);
    }
}
