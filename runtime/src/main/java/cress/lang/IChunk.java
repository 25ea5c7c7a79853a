package cress.lang;

import org.jspecify.annotations.Nullable;

/** A short run of realized items of a sequence. */
public interface IChunk extends Indexed {
    IChunk dropFirst();

    /** Stops at a {@link Reduced} result and returns it still wrapped. */
    @Nullable
    Object reduce(IFn f, @Nullable Object init);
}
