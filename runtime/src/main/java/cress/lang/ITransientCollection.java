package cress.lang;

import org.jspecify.annotations.Nullable;

/** A collection under construction. Callers must go on with what each operation returns. */
public interface ITransientCollection {
    ITransientCollection conj(@Nullable Object item);

    /** Ends construction; the transient cannot be used afterwards. */
    IPersistentCollection persistent();
}
