package cress.lang;

import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Runs a body as a transaction, attempt after attempt, until one commits. See {@link TransactionAttempt}. */
public final class LockingTransaction {
    public static final int RETRY_LIMIT = 10_000;

    /** From this attempt on, a transaction claims every ref it touches, so that quicker ones cannot starve it. */
    private static final int FIRST_CLAIMING_ATTEMPT = 3;

    private static final AtomicLong STARTED = new AtomicLong();
    private static final ThreadLocal<@Nullable TransactionAttempt> CURRENT = new ThreadLocal<>();

    private LockingTransaction() {}

    public static boolean isRunning() {
        return current() != null;
    }

    /** Joins the running transaction if there is one. */
    public static @Nullable Object runInTransaction(Callable<@Nullable Object> body) throws Exception {
        if (isRunning()) {
            return body.call();
        }
        long startOrder = STARTED.getAndIncrement();
        for (int count = 1; count <= RETRY_LIMIT; count++) {
            TransactionAttempt attempt = new TransactionAttempt(startOrder, count >= FIRST_CLAIMING_ATTEMPT);
            Object result;
            CURRENT.set(attempt);
            try {
                result = body.call();
                attempt.commit();
            } catch (TransactionAttempt.Conflict conflict) {
                continue;
            } finally {
                CURRENT.set(null);
                attempt.finish();
            }
            attempt.announceCommit();
            return result;
        }
        throw new RuntimeException("The transaction still conflicted with others after " + RETRY_LIMIT + " attempts");
    }

    static @Nullable TransactionAttempt current() {
        return CURRENT.get();
    }

    static TransactionAttempt required() {
        TransactionAttempt attempt = current();
        if (attempt == null) {
            throw new IllegalStateException("No transaction running");
        }
        return attempt;
    }

    /** Returns false if no transaction is running. */
    static boolean deferUntilCommit(Agent.Action action) {
        TransactionAttempt attempt = current();
        if (attempt != null) {
            attempt.sendAfterCommit(action);
        }
        return attempt != null;
    }
}
