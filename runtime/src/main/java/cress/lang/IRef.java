package cress.lang;

import org.jspecify.annotations.Nullable;

/** A changing reference with a validator and watches. */
public interface IRef extends IDeref {
    void setValidator(@Nullable IFn validator);

    @Nullable
    IFn getValidator();

    IPersistentMap getWatches();

    IRef addWatch(@Nullable Object key, IFn callback);

    IRef removeWatch(@Nullable Object key);
}
