package cress.runtime.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A pool in which no task waits for another to end, and yet a burst of short tasks wakes few threads.
 *
 * <p>Waking a thread takes longer than many a task. So tasks wait in a queue, and only one thread at a time is summoned
 * to it. A thread that leaves tasks behind summons the next before it runs its own, since that may block.
 */
final class GrowingPool extends ThreadPoolExecutor {
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean isThreadComing = new AtomicBoolean();
    private final Runnable shift = new Shift();

    GrowingPool(long idleMillis, ThreadFactory threads) {
        super(0, Integer.MAX_VALUE, idleMillis, TimeUnit.MILLISECONDS, new SynchronousQueue<>(), threads);
    }

    @Override
    public void execute(Runnable task) {
        if (isShutdown()) {
            getRejectedExecutionHandler().rejectedExecution(task, this);
            return;
        }
        waiting.add(task);
        try {
            summon();
        } catch (RejectedExecutionException | OutOfMemoryError refusal) {
            if (waiting.remove(task)) {
                throw refusal;
            }
        }
    }

    private void summon() {
        if (isThreadComing.get() || !isThreadComing.compareAndSet(false, true)) {
            return;
        }
        try {
            super.execute(shift);
        } catch (RejectedExecutionException | OutOfMemoryError refusal) {
            isThreadComing.set(false);
            throw refusal;
        }
    }

    /** No thread can be summoned afterwards, so each task that is still waiting gets its own first. */
    @Override
    public synchronized void shutdown() {
        for (int left = isShutdown() ? 0 : waiting.size(); left > 0; left--) {
            super.execute(shift);
        }
        super.shutdown();
    }

    @Override
    public synchronized List<Runnable> shutdownNow() {
        List<Runnable> unstarted = new ArrayList<>();
        for (Runnable task = waiting.poll(); task != null; task = waiting.poll()) {
            unstarted.add(task);
        }
        super.shutdownNow();
        return unstarted;
    }

    private final class Shift implements Runnable {
        @Override
        public void run() {
            isThreadComing.set(false);
            for (Runnable task = waiting.poll(); task != null; task = waiting.poll()) {
                if (!waiting.isEmpty()) {
                    summonIfPossible();
                }
                task.run();
                // Cancelling one task must not interrupt the next.
                Thread.interrupted();
            }
        }

        private void summonIfPossible() {
            try {
                summon();
            } catch (RejectedExecutionException | OutOfMemoryError refusal) {
                // The threads that there are will come back for the rest.
            }
        }
    }
}
