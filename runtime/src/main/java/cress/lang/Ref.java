package cress.lang;

import cress.runtime.environment.Effects;
import cress.runtime.values.Calls;
import cress.runtime.values.Values;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A reference that changes only inside a transaction. Calling a ref calls its value. */
public final class Ref extends CallableRef implements Comparable<Ref> {
    private static final int DEFAULT_MAX_HISTORY = 10;
    private static final AtomicLong CREATED = new AtomicLong();

    /** A value with the time of the commit that wrote it. */
    record Version(@Nullable Object value, long time) {}

    private final long id = CREATED.getAndIncrement();

    /** Newest first. Replaced as a whole, and only under the commit lock. */
    private volatile Version[] versions;

    /** Whether a reader has found the history too short since it last grew. */
    private volatile boolean historyMissed;

    private volatile int minHistory;
    private volatile int maxHistory = DEFAULT_MAX_HISTORY;

    /** The attempt that younger writers should let finish first. */
    private volatile TransactionAttempt.@Nullable Claim claim;

    public Ref(@Nullable Object value) {
        versions = new Version[] {new Version(value, 0)};
        Effects.created(this);
    }

    public Ref(@Nullable Object value, @Nullable IPersistentMap meta) {
        this(value);
        resetMeta(meta);
    }

    @Override
    public @Nullable Object deref() {
        TransactionAttempt attempt = LockingTransaction.current();
        return attempt != null ? attempt.read(this) : TransactionAttempt.committedValue(this);
    }

    public @Nullable Object set(@Nullable Object value) {
        return writer().write(this, value);
    }

    public @Nullable Object alter(IFn f, @Nullable ISeq args) {
        TransactionAttempt attempt = writer();
        return attempt.write(this, f.applyTo(Values.cons(attempt.read(this), args)));
    }

    public @Nullable Object commute(IFn f, @Nullable ISeq args) {
        return writer().commute(this, f, args);
    }

    /** Makes the transaction depend on this ref not changing. */
    public void touch() {
        LockingTransaction.required().ensure(this);
    }

    private TransactionAttempt writer() {
        Effects.changed(this);
        return LockingTransaction.required();
    }

    public int getMinHistory() {
        return minHistory;
    }

    public Ref setMinHistory(int count) {
        minHistory = count;
        return this;
    }

    public int getMaxHistory() {
        return maxHistory;
    }

    public Ref setMaxHistory(int count) {
        maxHistory = count;
        return this;
    }

    public int getHistoryCount() {
        return versions.length - 1;
    }

    public void trimHistory() {
        synchronized (TransactionAttempt.COMMIT_LOCK) {
            versions = new Version[] {latest()};
        }
    }

    Version latest() {
        return versions[0];
    }

    /** Returns null if the history no longer reaches back that far. */
    @Nullable
    Version versionAt(long time) {
        for (Version version : versions) {
            if (version.time() <= time) {
                return version;
            }
        }
        historyMissed = true;
        return null;
    }

    void install(@Nullable Object value, long time) {
        Version[] old = versions;
        int history = old.length - 1;
        if (history < minHistory || (historyMissed && history < maxHistory)) {
            history++;
            historyMissed = false;
        }
        Version[] updated = new Version[history + 1];
        updated[0] = new Version(value, time);
        System.arraycopy(old, 0, updated, 1, history);
        versions = updated;
    }

    TransactionAttempt.@Nullable Claim claim() {
        return claim;
    }

    void setClaim(TransactionAttempt.Claim newClaim) {
        claim = newClaim;
    }

    @Override
    public IFn fn() {
        return Calls.function(deref());
    }

    @Override
    public int compareTo(Ref other) {
        return Long.compare(id, other.id);
    }
}
