package cress.runtime.seq;

import cress.lang.ASeq;
import cress.lang.CollectionInternals;
import cress.lang.IPending;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.PersistentList;
import cress.runtime.serial.SerialFields;
import cress.runtime.serial.SerialTail;
import cress.runtime.values.Seqs;
import java.io.IOException;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Items that are already computed, in front of another seq. It is not chunked, so functions over it stay one item at a
 * time, but unlike a chain of lazy cells it costs nothing per item until it is walked.
 */
public final class Slice extends ASeq implements IPending {
    private static final long serialVersionUID = 1L;

    public final @Nullable Object[] array;
    public final int start;
    public final int end;
    public final @Nullable ISeq after;

    public Slice(@Nullable Object[] array, int start, int end, @Nullable ISeq after) {
        this(null, array, start, end, after);
    }

    private Slice(@Nullable IPersistentMap meta, @Nullable Object[] array, int start, int end, @Nullable ISeq after) {
        super(meta);
        this.array = array;
        this.start = start;
        this.end = end;
        this.after = after;
    }

    /** Returns the items as a realized lazy seq, which is what the partitioning functions yield. */
    public static LazySeq lazySeqOf(@Nullable Object[] items) {
        return CollectionInternals.realizedSeq(items.length == 0 ? null : new Slice(items, 0, items.length, null));
    }

    @Override
    public @Nullable Object first() {
        return array[start];
    }

    @Override
    public @Nullable ISeq next() {
        return start + 1 < end ? new Slice(array, start + 1, end, after) : Seqs.seq(after);
    }

    @Override
    public ISeq more() {
        if (start + 1 < end) {
            return new Slice(array, start + 1, end, after);
        }
        return after == null ? PersistentList.EMPTY : after;
    }

    @Override
    public int count() {
        return after == null ? end - start : super.count();
    }

    /** Programs may ask this of the rest of any lazy seq. */
    @Override
    public boolean isRealized() {
        return true;
    }

    @Override
    public Slice withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new Slice(meta, array, start, end, after);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        ObjectOutputStream.PutField fields = out.putFields();
        fields.put("array", SerialFields.portable(array, start, end));
        fields.put("end", end - start);
        fields.put("start", 0);
        fields.put("after", SerialTail.of(after));
        out.writeFields();
    }
}
