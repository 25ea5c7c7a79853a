package cress.lang;

import org.jspecify.annotations.Nullable;

/** A name with an optional namespace. */
public interface Named {
    @Nullable
    String getNamespace();

    String getName();
}
