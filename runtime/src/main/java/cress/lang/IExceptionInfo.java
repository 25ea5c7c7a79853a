package cress.lang;

import org.jspecify.annotations.Nullable;

/** An exception that carries a map for {@code ex-data}. */
public interface IExceptionInfo {
    @Nullable
    IPersistentMap getData();
}
