package cress.lang;

import org.jspecify.annotations.Nullable;

/** A value that offers a shortcut for looking up one keyword. Call sites work without it. */
public interface IKeywordLookup {
    @Nullable
    ILookupThunk getLookupThunk(Keyword key);
}
