package cress.runtime.seq;

import static cress.lang.CollectionInternals.arrayOf;
import static cress.lang.CollectionInternals.endOf;
import static cress.lang.CollectionInternals.startOf;

import cress.lang.ChunkedCons;
import cress.lang.CollectionInternals;
import cress.lang.Cons;
import cress.lang.ISeq;
import cress.runtime.values.Seqs;
import cress.runtime.values.Step;
import org.jspecify.annotations.Nullable;

/** A step that turns each item into one or none: a chunk at a time if the source is chunked, else one by one. */
abstract class ChunkwiseStep extends Step {
    /** What {@link #transform} returns for an item that is left out. */
    static final Object SKIP = new Object();

    private @Nullable Object source;

    ChunkwiseStep(@Nullable Object source) {
        this.source = source;
    }

    abstract @Nullable Object transform(@Nullable Object item);

    /**
     * Transforms a chunk into {@code out} and returns how many items that gave. Each subclass has its own loop so that
     * the JIT sees one {@code transform} in it.
     */
    abstract int transformAll(@Nullable Object[] items, int start, int end, @Nullable Object[] out);

    @Override
    public final @Nullable ISeq run() {
        for (ISeq seq = Seqs.seq(source); seq != null; seq = Seqs.seq(source)) {
            ChunkedCons chunk = Seqs.asChunked(seq);
            if (chunk != null) {
                source = chunk.chunkedMore();
                @Nullable Object[] out = new Object[endOf(chunk) - startOf(chunk)];
                int count = transformAll(arrayOf(chunk), startOf(chunk), endOf(chunk), out);
                if (count > 0) {
                    return CollectionInternals.chunkedCons(out, 0, count, later());
                }
            } else {
                Object result = transform(Seqs.first(seq));
                source = Seqs.more(seq);
                if (result != SKIP) {
                    return new Cons(result, later());
                }
            }
        }
        return null;
    }
}
