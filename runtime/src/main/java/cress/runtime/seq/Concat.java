package cress.runtime.seq;

import static cress.lang.CollectionInternals.arrayOf;
import static cress.lang.CollectionInternals.endOf;
import static cress.lang.CollectionInternals.lazySeq;
import static cress.lang.CollectionInternals.startOf;

import cress.lang.ChunkedCons;
import cress.lang.CollectionInternals;
import cress.lang.Cons;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.PersistentVector;
import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import cress.runtime.values.Step;
import org.jspecify.annotations.Nullable;

/** {@code concat} and {@code mapcat}. Chunks pass through whole, and the last collection is shared, not copied. */
public final class Concat extends Step {
    /** How many arguments {@code apply} realizes in choosing an arity of concat, which mapcat is defined by. */
    private static final int ARGUMENTS_SEEN_BY_APPLY = 4;

    private @Nullable Object current;

    /** The collections after the current one. When the first of them is taken up, the second is realized. */
    private final Cursor following;

    private Concat(@Nullable Object current, @Nullable Object following) {
        super(true);
        this.current = current;
        this.following = new Cursor(following);
    }

    public static LazySeq of() {
        return of(null);
    }

    public static LazySeq of(@Nullable Object a) {
        return lazySeq(new Concat(a, null));
    }

    public static LazySeq of(@Nullable Object a, @Nullable Object b) {
        return of(a, b, null);
    }

    public static LazySeq of(@Nullable Object a, @Nullable Object b, @Nullable ISeq more) {
        return lazySeq(new Concat(a, new Cons(b, more)));
    }

    /** Joins a seq of collections, as {@code (apply concat colls)} does. */
    public static LazySeq all(@Nullable Object colls) {
        realizeAsApplyWould(colls);
        return lazySeq(new Concat(null, colls));
    }

    static void realizeAsApplyWould(@Nullable Object colls) {
        new Cursor(colls).skip(ARGUMENTS_SEEN_BY_APPLY);
    }

    @Override
    public @Nullable ISeq run() {
        while (following.hasNext()) {
            if (current instanceof PersistentVector vector && Seqs.isOneChunk(vector)) {
                current = null;
                return CollectionInternals.chunkedCons(vector.arrayFor(0), 0, vector.count(), later());
            }
            // Dropped first, so that a collection which throws is passed over the next time.
            Object front = current;
            current = null;
            ISeq seq = front instanceof LazySeq lazy ? lazy.seq() : Seqs.seq(front);
            if (seq != null) {
                return copyFront(seq);
            }
            current = following.next();
        }
        Object last = current;
        current = null;
        return last instanceof LazySeq lazy ? lazy : Seqs.seq(last);
    }

    private ISeq copyFront(ISeq seq) {
        if (seq instanceof Slice slice) {
            current = slice.after;
            return new Slice(slice.array, slice.start, slice.end, later());
        }
        ChunkedCons chunk = Seqs.asChunked(seq);
        if (chunk != null) {
            current = chunk.chunkedMore();
            return CollectionInternals.chunkedCons(arrayOf(chunk), startOf(chunk), endOf(chunk), later());
        }
        Object item = seq.first();
        current = seq.more();
        return new Cons(item, later());
    }
}
