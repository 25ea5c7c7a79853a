package cress.runtime.link;

import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A compiled function on the wire: its class, its id, and what it captured. */
final class SerializedFn implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Class<?> unitClass;
    private final int id;
    private final String name;

    @SuppressWarnings("serial") // Whether a closure can travel depends on what it captured.
    private final @Nullable Object[] captures;

    SerializedFn(CompiledFn fn) {
        this.unitClass = fn.getClass();
        this.id = fn.id();
        this.name = fn.fnName();
        this.captures = fn.captures();
    }

    private Object readResolve() throws ObjectStreamException {
        CodeUnit unit;
        try {
            unit = (CodeUnit) unitClass.getField("UNIT").get(null);
        } catch (ReflectiveOperationException e) {
            throw new InvalidObjectException(unitClass.getName() + " is not compiled Clojure: " + e);
        }
        CompiledFn fn = unit.newFn(id);
        if (!fn.fnName().equals(name)) {
            throw new InvalidObjectException(name + " was written by another build of the program");
        }
        fn.c0 = captures[0];
        fn.c1 = captures[1];
        fn.c2 = captures[2];
        fn.c3 = captures[3];
        fn.more = Arrays.copyOfRange(captures, CompiledFn.CAPTURE_FIELDS, captures.length);
        return fn;
    }
}
