package cress.lang;

import cress.runtime.jit.OutOfLine;
import cress.runtime.serial.SerialFields;
import cress.runtime.serial.SerialTail;
import cress.runtime.values.Seqs;
import cress.runtime.values.Step;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * A seq whose contents are computed once, when first needed, and then kept.
 *
 * <p>Realizing costs one compare-and-set and allocates no lock: a thread claims the work by putting itself in {@link
 * #pending}, and publishes the result by clearing that field.
 */
public final class LazySeq extends AbstractSeq implements IPending {
    private static final long serialVersionUID = 1L;

    private static final AtomicReferenceFieldUpdater<LazySeq, @Nullable Object> PENDING =
            AtomicReferenceFieldUpdater.newUpdater(LazySeq.class, Object.class, "pending");

    /** The work has run and gave another lazy seq, held in {@link #seq}, whose contents are also this one's. */
    private static final Object FORWARDED = new Object();

    /** A step threw. As in Clojure, where a body's locals are gone by then, the sequence ends there. */
    private static final Object FAILED = new Object();

    private static final long RECHECK_MILLIS = 10;

    /** How many threads are waiting for any lazy seq; while there are none, realizing need not wake anyone. */
    private static final AtomicInteger WAITERS = new AtomicInteger();

    /** An IFn or Step yet to run, the Thread that is running it, FORWARDED, FAILED, or null once {@link #seq} is final. */
    private transient volatile @Nullable Object pending;

    private @Nullable ISeq seq;

    public LazySeq(IFn body) {
        this(null, body, null);
    }

    private LazySeq(@Nullable IPersistentMap meta, @Nullable Object work, @Nullable ISeq seq) {
        super(meta);
        this.seq = seq;
        PENDING.lazySet(this, work);
    }

    static LazySeq of(Step step) {
        return new LazySeq(null, step, null);
    }

    static LazySeq realized(@Nullable ISeq contents) {
        return new LazySeq(null, null, contents);
    }

    @Override
    public @Nullable ISeq seq() {
        return pending == null ? seq : realize();
    }

    @OutOfLine
    private @Nullable ISeq realize() {
        Object work = claim();
        if (work == null) {
            return seq;
        }
        if (work instanceof Thread) {
            return null;
        }
        try {
            ISeq result = work instanceof Step step ? step.run() : run(work);
            // A loop, since a body may hand over to any number of further lazy seqs before one yields an item.
            while (result instanceof LazySeq inner) {
                work = FORWARDED;
                seq = inner;
                result = inner.runOnce();
            }
            seq = result;
            release(null);
            return result;
        } catch (Throwable failure) {
            // A plain write: a call could overflow the stack again and leave the seq claimed for good.
            pending = work instanceof Step step && !step.resumes ? FAILED : work;
            throw failure;
        }
    }

    /** Runs this seq's own work only, so the result may be another lazy seq. */
    private @Nullable ISeq runOnce() {
        Object work = claim();
        if (work == null) {
            return seq;
        }
        if (work instanceof Thread) {
            return null;
        }
        try {
            ISeq result = work instanceof Step step ? step.run() : run(work);
            seq = result;
            release(result instanceof LazySeq ? FORWARDED : null);
            return result;
        } catch (Throwable failure) {
            pending = work instanceof Step step && !step.resumes ? FAILED : work;
            throw failure;
        }
    }

    /** Runs any work but a step, which callers run themselves: a frame here would lessen how deep seqs can nest. */
    private @Nullable ISeq run(Object work) {
        if (work == FORWARDED || work == FAILED) {
            return seq;
        }
        Object value = work instanceof AFn body ? body.invoke() : ((IFn) work).invoke();
        return value instanceof LazySeq inner ? inner : Seqs.seq(value);
    }

    /**
     * Returns the work, now this thread's to run, or null if it is done. Returns the thread itself if it holds the
     * claim already: a seq that consults itself while it is being computed sees only the items before this point.
     */
    private @Nullable Object claim() {
        Thread self = Thread.currentThread();
        while (true) {
            Object work = pending;
            if (work == null || work == self) {
                return work;
            }
            if (work instanceof Thread) {
                awaitRelease();
            } else if (PENDING.compareAndSet(this, work, self)) {
                return work;
            }
        }
    }

    private void release(@Nullable Object state) {
        PENDING.lazySet(this, state);
        if (WAITERS.get() != 0) {
            wakeWaiters();
        }
    }

    private synchronized void wakeWaiters() {
        notifyAll();
    }

    /** The wait is timed because the releasing thread pays for no fence, and so can miss a waiter just arriving. */
    private synchronized void awaitRelease() {
        boolean interrupted = false;
        WAITERS.incrementAndGet();
        try {
            while (pending instanceof Thread) {
                try {
                    wait(RECHECK_MILLIS);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            WAITERS.decrementAndGet();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public boolean isRealized() {
        Object state = pending;
        return state == null || state == FORWARDED;
    }

    @Override
    public @Nullable Object first() {
        ISeq contents = seq();
        return contents == null ? null : contents.first();
    }

    @Override
    public @Nullable ISeq next() {
        ISeq contents = seq();
        return contents == null ? null : contents.next();
    }

    @Override
    public ISeq more() {
        ISeq contents = seq();
        return contents == null ? PersistentList.EMPTY : contents.more();
    }

    @Override
    public ISeq cons(@Nullable Object item) {
        ISeq contents = seq();
        return contents == null ? new PersistentList(item) : new Cons(item, contents);
    }

    @Override
    public LazySeq withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new LazySeq(meta, null, seq());
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, LazySeq.class, "seq", SerialTail.of(this));
    }
}
