package cress.runtime.base;

import org.jspecify.annotations.Nullable;

/**
 * Ends a computation that never blocks, on a JVM that cannot stop a thread. In a process that asks for it, compiled
 * code polls at each call and each turn of a loop, and so do the endless sequences. Elsewhere it costs nothing.
 */
public final class Stopping {
    /** Turns polling on, if it is set to true before any Clojure code is loaded. */
    public static final String PROPERTY = "cress.stoppable";

    /** A constant, so that the JIT drops the polls when it is false. */
    public static final boolean ENABLED = Boolean.getBoolean(PROPERTY);

    private static volatile @Nullable Thread target;

    private Stopping() {}

    /** Has the thread throw at its next poll. Only the latest request stands, so repeat it until the thread ends. */
    public static void request(Thread thread) {
        target = thread;
    }

    public static void poll() {
        if (ENABLED && target != null) {
            stopIfTarget();
        }
    }

    private static void stopIfTarget() {
        if (target == Thread.currentThread()) {
            target = null;
            throw new Stopped();
        }
    }

    /** An Error, so that a program's handlers for Exception let it pass. */
    private static final class Stopped extends Error {
        private static final long serialVersionUID = 1L;

        Stopped() {
            super("the evaluation was interrupted");
        }
    }
}
