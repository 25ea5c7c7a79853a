package cress.lang;

import cress.runtime.seq.Callee;
import cress.runtime.serial.SerialFields;
import cress.runtime.values.Seqs;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A chunk that is a slice of an array, which nobody may change afterwards. */
public final class ArrayChunk implements IChunk, Serializable {
    private static final long serialVersionUID = 1L;

    final @Nullable Object[] array;
    final int start;
    final int end;

    public ArrayChunk(@Nullable Object[] array) {
        this(array, 0, array.length);
    }

    public ArrayChunk(@Nullable Object[] array, int start) {
        this(array, start, array.length);
    }

    public ArrayChunk(@Nullable Object[] array, int start, int end) {
        this.array = array;
        this.start = start;
        this.end = end;
    }

    /** Returns the chunk itself if it is backed by an array, else a copy that is. */
    static ArrayChunk of(IChunk chunk) {
        if (chunk instanceof ArrayChunk slice) {
            return slice;
        }
        @Nullable Object[] items = new Object[chunk.count()];
        for (int i = 0; i < items.length; i++) {
            items[i] = chunk.nth(i);
        }
        return new ArrayChunk(items);
    }

    @Override
    public @Nullable Object nth(int index) {
        return array[start + index];
    }

    @Override
    public @Nullable Object nth(int index, @Nullable Object notFound) {
        return index >= 0 && index < count() ? nth(index) : notFound;
    }

    @Override
    public int count() {
        return end - start;
    }

    @Override
    public IChunk dropFirst() {
        if (start == end) {
            throw new IllegalStateException("An empty chunk has no first item to drop");
        }
        return new ArrayChunk(array, start + 1, end);
    }

    /** A reduced result stays wrapped, so that the caller knows to skip the chunks that follow. */
    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        return Seqs.reduceSlice(Callee.of(f), init, array, start, end);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, ArrayChunk.class, "array", SerialFields.portableItems(array));
    }
}
