package cress.lang;

import cress.runtime.values.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One run of a transaction's body, under snapshot isolation.
 *
 * <p>Reads see the refs as of the attempt's start and take no lock; writes stay private. A commit succeeds if no ref
 * that was set or ensured has changed since. Only that check and the installing of values happen under the commit
 * lock, never a program's own code, so transactions cannot deadlock.
 *
 * <p>Claims serve fairness, not safety: a transaction waits before writing a ref that an older one has claimed.
 */
final class TransactionAttempt {
    static final Object COMMIT_LOCK = new Object();

    private static final long CLAIM_WAIT_MILLIS = 100;
    private static final Conflict CONFLICT = new Conflict();

    /** The time of the last commit whose values are all in place. */
    private static volatile long clock;

    private final long snapshotTime = clock;
    private final Claim claim;
    private final Map<Ref, Change> changes = new LinkedHashMap<>();
    private final Set<Ref> ensured = new HashSet<>();
    private final List<Agent.Action> sends = new ArrayList<>();
    private boolean claiming;

    /** Outlives the exception, which the body might catch. */
    private boolean conflicted;

    /** Unwinds the body. An error, so that handlers of {@code Exception} let it pass. */
    static final class Conflict extends Error {
        private static final long serialVersionUID = 1L;

        Conflict() {
            super("The transaction must be retried", null, false, false);
        }
    }

    /** Marks a ref as wanted by a transaction until its attempt finishes. */
    record Claim(long startOrder, CountDownLatch finished) {}

    private record Commute(IFn f, @Nullable ISeq args) {
        @Nullable
        Object apply(@Nullable Object value) {
            return f.applyTo(Values.cons(value, args));
        }
    }

    /** The pending value of a ref and the committed version that it replaces. */
    private static final class Change {
        final Ref ref;
        final List<Commute> commutes = new ArrayList<>();
        final boolean onlyCommuted;
        Ref.Version replaced;

        @Nullable
        Object value;

        Change(Ref ref, Ref.Version replaced, boolean onlyCommuted) {
            this.ref = ref;
            this.replaced = replaced;
            this.onlyCommuted = onlyCommuted;
            this.value = replaced.value();
        }

        void replayOnLatest() {
            replaced = ref.latest();
            value = replaced.value();
            for (Commute commute : List.copyOf(commutes)) {
                value = commute.apply(value);
            }
        }
    }

    TransactionAttempt(long startOrder, boolean claiming) {
        this.claim = new Claim(startOrder, new CountDownLatch(1));
        this.claiming = claiming;
    }

    /** Reads outside any transaction, never showing part of a commit before the rest. */
    static @Nullable Object committedValue(Ref ref) {
        Ref.Version latest = ref.latest();
        if (latest.time() <= clock) {
            return latest.value();
        }
        synchronized (COMMIT_LOCK) {
            return ref.latest().value();
        }
    }

    @Nullable
    Object read(Ref ref) {
        Change change = changes.get(ref);
        if (change != null) {
            return change.value;
        }
        if (claiming) {
            claim(ref);
        }
        Ref.Version version = ref.versionAt(snapshotTime);
        if (version == null) {
            throw conflict();
        }
        return version.value();
    }

    @Nullable
    Object write(Ref ref, @Nullable Object value) {
        Change change = changes.get(ref);
        if (change == null) {
            if (claiming) {
                claim(ref);
            }
            change = new Change(ref, unchangedVersion(ref), false);
            changes.put(ref, change);
        } else if (!change.commutes.isEmpty()) {
            throw new IllegalStateException("Cannot set or alter a ref after commuting it in the same transaction");
        }
        change.value = value;
        return value;
    }

    @Nullable
    Object commute(Ref ref, IFn f, @Nullable ISeq args) {
        Change change = changes.get(ref);
        if (change == null) {
            change = new Change(ref, ref.latest(), true);
            changes.put(ref, change);
        }
        Commute commute = new Commute(f, args);
        change.value = commute.apply(change.value);
        change.commutes.add(commute);
        return change.value;
    }

    void ensure(Ref ref) {
        claim(ref);
        unchangedVersion(ref);
        ensured.add(ref);
    }

    void sendAfterCommit(Agent.Action action) {
        sends.add(action);
    }

    void commit() {
        if (conflicted) {
            throw conflict();
        }
        if (changes.isEmpty()) {
            return;
        }
        // A commuted ref that changes meanwhile costs another round here, not another run of the body.
        while (!tryInstall(prepare())) {
            claiming = true;
        }
    }

    /** Settles and validates the new values. Returns the changes that it covered. */
    private List<Change> prepare() {
        List<Change> prepared = List.copyOf(changes.values());
        for (Change change : prepared) {
            yieldToOlderClaim(change.ref);
            if (change.onlyCommuted) {
                if (claiming) {
                    claim(change.ref);
                }
                change.replayOnLatest();
            }
        }
        for (Change change : prepared) {
            change.ref.validate(change.value);
        }
        return prepared;
    }

    private boolean tryInstall(List<Change> prepared) {
        if (prepared.size() != changes.size()) {
            return false;
        }
        synchronized (COMMIT_LOCK) {
            for (Ref ref : ensured) {
                unchangedVersion(ref);
            }
            for (Change change : prepared) {
                if (!change.onlyCommuted) {
                    unchangedVersion(change.ref);
                } else if (change.ref.latest() != change.replaced) {
                    return false;
                }
            }
            long time = clock + 1;
            for (Change change : prepared) {
                change.ref.install(change.value, time);
            }
            clock = time;
        }
        return true;
    }

    /** Ends the attempt's claims, whether or not it committed. */
    void finish() {
        claim.finished().countDown();
    }

    void announceCommit() {
        for (Change change : changes.values()) {
            change.ref.notifyWatches(change.replaced.value(), change.value);
        }
        for (Agent.Action action : sends) {
            action.send();
        }
    }

    private Ref.Version unchangedVersion(Ref ref) {
        Ref.Version latest = ref.latest();
        if (latest.time() > snapshotTime) {
            throw conflict();
        }
        return latest;
    }

    private void claim(Ref ref) {
        if (olderClaim(ref) == null) {
            ref.setClaim(claim);
        }
    }

    private @Nullable Claim olderClaim(Ref ref) {
        Claim other = ref.claim();
        return other != null
                        && other.startOrder() < claim.startOrder()
                        && other.finished().getCount() > 0
                ? other
                : null;
    }

    private void yieldToOlderClaim(Ref ref) {
        Claim other = olderClaim(ref);
        try {
            if (other != null && !other.finished().await(CLAIM_WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                throw conflict();
            }
        } catch (InterruptedException e) {
            throw Util.sneakyThrow(e);
        }
    }

    private Conflict conflict() {
        conflicted = true;
        return CONFLICT;
    }
}
