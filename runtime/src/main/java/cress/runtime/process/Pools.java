package cress.runtime.process;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The thread pools behind futures and agents. Their threads are not daemons, so work in progress keeps the process
 * alive; they end almost as soon as they are idle, so a program need not shut them down in order to exit.
 */
public final class Pools {
    /** Long enough that starting threads is a small share of a busy pool's time, too short to notice at exit. */
    private static final long IDLE_MILLIS = 5;

    private Pools() {}

    /** Returns a pool sized for work that keeps a processor busy. */
    public static ExecutorService bounded(String name) {
        int size = Runtime.getRuntime().availableProcessors() + 2;
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                size, size, IDLE_MILLIS, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>(), new Workers(name));
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** Returns a pool that grows as needed, for work that may block. */
    public static ExecutorService unbounded(String name) {
        return new GrowingPool(IDLE_MILLIS, new Workers(name));
    }

    /** Whether it is one of these pools and still takes work. A program's own executor must be given every task. */
    public static boolean isOpenPool(Executor executor) {
        return executor instanceof ThreadPoolExecutor pool
                && pool.getThreadFactory() instanceof Workers
                && !pool.isShutdown();
    }

    private static final class Workers implements ThreadFactory {
        private final AtomicLong started = new AtomicLong();
        private final String name;

        Workers(String name) {
            this.name = name;
        }

        @Override
        public Thread newThread(Runnable work) {
            Thread thread = new Thread(work, name + "-" + started.getAndIncrement());
            thread.setDaemon(false);
            return thread;
        }
    }
}
