package cress.runtime.values;

import cress.lang.CollectionInternals;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import org.jspecify.annotations.Nullable;

/**
 * The body of a lazy seq that is written in Java. The cells of a sequence are realized in order and once each, so one
 * mutable step serves them all, and a cell costs no closure. {@link LazySeq} orders the runs between threads.
 */
public abstract class Step {
    /** Whether the step runs again after it threw. If not, the sequence ends there. */
    public final boolean resumes;

    protected Step() {
        this(false);
    }

    protected Step(boolean resumes) {
        this.resumes = resumes;
    }

    /** Returns null at the end, a seq that is not empty, or a LazySeq to carry on with. */
    public abstract @Nullable ISeq run();

    /** Hands this step on to the cell that follows. Call it at most once in a run, when the state is up to date. */
    protected final LazySeq later() {
        return CollectionInternals.lazySeq(this);
    }
}
