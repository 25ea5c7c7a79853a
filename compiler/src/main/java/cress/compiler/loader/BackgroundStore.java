package cress.compiler.loader;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Emits and writes cache entries on a thread of its own, since no later form needs them. They are done in order, as an entry
 * names the classes of those before it, and the JVM does not end before they are.
 */
final class BackgroundStore {
    /** Each holds the trees of a whole file. */
    private static final int MOST_WAITING = 32;

    /** The emitter recurses as deep as the analyzer did, whatever thread that ran on. */
    private static final long STACK_BYTES = 64 << 20;

    /** Only ends a wait for a lock that the waiting thread holds itself. */
    private static final long PATIENCE_MILLIS = 60_000;

    private static final long IDLE_MILLIS = 500;

    /** The first is being done. */
    private static final Deque<Runnable> JOBS = new ArrayDeque<>();

    private static boolean hasWorker;
    private static boolean hasHook;
    private static boolean isEnding;

    private BackgroundStore() {}

    static void add(Runnable job) {
        synchronized (JOBS) {
            JOBS.add(job);
            JOBS.notifyAll();
            if (!hasWorker) {
                new Worker().start();
                hasWorker = true;
            }
            if (!hasHook) {
                hasHook = true;
                addHook();
            }
            awaitAtMost(isEnding ? 0 : MOST_WAITING);
        }
    }

    private static void addHook() {
        try {
            Runtime.getRuntime().addShutdownHook(new Hook());
        } catch (IllegalStateException alreadyEnding) {
            isEnding = true;
        }
    }

    static void await() {
        synchronized (JOBS) {
            awaitAtMost(0);
        }
    }

    private static void awaitAtMost(int jobs) {
        try {
            long deadline = System.nanoTime() + PATIENCE_MILLIS * 1_000_000;
            while (JOBS.size() > jobs && System.nanoTime() - deadline < 0) {
                JOBS.wait(PATIENCE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Worker extends Thread {
        Worker() {
            super(null, null, "cress-store", STACK_BYTES, false);
            setDaemon(true);
        }

        @Override
        public void run() {
            for (Runnable job = next(); job != null; job = next()) {
                job.run();
                synchronized (JOBS) {
                    JOBS.remove();
                    JOBS.notifyAll();
                }
            }
        }

        /** Returns null once the program seems to have stopped loading. */
        private static @Nullable Runnable next() {
            synchronized (JOBS) {
                try {
                    if (JOBS.isEmpty()) {
                        JOBS.wait(IDLE_MILLIS);
                    }
                } catch (InterruptedException notMeantForThisThread) {
                    // A program may interrupt every thread that it finds.
                }
                hasWorker = !JOBS.isEmpty();
                return JOBS.peek();
            }
        }
    }

    private static final class Hook extends Thread {
        Hook() {
            super("cress-store-end");
        }

        @Override
        public void run() {
            synchronized (JOBS) {
                isEnding = true;
                awaitAtMost(0);
            }
        }
    }
}
