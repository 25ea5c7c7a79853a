package cress.runtime.link;

import cress.lang.IPersistentMap;
import cress.runtime.Bootstrap;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A compiled function on the wire: its source file, its place there, and what it captured. */
final class SerializedFn implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String source;
    private final long place;
    private final String name;

    @SuppressWarnings("serial") // Whether a closure can travel depends on what it captured.
    private final @Nullable Object[] captures;

    @SuppressWarnings("serial") // Every map of ours is serializable.
    private final @Nullable IPersistentMap meta;

    SerializedFn(CompiledFn fn) {
        this.meta = fn.meta();
        Origin origin = fn.unit().origin();
        this.source = origin != null ? origin.key() : Bootstrap.share(fn.unit());
        this.place = fn.unit().fnInfo(fn.id()).place();
        this.name = fn.fnName();
        this.captures = fn.captures();
    }

    private Object readResolve() throws ObjectStreamException {
        for (Object candidate : Bootstrap.unitsOf(source)) {
            CodeUnit unit = (CodeUnit) candidate;
            for (int id = 0; id < unit.fnCount(); id++) {
                if (unit.fnInfo(id).place() == place && unit.fnInfo(id).name().equals(name)) {
                    return restore(unit.newFn(id));
                }
            }
        }
        throw new InvalidObjectException(
                "the function " + name + " of " + source + " is not in this program; both ends need the same sources");
    }

    private CompiledFn restore(CompiledFn fn) {
        fn.c0 = captures[0];
        fn.c1 = captures[1];
        fn.c2 = captures[2];
        fn.c3 = captures[3];
        fn.more = Arrays.copyOfRange(captures, CompiledFn.CAPTURE_FIELDS, captures.length);
        return meta == null ? fn : fn.withMeta(meta);
    }
}
