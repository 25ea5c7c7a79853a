package cress.lib.json;

import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.runtime.dispatch.Protocols;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The user's implementations of JSONEncodeable, as they stand at the start of one write. */
public final class Encoders {
    private static final Keyword IMPLS = Keyword.intern("impls");
    private static final Keyword ON_INTERFACE = Keyword.intern("on-interface");

    private final Object protocol;
    private final Object bundled;
    private final IFn encode;
    private final Class<?> inlineInterface;
    private final boolean isExtended;
    private final Map<Class<?>, Boolean> extendedClasses = new HashMap<>();

    /**
     * @param bundled the extensions that the protocol starts out with, for nil and Object
     * @param encode calls the protocol's function on a value and the options
     */
    public Encoders(Object protocol, Object bundled, IFn encode) {
        this.protocol = protocol;
        this.bundled = bundled;
        this.encode = encode;
        this.inlineInterface = (Class<?>) Objects.requireNonNull(RT.get(protocol, ON_INTERFACE));
        this.isExtended = RT.get(protocol, IMPLS) != bundled;
    }

    /** Whether anything was extended after the fact. If not, the runtime's own classes need no look-up. */
    boolean isExtended() {
        return isExtended;
    }

    /** Whether the user has implemented the protocol for the value's class, or for a supertype other than Object. */
    boolean covers(@Nullable Object value) {
        if (!isExtended) {
            return inlineInterface.isInstance(value);
        }
        if (value == null) {
            return isReplaced(null);
        }
        Boolean known = extendedClasses.get(value.getClass());
        if (known == null) {
            known = Protocols.implementation(protocol, value) != extensionFor(Object.class);
            extendedClasses.put(value.getClass(), known);
        }
        return known;
    }

    /** Whether the user has extended Object, which serves the values that have no encoding of their own. */
    boolean hasFallback() {
        return isReplaced(Object.class);
    }

    private boolean isReplaced(@Nullable Class<?> type) {
        return extensionFor(type) != RT.get(bundled, type);
    }

    private @Nullable Object extensionFor(@Nullable Class<?> type) {
        return RT.get(RT.get(protocol, IMPLS), type);
    }

    @Nullable
    Object encode(@Nullable Object value, IPersistentMap options) {
        return encode.invoke(value, options);
    }
}
