package cress.lang;

import cress.runtime.arithmetic.Comparisons;
import cress.runtime.arithmetic.PromotingArithmetic;
import cress.runtime.base.Stopping;
import cress.runtime.values.Seqs;
import org.jspecify.annotations.Nullable;

/** A range of any kind of number. Each item is the sum of the one before and the step. */
public final class Range extends ASeq implements IChunkedSeq, IReduce {
    private static final long serialVersionUID = 1L;

    private final Object start;
    private final Object end;
    private final Object step;
    private final boolean ascending;

    /** Threads may race to fill this in: each computes an equal, immutable value. */
    private transient @Nullable ChunkedCons firstChunk;

    private Range(@Nullable IPersistentMap meta, Object start, Object end, Object step, boolean ascending) {
        super(meta);
        this.start = start;
        this.end = end;
        this.step = step;
        this.ascending = ascending;
    }

    public static ISeq create(Object end) {
        return Comparisons.isPos(end) ? new Range(null, 0L, end, 1L, true) : PersistentList.EMPTY;
    }

    public static ISeq create(Object start, Object end) {
        return create(start, end, 1L);
    }

    public static ISeq create(Object start, Object end, Object step) {
        boolean ascending = Comparisons.isPos(step);
        boolean pointsAway =
                ascending ? Comparisons.gt(start, end) : Comparisons.isNeg(step) && Comparisons.gt(end, start);
        if (pointsAway || Comparisons.equiv(start, end)) {
            return PersistentList.EMPTY;
        }
        return Comparisons.isZero(step) ? Repeat.create(start) : new Range(null, start, end, step, ascending);
    }

    private boolean isPastEnd(Object value) {
        Stopping.poll();
        return ascending ? Comparisons.gte(value, end) : Comparisons.lte(value, end);
    }

    private ChunkedCons firstChunk() {
        ChunkedCons chunk = firstChunk;
        if (chunk == null) {
            @Nullable Object[] items = new Object[Seqs.CHUNK_SIZE];
            int count = 0;
            Object value = start;
            do {
                items[count++] = value;
                value = PromotingArithmetic.addP(value, step);
            } while (count < items.length && !isPastEnd(value));
            ISeq more = isPastEnd(value) ? null : new Range(null, value, end, step, ascending);
            chunk = new ChunkedCons(items, 0, count, more);
            firstChunk = chunk;
        }
        return chunk;
    }

    @Override
    public Object first() {
        return start;
    }

    @Override
    public @Nullable ISeq next() {
        return firstChunk().next();
    }

    @Override
    public IChunk chunkedFirst() {
        return firstChunk().chunkedFirst();
    }

    @Override
    public @Nullable ISeq chunkedNext() {
        return firstChunk().chunkedNext();
    }

    @Override
    public ISeq chunkedMore() {
        return firstChunk().chunkedMore();
    }

    @Override
    public Range withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new Range(meta, start, end, step, ascending);
    }

    @Override
    public @Nullable Object reduce(IFn f) {
        return reduceFrom(PromotingArithmetic.addP(start, step), f, start);
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        return reduceFrom(start, f, init);
    }

    private @Nullable Object reduceFrom(Object from, IFn f, @Nullable Object init) {
        Object result = init;
        for (Object value = from; !isPastEnd(value); value = PromotingArithmetic.addP(value, step)) {
            result = f.invoke(result, value);
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
        return result;
    }
}
