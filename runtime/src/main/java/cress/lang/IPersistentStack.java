package cress.lang;

import org.jspecify.annotations.Nullable;

/** A collection with one end that is cheap to read and remove. */
public interface IPersistentStack extends IPersistentCollection {
    @Nullable
    Object peek();

    IPersistentStack pop();
}
