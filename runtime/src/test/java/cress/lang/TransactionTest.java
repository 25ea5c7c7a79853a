package cress.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TransactionTest {
    private static final IFn ADD = new AFn() {
        @Override
        public Object invoke(Object total, Object amount) {
            return (Long) total + (Long) amount;
        }
    };

    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
    }

    private static Object dosync(Callable<Object> body) throws Exception {
        return LockingTransaction.runInTransaction(body);
    }

    private static long total(List<Ref> accounts) {
        return accounts.stream().mapToLong(account -> (Long) account.deref()).sum();
    }

    @Test
    void everySnapshotOfRandomTransfersHasTheSameTotal() throws Exception {
        List<Ref> accounts = List.of(new Ref(100L), new Ref(100L), new Ref(100L), new Ref(100L));
        List<Future<Object>> workers = new ArrayList<>();
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            workers.add(threads.submit(() -> {
                for (int i = 0; i < 2000; i++) {
                    Ref from = accounts.get(random.nextInt(accounts.size()));
                    Ref to = accounts.get(random.nextInt(accounts.size()));
                    long amount = random.nextInt(10);
                    dosync(() -> {
                        from.alter(ADD, RT.list(-amount));
                        return to.commute(ADD, RT.list(amount));
                    });
                    assertEquals(400L, dosync(() -> total(accounts)));
                }
                return null;
            }));
        }
        for (Future<Object> worker : workers) {
            worker.get();
        }
        assertEquals(400L, total(accounts));
    }

    @Test
    void aSlowTransactionIsNotStarvedByQuickOnes() throws Exception {
        Ref counter = new Ref(0L);
        AtomicBoolean done = new AtomicBoolean();
        Future<Long> quickCommits = threads.submit(() -> {
            long commits = 0;
            while (!done.get()) {
                dosync(() -> counter.alter(ADD, RT.list(1L)));
                commits++;
            }
            return commits;
        });
        try {
            dosync(() -> {
                long seen = (Long) counter.deref();
                Thread.sleep(5);
                return counter.set(seen - 1);
            });
        } finally {
            done.set(true);
        }
        assertEquals(quickCommits.get() - 1, counter.deref());
    }

    @Test
    void aBodyThatSwallowsItsConflictIsStillRetried() throws Exception {
        Ref ref = new Ref(0L);
        AtomicInteger attempts = new AtomicInteger();
        dosync(() -> {
            if (attempts.incrementAndGet() == 1) {
                threads.submit(() -> dosync(() -> ref.set(10L))).get();
            }
            try {
                return ref.alter(ADD, RT.list(1L));
            } catch (Error swallowed) {
                return null;
            }
        });
        assertEquals(11L, ref.deref());
        assertEquals(2, attempts.get());
    }

    @Test
    void anExceptionEndsTheTransactionWithoutEffect() {
        Ref ref = new Ref(0L);
        assertThrows(
                ArithmeticException.class,
                () -> dosync(() -> {
                    ref.set(1L);
                    throw new ArithmeticException();
                }));
        assertEquals(0L, ref.deref());
        assertFalse(LockingTransaction.isRunning());
    }
}
