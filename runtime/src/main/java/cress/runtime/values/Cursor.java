package cress.runtime.values;

import static cress.lang.CollectionInternals.arrayOf;
import static cress.lang.CollectionInternals.endOf;
import static cress.lang.CollectionInternals.startOf;

import cress.lang.ArraySeq;
import cress.lang.ChunkedCons;
import cress.lang.CollectionInternals;
import cress.lang.Cons;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.runtime.jit.OutOfLine;
import cress.runtime.seq.Slice;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A moving position in a sequence. It realizes exactly what {@code seq}, {@code first} and {@code rest} would, keeps
 * nothing of the cells behind it, and allocates nothing while it moves within a chunk.
 */
public final class Cursor {
    /** What {@link #next} returns when there are no more items. */
    public static final Object END = new Object();

    private static final @Nullable Object[] NONE = {};

    /** With {@link #index} and {@link #end}, the computed items that come before {@link #rest}. */
    private @Nullable Object[] array = NONE;

    private int index;
    private int end;

    /** The kind of seq that those items came from, which {@link #remainder} must give back. */
    private Class<? extends ISeq> origin = ChunkedCons.class;

    private @Nullable Object rest;

    public Cursor(@Nullable Object coll) {
        this.rest = coll;
    }

    public boolean hasNext() {
        if (index < end) {
            return true;
        }
        ISeq seq = Seqs.seq(rest);
        rest = seq;
        return seq != null;
    }

    /** Returns the next item and moves past it, or returns {@link #END}. */
    public @Nullable Object next() {
        return index < end ? array[index++] : nextCell();
    }

    @OutOfLine
    private @Nullable Object nextCell() {
        // A frame less for a function that recurses through a lazy seq.
        ISeq seq = rest instanceof LazySeq lazy ? lazy.seq() : Seqs.seq(rest);
        if (seq instanceof Cons cons) {
            rest = cons.more();
            return cons.first();
        }
        if (seq == null) {
            rest = null;
            return END;
        }
        if (enter(seq)) {
            return array[index++];
        }
        Object item = seq.first();
        rest = seq.more();
        return item;
    }

    /** Makes the computed items at the front of the seq current, if it has a run of them. */
    private boolean enter(ISeq seq) {
        if (seq instanceof Slice slice) {
            array = slice.array;
            index = slice.start;
            end = slice.end;
            rest = slice.after;
            origin = Slice.class;
            return true;
        }
        if (seq instanceof ArraySeq items) {
            array = items.array;
            index = items.index();
            end = array.length;
            rest = null;
            origin = ArraySeq.class;
            return true;
        }
        ChunkedCons chunk = Seqs.asChunked(seq);
        if (chunk == null) {
            return false;
        }
        array = arrayOf(chunk);
        index = startOf(chunk);
        end = endOf(chunk);
        rest = chunk.chunkedMore();
        origin = ChunkedCons.class;
        return true;
    }

    /** Returns up to {@code n} items in a new array, and moves past them. */
    public @Nullable Object[] take(long n) {
        if (n <= end - index) {
            int start = index;
            index += (int) n;
            return Arrays.copyOfRange(array, start, index, Object[].class);
        }
        Buffer items = new Buffer(n == Long.MAX_VALUE ? 8 : n);
        while (items.size() < n) {
            Object item = next();
            if (item == END) {
                break;
            }
            items.add(item);
        }
        return items.drain();
    }

    /** Moves past up to {@code n} items. */
    public void skip(long n) {
        long left = n;
        while (left > 0 && (index < end ? array[index++] : nextCell()) != END) {
            int withinChunk = (int) Math.min(left - 1, end - index);
            index += withinChunk;
            left -= withinChunk + 1;
        }
    }

    /** Returns what is left, as something seqable, without realizing any more of it. */
    public @Nullable Object remainder() {
        if (index == end) {
            return rest;
        }
        if (origin == ArraySeq.class) {
            return ArraySeq.from(array, index);
        }
        ISeq after = (ISeq) rest;
        return origin == ChunkedCons.class
                ? CollectionInternals.chunkedCons(array, index, end, after)
                : new Slice(array, index, end, after);
    }
}
