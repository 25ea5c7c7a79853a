package cress.lang;

import cress.runtime.base.Describe;
import cress.runtime.base.VectorTrie;
import cress.runtime.values.ArrayAccess;
import cress.runtime.values.PrimitiveArrays;
import cress.runtime.values.Values;
import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The vector of {@code vector-of}: a vector of full primitive arrays, followed by a shorter one. Internal. */
public final class PrimitiveVector extends APersistentVector implements IObj, IReduceInit, IKVReduce {
    private static final long serialVersionUID = 1L;
    private static final int WIDTH = VectorTrie.WIDTH;
    private static final int MASK = VectorTrie.MASK;

    private final PersistentVector fullChunks;

    /** A primitive array of fewer than 32 items. */
    private final Object tail;

    private final @Nullable IPersistentMap meta;

    private PrimitiveVector(@Nullable IPersistentMap meta, PersistentVector fullChunks, Object tail) {
        this.meta = meta;
        this.fullChunks = fullChunks;
        this.tail = tail;
    }

    /** Returns a vector of the primitive type that a keyword names, holding the given items. */
    public static PrimitiveVector create(@Nullable Object type, @Nullable ISeq items) {
        PrimitiveVector vector = new PrimitiveVector(null, PersistentVector.EMPTY, emptyArray(type));
        for (ISeq rest = Values.seq(items); rest != null; rest = rest.next()) {
            vector = vector.cons(rest.first());
        }
        return vector;
    }

    private static Object emptyArray(@Nullable Object type) {
        Class<?> itemType = type instanceof Keyword
                ? PrimitiveArrays.typeNamed(type.toString().substring(1))
                : null;
        if (itemType == null) {
            throw new IllegalArgumentException("Unrecognized type " + Describe.printed(type)
                    + ": vector-of takes :long, :int, :short, :byte, :double, :float, :char or :boolean");
        }
        return Array.newInstance(itemType, 0);
    }

    private static Object resized(Object chunk, int length) {
        Object copy = Array.newInstance(chunk.getClass().getComponentType(), length);
        System.arraycopy(chunk, 0, copy, 0, Math.min(length, Array.getLength(chunk)));
        return copy;
    }

    /** Returns the primitive type of the items. */
    public Class<?> itemType() {
        return tail.getClass().getComponentType();
    }

    private Object chunkFor(int index) {
        if (index < 0 || index >= count()) {
            throw CollectionSupport.outOfBounds(index, count());
        }
        return Objects.requireNonNull(fullChunks.nth(index / WIDTH, tail));
    }

    @Override
    public int count() {
        return fullChunks.count() * WIDTH + Array.getLength(tail);
    }

    @Override
    public @Nullable Object nth(int index) {
        return ArrayAccess.aget(chunkFor(index), index & MASK);
    }

    @Override
    public PrimitiveVector cons(@Nullable Object item) {
        int position = Array.getLength(tail);
        Object longer = resized(tail, position + 1);
        PrimitiveArrays.write(longer, position, item);
        return position == MASK
                ? new PrimitiveVector(meta, fullChunks.cons(longer), resized(tail, 0))
                : new PrimitiveVector(meta, fullChunks, longer);
    }

    @Override
    public PrimitiveVector assocN(int index, @Nullable Object item) {
        if (index == count()) {
            return cons(item);
        }
        Object chunk = chunkFor(index);
        Object copy = resized(chunk, Array.getLength(chunk));
        PrimitiveArrays.write(copy, index & MASK, item);
        return chunk == tail
                ? new PrimitiveVector(meta, fullChunks, copy)
                : new PrimitiveVector(meta, fullChunks.assocN(index / WIDTH, copy), tail);
    }

    @Override
    public PrimitiveVector pop() {
        if (isEmpty()) {
            throw CollectionSupport.emptyPop();
        }
        int last = count() - 1;
        Object chunk = chunkFor(last);
        return new PrimitiveVector(meta, chunk == tail ? fullChunks : fullChunks.pop(), resized(chunk, last & MASK));
    }

    @Override
    public PrimitiveVector empty() {
        return new PrimitiveVector(null, PersistentVector.EMPTY, resized(tail, 0));
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public PrimitiveVector withMeta(@Nullable IPersistentMap newMeta) {
        return new PrimitiveVector(newMeta, fullChunks, tail);
    }

    @Override
    public @Nullable ISeq seq() {
        return seqFrom(0);
    }

    private @Nullable ISeq seqFrom(int index) {
        return index < count() ? new ChunkedSeq(null, this, index) : null;
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        return reduceRange(f, init, 0, count());
    }

    @Override
    public @Nullable Object kvreduce(IFn f, @Nullable Object init) {
        return reduceIndexed(f, init);
    }

    /** The items from an index on, boxed a chunk at a time. */
    public static final class ChunkedSeq extends ASeq implements IChunkedSeq {
        private static final long serialVersionUID = 1L;

        private final PrimitiveVector vector;
        private final int index;

        private ChunkedSeq(@Nullable IPersistentMap meta, PrimitiveVector vector, int index) {
            super(meta);
            this.vector = vector;
            this.index = index;
        }

        @Override
        public @Nullable Object first() {
            return vector.nth(index);
        }

        @Override
        public @Nullable ISeq next() {
            return vector.seqFrom(index + 1);
        }

        @Override
        public IChunk chunkedFirst() {
            Object chunk = vector.chunkFor(index);
            int offset = index & MASK;
            @Nullable Object[] boxed = new Object[Array.getLength(chunk) - offset];
            for (int i = 0; i < boxed.length; i++) {
                boxed[i] = ArrayAccess.aget(chunk, offset + i);
            }
            return new ArrayChunk(boxed);
        }

        @Override
        public @Nullable ISeq chunkedNext() {
            return vector.seqFrom((index | MASK) + 1);
        }

        @Override
        public ISeq chunkedMore() {
            ISeq next = chunkedNext();
            return next == null ? PersistentList.EMPTY : next;
        }

        @Override
        public ChunkedSeq withMeta(@Nullable IPersistentMap meta) {
            return new ChunkedSeq(meta, vector, index);
        }
    }
}
