package cress.compiler.relink;

import cress.lang.AFunction;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Becomes the superclass of a compiled protocol's functions, so that no other has to carry the field for their cache. */
public abstract class ProtocolFunction extends AFunction {
    static final String NAME = Type.getInternalName(ProtocolFunction.class);

    private static final long serialVersionUID = 1L;

    private transient volatile @Nullable MethodImplCache cache;

    protected ProtocolFunction() {}

    /** Returns the method that replaces a write or a read of the field. */
    static Method accessor(boolean writes) {
        String function = Type.getDescriptor(AFunction.class);
        String cache = Type.getDescriptor(MethodImplCache.class);
        return (Method) Objects.requireNonNull(
                writes
                        ? Declarations.find(ProtocolFunction.class, "setCache", "(" + function + cache + ")V")
                        : Declarations.find(ProtocolFunction.class, "cacheOf", "(" + function + ")" + cache));
    }

    public static @Nullable MethodImplCache cacheOf(AFunction function) {
        return function instanceof ProtocolFunction method ? method.cache : null;
    }

    public static void setCache(AFunction function, @Nullable MethodImplCache cache) {
        if (function instanceof ProtocolFunction method) {
            method.cache = cache;
        }
    }
}
