package cress.lib.records;

import cress.lang.CollectionInternals;
import cress.lang.Cons;
import cress.lang.IFn;
import cress.lang.IHashEq;
import cress.lang.IPersistentCollection;
import cress.lang.IReduce;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.PersistentList;
import cress.lang.Reduced;
import cress.lang.Sequential;
import cress.lang.Util;
import cress.runtime.io.Opener;
import cress.runtime.seq.Reduce;
import cress.runtime.seq.SequenceView;
import cress.runtime.values.Cursor;
import cress.runtime.values.Step;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The records of a source, as a reducible and seqable that keeps none of them. Each use opens the source and closes it
 * at the end, on a reduced result or on an exception; {@link #close} ends walks that were abandoned.
 *
 * <p>A source that came open can be read only once, so a second use is an error rather than a silently shorter result.
 */
public abstract class Records
        implements IPersistentCollection, IReduce, IHashEq, Iterable<@Nullable Object>, SequenceView, Closeable {
    /** A walk of a one-pass source can be restarted until it is this far in, so that looking at its start is harmless. */
    private static final int REPLAYABLE_RECORDS = 32;

    private final boolean isOnePass;

    /** Weak, so that a walk which the program has dropped is collected, and its file closed, even while this lives. */
    private final Set<Walk> walks = Collections.newSetFromMap(new WeakHashMap<>());

    private boolean isStarted;
    private @Nullable LazySeq replay;

    protected Records(@Nullable Object source) {
        this.isOnePass = Opener.isOpenAlready(source);
    }

    protected abstract RecordSource open() throws IOException;

    @Override
    public @Nullable ISeq seq() {
        return start().seq();
    }

    private synchronized LazySeq start() {
        if (replay != null) {
            return replay;
        }
        claimSource();
        Walk walk = new Walk();
        walks.add(walk);
        LazySeq head = CollectionInternals.lazySeq(walk);
        replay = isOnePass ? head : null;
        return head;
    }

    private synchronized void claimSource() {
        if (isOnePass && isStarted) {
            throw new IllegalStateException(
                    "These records come from an open reader or stream, which has been read already;"
                            + " keep them with vec, or give a path, to use them more than once");
        }
        isStarted = true;
    }

    private synchronized boolean canReplay() {
        return replay != null;
    }

    private synchronized void forgetReplay() {
        replay = null;
    }

    private synchronized void forget(Walk walk) {
        walks.remove(walk);
    }

    @Override
    public @Nullable Object reduce(IFn f) {
        return reduce(f, RecordSource.END);
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object result) {
        if (canReplay()) {
            return result == RecordSource.END ? Reduce.reduce(f, start()) : Reduce.reduce(f, result, start());
        }
        claimSource();
        try (RecordSource source = open()) {
            if (result == RecordSource.END) {
                result = source.next();
                if (result == RecordSource.END) {
                    return f.invoke();
                }
            }
            for (Object item = source.next(); item != RecordSource.END; item = source.next()) {
                result = f.invoke(result, item);
                if (result instanceof Reduced reduced) {
                    return reduced.deref();
                }
            }
            return result;
        } catch (IOException failure) {
            throw Util.sneakyThrow(failure);
        }
    }

    @Override
    public void close() throws IOException {
        List<Walk> unfinished;
        synchronized (this) {
            unfinished = new ArrayList<>(walks);
        }
        for (Walk walk : unfinished) {
            walk.close();
        }
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return start().iterator();
    }

    @Override
    public int count() {
        int count = 0;
        for (Cursor cursor = new Cursor(start()); cursor.next() != Cursor.END; ) {
            count = Math.incrementExact(count);
        }
        return count;
    }

    @Override
    public IPersistentCollection cons(@Nullable Object item) {
        return new Cons(item, start());
    }

    @Override
    public IPersistentCollection empty() {
        return PersistentList.EMPTY;
    }

    @Override
    public boolean equiv(@Nullable Object other) {
        return (other instanceof Sequential || other instanceof List) && start().equiv(other);
    }

    @Override
    public int hasheq() {
        return start().hasheq();
    }

    /** One lazy pass. It reads a record only when that is asked for, so it keeps pace with a pipe or a socket. */
    private final class Walk extends Step implements Closeable {
        private volatile @Nullable RecordSource source;
        private volatile boolean isClosed;
        private long delivered;

        @Override
        public @Nullable ISeq run() {
            try {
                return advance();
            } catch (IOException | RuntimeException failure) {
                closeAfter(failure);
                throw Util.sneakyThrow(failure);
            }
        }

        private @Nullable ISeq advance() throws IOException {
            if (isClosed) {
                throw new IOException("The records were closed before they were read to the end");
            }
            RecordSource active = source;
            if (active == null) {
                active = open();
                source = active;
            }
            Object item = active.next();
            if (item == RecordSource.END) {
                close();
                return null;
            }
            if (delivered++ == REPLAYABLE_RECORDS) {
                forgetReplay();
            }
            return new Cons(item, later());
        }

        private void closeAfter(Exception failure) {
            forgetReplay();
            try {
                close();
            } catch (IOException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
        }

        @Override
        public void close() throws IOException {
            isClosed = true;
            forget(this);
            RecordSource active = source;
            if (active != null) {
                active.close();
            }
        }
    }
}
