package cress.lang;

import org.jspecify.annotations.Nullable;

/** An identity whose metadata changes in place. */
public interface IReference extends IMeta {
    @Nullable
    IPersistentMap alterMeta(IFn alter, @Nullable ISeq args);

    @Nullable
    IPersistentMap resetMeta(@Nullable IPersistentMap meta);
}
