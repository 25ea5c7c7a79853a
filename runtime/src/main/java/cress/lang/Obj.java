package cress.lang;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Base of immutable values that hold their metadata in a field. */
public abstract class Obj implements IObj, Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // The built-in maps are serializable.
    private final @Nullable IPersistentMap meta;

    protected Obj() {
        this(null);
    }

    protected Obj(@Nullable IPersistentMap meta) {
        this.meta = meta;
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public abstract Obj withMeta(@Nullable IPersistentMap meta);
}
