package cress.compiler.relink;

import cress.lang.IKeywordLookup;
import cress.lang.ILookupSite;
import cress.lang.ILookupThunk;
import cress.lang.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * A call such as {@code (:name x)}. The calling class keeps a thunk, at first the site itself. When a thunk answers with
 * itself, the class asks the site for another that suits the value.
 */
public final class KeywordLookupSite implements ILookupSite, ILookupThunk {
    private final Keyword key;

    /** Serves any value, so a site that has once needed it never asks again. */
    private final ILookupThunk general = new ILookupThunk() {
        @Override
        public @Nullable Object get(@Nullable Object target) {
            return key.invoke(target);
        }
    };

    private boolean hasChosen;

    public KeywordLookupSite(Keyword key) {
        this.key = key;
    }

    @Override
    public @Nullable Object get(@Nullable Object target) {
        return this;
    }

    /** A site that has seen only one kind of record reads its field. */
    @Override
    public ILookupThunk fault(@Nullable Object target) {
        ILookupThunk field = !hasChosen && target instanceof IKeywordLookup record ? record.getLookupThunk(key) : null;
        hasChosen = true;
        return field != null ? field : general;
    }
}
