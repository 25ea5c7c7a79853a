package cress.cli.repl;

import cress.runtime.base.Stopping;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs one task at a time on a thread that can be given up. The thread stays the same until a task is interrupted;
 * then it is retired, so that a stop that arrives late cannot hit the next task.
 */
public final class Worker implements AutoCloseable {
    public enum Ending {
        FINISHED(""),
        INTERRUPTED("Interrupted."),
        ABANDONED("The evaluation did not stop, and goes on in the background.");

        private final String message;

        Ending(String message) {
            this.message = message;
        }

        public String message() {
            return message;
        }
    }

    /** The first Java whose {@code Thread.stop} only throws. */
    private static final int JAVA_WITHOUT_STOP = 20;

    /** How long a task has to end, and to run its finally blocks, before each further attempt to stop it. */
    private static final long GRACE_MILLIS = 250;

    private static final int ATTEMPTS = 10;

    /** That of a Linux main thread, where the JVM gives other threads only one megabyte. */
    private static final long STACK_BYTES = 8L << 20;

    private volatile @Nullable TaskThread thread;

    /** Call this before any Clojure code is loaded, so that it is compiled in a way that can be stopped. */
    public static void prepareProcess() {
        if (Runtime.version().feature() >= JAVA_WITHOUT_STOP && System.getProperty(Stopping.PROPERTY) == null) {
            System.setProperty(Stopping.PROPERTY, "true");
        }
    }

    /** Tells a task that it has been interrupted, and so should report nothing more. */
    public static boolean isStopping() {
        return Thread.currentThread() instanceof TaskThread current && current.isInterruptedTask();
    }

    /** Runs the task, and waits until it has ended or been given up. */
    public Ending run(Runnable task) {
        TaskThread runner = thread;
        if (runner == null || !runner.isAlive()) {
            runner = new TaskThread();
            runner.start();
            thread = runner;
        }
        CompletableFuture<Boolean> outcome = new CompletableFuture<>();
        runner.finished = outcome;
        runner.tasks.add(() -> {
            try {
                task.run();
            } finally {
                outcome.complete(true);
            }
        });
        if (outcome.join()) {
            return Ending.FINISHED;
        }
        thread = null;
        return stop(runner) ? Ending.INTERRUPTED : Ending.ABANDONED;
    }

    /** Returns at once, and tells whether a task was running. Any thread may call this. */
    public boolean interrupt() {
        TaskThread runner = thread;
        return runner != null && runner.finished.complete(false);
    }

    private static boolean stop(TaskThread runner) {
        runner.retire();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                TimeUnit.MILLISECONDS.timedJoin(runner, GRACE_MILLIS);
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                break;
            }
            if (!runner.isAlive()) {
                break;
            }
            force(runner);
        }
        return !runner.isAlive();
    }

    @SuppressWarnings({"deprecation", "removal"})
    private static void force(Thread runner) {
        runner.interrupt();
        if (Stopping.ENABLED) {
            Stopping.request(runner);
        } else if (Runtime.version().feature() < JAVA_WITHOUT_STOP) {
            runner.stop();
        }
    }

    @Override
    public void close() {
        TaskThread runner = thread;
        if (runner != null) {
            runner.retire();
        }
    }

    private static final class TaskThread extends Thread {
        private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
        private volatile boolean retired;

        /** Completes with true when the latest task ends, or with false when it is to be interrupted. */
        private volatile CompletableFuture<Boolean> finished = CompletableFuture.completedFuture(true);

        TaskThread() {
            super(null, null, "cress-repl", STACK_BYTES);
        }

        boolean isInterruptedTask() {
            return !finished.getNow(true);
        }

        void retire() {
            retired = true;
            interrupt();
        }

        @Override
        public void run() {
            while (!retired) {
                try {
                    tasks.take().run();
                } catch (InterruptedException interrupt) {
                    // Either the thread is retired, or the last task left its interrupt flag set.
                    continue;
                } catch (RuntimeException | Error error) {
                    if (!retired) {
                        getUncaughtExceptionHandler().uncaughtException(this, error);
                    }
                }
            }
        }
    }
}
