package cress.runtime.dispatch;

import cress.lang.IFn;
import cress.lang.Keyword;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.lang.Var;
import cress.runtime.base.Describe;
import cress.runtime.link.Definition;
import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/**
 * Finds the implementations of one protocol method for values that do not implement the protocol's interface.
 *
 * <p>The method's function asks {@link #cached} first, tests for the interface second and calls {@link #find} last.
 * That order spares extended classes a failing interface test, which is slow on HotSpot, and costs a protocol that
 * was never extended one null check.
 */
public final class ProtocolMethod {
    private final Var protocolVar;
    private final String name;

    /** The metadata key under which a value may carry its own implementation, if the protocol allows that. */
    private final @Nullable Symbol metadataKey;

    private volatile @Nullable DispatchCache cache;

    public ProtocolMethod(Var protocolVar, String name, boolean extendsViaMetadata) {
        this.protocolVar = protocolVar;
        this.name = name;
        this.metadataKey = extendsViaMetadata ? Symbol.intern(String.valueOf(protocolVar.ns), name) : null;
    }

    /** Returns the implementation if the value's class is already known to have an extension, and otherwise null. */
    public @Nullable IFn cached(@Nullable Object value) {
        DispatchCache known = cache;
        return known == null ? null : lookUp(known, value);
    }

    /** Returns the implementation for a value that does not implement the interface, or throws if it has none. */
    public IFn find(@Nullable Object value) {
        IFn own = fromMetadata(value);
        if (own != null) {
            return own;
        }
        Object protocol = protocolVar.getRawRoot();
        Class<?> type = Protocols.dispatchClass(protocol, value);
        Object methods = Protocols.extension(protocol, type);
        IFn implementation = (IFn) Values.get(methods, Keyword.intern(null, name));
        if (implementation == null) {
            throw new IllegalArgumentException("No implementation of method: :" + name + " of protocol: " + protocolVar
                    + " found for class: " + (value == null ? "nil" : Describe.type(value)));
        }
        // The cache is keyed by the real class, which other functions share.
        if (type == Util.classOf(value)) {
            remember(protocol, value, implementation);
        }
        return implementation;
    }

    /** As {@link #cached}, for a method that Clojure compiled, which sees to metadata itself. */
    public @Nullable IFn cachedFor(@Nullable Class<?> type) {
        DispatchCache known = cache;
        return known == null || known.basis != protocolVar.getRawRoot()
                ? null
                : known.getForClass(type == null ? Void.class : type);
    }

    /** Such a method also wants the classes that implement the interface in the cache. */
    public void remember(@Nullable Object value, IFn implementation) {
        remember(protocolVar.getRawRoot(), value, implementation);
    }

    /** Whether {@code defprotocol} made the var for this method, and no {@code def} has taken it over. */
    boolean isBehind(Var var) {
        return var.ns == protocolVar.ns
                && String.valueOf(var.sym).equals(name)
                && Values.get(var.meta(), Keyword.intern("protocol")) == protocolVar;
    }

    @Nullable
    Extension extensionFor(@Nullable Class<?> type, Definition dispatcher) {
        DispatchCache known = cache;
        IFn function = known == null ? null : known.getForClass(type == null ? Void.class : type);
        return known == null || function == null ? null : new Extension(function, this, dispatcher, known.basis);
    }

    boolean stillChooses(@Nullable Object protocol, @Nullable Object value) {
        return protocol == protocolVar.getRawRoot() && fromMetadata(value) == null;
    }

    private void remember(@Nullable Object protocol, @Nullable Object value, IFn implementation) {
        DispatchCache current = cache;
        if (current == null || current.basis != protocol) {
            current = new DispatchCache(protocol);
            cache = current;
        }
        current.put(cacheKey(value), implementation);
    }

    private @Nullable IFn lookUp(DispatchCache known, @Nullable Object value) {
        IFn implementation = known.getForClass(cacheKey(value));
        if (implementation == null || known.basis != protocolVar.getRawRoot()) {
            return null;
        }
        IFn own = fromMetadata(value);
        return own != null ? own : implementation;
    }

    private @Nullable IFn fromMetadata(@Nullable Object value) {
        return metadataKey == null ? null : (IFn) Values.get(Values.meta(value), metadataKey);
    }

    private static Class<?> cacheKey(@Nullable Object value) {
        return value == null ? Void.class : value.getClass();
    }
}
