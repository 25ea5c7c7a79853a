package cress.lang;

import cress.runtime.base.Stopping;
import cress.runtime.seq.Callee;
import cress.runtime.values.Seqs;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A range of longs whose length fits an int. It stores no items, so counting and dropping take constant time. */
public final class LongRange extends ASeq implements Counted, IChunkedSeq, IReduce, IDrop {
    private static final long serialVersionUID = 1L;

    private final long start;
    private final long step;
    private final int count;
    private transient int hasheq;

    private LongRange(@Nullable IPersistentMap meta, long start, long step, int count) {
        super(meta);
        this.start = start;
        this.step = step;
        this.count = count;
    }

    public static ISeq create(long end) {
        return create(0, end, 1);
    }

    public static ISeq create(long start, long end) {
        return create(start, end, 1);
    }

    public static ISeq create(long start, long end, long step) {
        if (start == end || (step > 0 && end < start) || (step < 0 && end > start)) {
            return PersistentList.EMPTY;
        }
        if (step == 0) {
            return Repeat.create(start);
        }
        // Read as unsigned, the distance and the stride are exact even where the signed values overflow.
        long distance = step > 0 ? end - start : start - end;
        long stride = Math.abs(step);
        long lastIndex = stride == 1 ? distance - 1 : Long.divideUnsigned(distance - 1, stride);
        if (lastIndex < 0 || lastIndex >= Integer.MAX_VALUE) {
            return Range.create(start, end, step);
        }
        return new LongRange(null, start, step, (int) lastIndex + 1);
    }

    @Override
    public Object first() {
        return start;
    }

    @Override
    public @Nullable ISeq next() {
        return drop(1);
    }

    @Override
    public @Nullable LongRange drop(int n) {
        Stopping.poll();
        if (n <= 0) {
            return this;
        }
        return n < count ? new LongRange(null, start + step * n, step, count - n) : null;
    }

    @Override
    public int hasheq() {
        int hash = hasheq;
        if (hash == 0) {
            hash = super.hasheq();
            hasheq = hash;
        }
        return hash;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public IChunk chunkedFirst() {
        return new LongChunk(start, step, Math.min(count, Seqs.CHUNK_SIZE));
    }

    @Override
    public @Nullable ISeq chunkedNext() {
        return drop(Seqs.CHUNK_SIZE);
    }

    @Override
    public ISeq chunkedMore() {
        ISeq next = chunkedNext();
        return next == null ? PersistentList.EMPTY : next;
    }

    @Override
    public LongRange withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new LongRange(meta, start, step, count);
    }

    @Override
    public @Nullable Object reduce(IFn f) {
        return Seqs.unreduced(reduceSteps(f, start, start + step, step, count - 1));
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        return Seqs.unreduced(reduceSteps(f, init, start, step, count));
    }

    private static @Nullable Object reduceSteps(IFn f, @Nullable Object init, long from, long step, int count) {
        AFn callee = Callee.of(f);
        Object result = init;
        long value = from;
        for (int i = 0; i < count; i++, value += step) {
            Stopping.poll();
            result = callee.invoke(result, (Object) value);
            if (result instanceof Reduced) {
                break;
            }
        }
        return result;
    }

    private static final class LongChunk implements IChunk, Serializable {
        private static final long serialVersionUID = 1L;

        private final long start;
        private final long step;
        private final int count;

        LongChunk(long start, long step, int count) {
            this.start = start;
            this.step = step;
            this.count = count;
        }

        @Override
        public Object nth(int index) {
            return start + step * index;
        }

        @Override
        public @Nullable Object nth(int index, @Nullable Object notFound) {
            return index >= 0 && index < count ? nth(index) : notFound;
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public IChunk dropFirst() {
            if (count == 0) {
                throw new IllegalStateException("An empty chunk has no first item to drop");
            }
            return new LongChunk(start + step, step, count - 1);
        }

        @Override
        public @Nullable Object reduce(IFn f, @Nullable Object init) {
            return reduceSteps(f, init, start, step, count);
        }
    }
}
