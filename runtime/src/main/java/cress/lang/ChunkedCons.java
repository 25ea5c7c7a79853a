package cress.lang;

import cress.runtime.serial.SerialFields;
import cress.runtime.serial.SerialTail;
import cress.runtime.values.Seqs;
import java.io.IOException;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A chunk of items in front of another seq. The chunk's slice is held directly, which saves an object per chunk and
 * gives the sequence library a single shape to loop over.
 */
public final class ChunkedCons extends ASeq implements IChunkedSeq {
    private static final long serialVersionUID = 1L;

    final @Nullable Object[] array;
    final int start;
    final int end;
    private final @Nullable ISeq more;

    public ChunkedCons(IChunk chunk, @Nullable ISeq more) {
        ArrayChunk slice = ArrayChunk.of(chunk);
        this.array = slice.array;
        this.start = slice.start;
        this.end = slice.end;
        this.more = more;
    }

    /** The slice must not be empty. */
    ChunkedCons(@Nullable Object[] array, int start, int end, @Nullable ISeq more) {
        this(null, array, start, end, more);
    }

    private ChunkedCons(
            @Nullable IPersistentMap meta, @Nullable Object[] array, int start, int end, @Nullable ISeq more) {
        super(meta);
        this.array = array;
        this.start = start;
        this.end = end;
        this.more = more;
    }

    @Override
    public @Nullable Object first() {
        return array[start];
    }

    @Override
    public @Nullable ISeq next() {
        return start + 1 < end ? new ChunkedCons(array, start + 1, end, more) : chunkedNext();
    }

    @Override
    public ISeq more() {
        return start + 1 < end ? new ChunkedCons(array, start + 1, end, more) : chunkedMore();
    }

    @Override
    public IChunk chunkedFirst() {
        return new ArrayChunk(array, start, end);
    }

    @Override
    public @Nullable ISeq chunkedNext() {
        return Seqs.seq(more);
    }

    @Override
    public ISeq chunkedMore() {
        return more == null ? PersistentList.EMPTY : more;
    }

    @Override
    public ChunkedCons withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new ChunkedCons(meta, array, start, end, more);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        ObjectOutputStream.PutField fields = out.putFields();
        fields.put("array", SerialFields.portable(array, start, end));
        fields.put("end", end - start);
        fields.put("start", 0);
        fields.put("more", SerialTail.of(more));
        out.writeFields();
    }
}
