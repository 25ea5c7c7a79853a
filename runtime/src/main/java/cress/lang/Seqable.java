package cress.lang;

import org.jspecify.annotations.Nullable;

/** Something that can be viewed as a sequence. */
public interface Seqable {
    /** Returns the items in order, or null if there are none. */
    @Nullable
    ISeq seq();
}
