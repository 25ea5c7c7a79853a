package cress.lang;

import org.jspecify.annotations.Nullable;

/** An immutable sequence: a first item and the rest. */
public interface ISeq extends IPersistentCollection {
    @Nullable
    Object first();

    /** Returns the items after the first, or null if there are none. */
    @Nullable
    ISeq next();

    /** Returns the items after the first, possibly none, without realizing them. */
    ISeq more();

    @Override
    ISeq cons(@Nullable Object item);
}
