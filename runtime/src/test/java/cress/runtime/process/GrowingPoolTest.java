package cress.runtime.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class GrowingPoolTest {
    private final AtomicInteger threadsMade = new AtomicInteger();

    /** Threads do not start on their work before this. */
    private final CompletableFuture<Boolean> gate = new CompletableFuture<>();

    private final GrowingPool pool = new GrowingPool(5, work -> {
        threadsMade.incrementAndGet();
        return new Thread(() -> {
            gate.join();
            work.run();
        });
    });

    @AfterEach
    void stop() {
        gate.complete(true);
        pool.shutdownNow();
    }

    @Test
    void aBurstSummonsOneThreadAndYetAllItsTasksRunAtOnce() throws Exception {
        List<Future<Integer>> tasks = submitTasksThatNeedEachOther(20);
        assertEquals(1, threadsMade.get());
        gate.complete(true);
        assertAllArrive(tasks);
    }

    @Test
    void tasksFromBeforeAShutdownStillRunAtOnce() throws Exception {
        List<Future<Integer>> tasks = submitTasksThatNeedEachOther(20);
        pool.shutdown();
        assertThrows(RejectedExecutionException.class, () -> pool.submit(() -> 1));
        gate.complete(true);
        assertAllArrive(tasks);
        assertTrue(pool.awaitTermination(60, TimeUnit.SECONDS));
    }

    @Test
    void shuttingDownNowReturnsTheTasksThatHaveNotStarted() {
        List<Future<Integer>> tasks = submitTasksThatNeedEachOther(3);
        assertEquals(tasks, pool.shutdownNow());
    }

    @Test
    void anInterruptDoesNotReachTheNextTask() throws Exception {
        List<Future<Boolean>> tasks = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            tasks.add(pool.submit(() -> {
                boolean wasInterrupted = Thread.currentThread().isInterrupted();
                Thread.currentThread().interrupt();
                return wasInterrupted;
            }));
        }
        gate.complete(true);
        for (Future<Boolean> task : tasks) {
            assertFalse(task.get());
        }
    }

    private List<Future<Integer>> submitTasksThatNeedEachOther(int count) {
        CyclicBarrier barrier = new CyclicBarrier(count);
        List<Future<Integer>> tasks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            tasks.add(pool.submit(() -> barrier.await()));
        }
        return tasks;
    }

    private static void assertAllArrive(List<Future<Integer>> tasks) throws Exception {
        int places = 0;
        for (Future<Integer> task : tasks) {
            places += task.get();
        }
        assertEquals(tasks.size() * (tasks.size() - 1) / 2, places);
    }
}
