package cress.lang;

import org.jspecify.annotations.Nullable;

/** A collection that can be walked backwards without copying. */
public interface Reversible {
    @Nullable
    ISeq rseq();
}
