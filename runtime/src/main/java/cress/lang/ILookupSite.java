package cress.lang;

import org.jspecify.annotations.Nullable;

/** A place that finds the {@link ILookupThunk} for a target. */
public interface ILookupSite {
    ILookupThunk fault(@Nullable Object target);
}
