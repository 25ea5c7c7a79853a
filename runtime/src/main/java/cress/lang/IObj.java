package cress.lang;

import org.jspecify.annotations.Nullable;

/** An immutable value that can be copied with other metadata. */
public interface IObj extends IMeta {
    IObj withMeta(@Nullable IPersistentMap meta);
}
