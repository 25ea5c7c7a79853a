package cress.lang;

import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import org.jspecify.annotations.Nullable;

/** Base of identities whose metadata changes in place. */
public class AReference implements IReference {
    private @Nullable IPersistentMap meta;

    public AReference() {
        this(null);
    }

    public AReference(@Nullable IPersistentMap meta) {
        this.meta = meta;
    }

    @Override
    public synchronized @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public synchronized @Nullable IPersistentMap alterMeta(IFn alter, @Nullable ISeq args) {
        // Through the accessors, since a subclass may produce its metadata on demand.
        return resetMeta((IPersistentMap) alter.applyTo(new Cons(meta(), args)));
    }

    @Override
    public synchronized @Nullable IPersistentMap resetMeta(@Nullable IPersistentMap newMeta) {
        Effects.changed(InputKind.META, this);
        meta = newMeta;
        return newMeta;
    }
}
