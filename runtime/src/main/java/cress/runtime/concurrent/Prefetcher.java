package cress.runtime.concurrent;

import cress.lang.AFn;
import cress.lang.Agent;
import cress.lang.Cons;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.Util;
import cress.runtime.environment.Effects;
import cress.runtime.values.Values;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Realizes a sequence ahead of its consumer, for {@code seque}. The producer gives up its thread whenever the queue
 * is full and is restarted by the next take, so an abandoned sequence does not keep the process alive.
 */
public final class Prefetcher {
    private static final Object NIL = new Object();

    private final BlockingQueue<Object> queue;
    private final AtomicInteger refillRequests = new AtomicInteger();
    private final Conveyed refill = new Conveyed(new Refill());

    // Only the single running producer touches these.
    private @Nullable Object source;
    private @Nullable Object unqueued;
    private boolean exhausted;

    /** Follows the last item, with the exception that cut the source short, if any. */
    private static final class End {
        final @Nullable Throwable failure;

        End(@Nullable Throwable failure) {
            this.failure = failure;
        }
    }

    private Prefetcher(BlockingQueue<Object> queue, @Nullable Object source) {
        this.queue = queue;
        this.source = source;
    }

    public static ISeq start(BlockingQueue<Object> queue, @Nullable Object coll) {
        Effects.untracked("starts a thread for seque");
        Prefetcher prefetcher = new Prefetcher(queue, Values.seq(coll));
        prefetcher.requestRefill();
        return new LazySeq(prefetcher.new Take());
    }

    private void requestRefill() {
        if (refillRequests.getAndIncrement() == 0) {
            Agent.soloExecutor.submit(refill);
        }
    }

    private final class Refill extends AFn {
        @Override
        public @Nullable Object invoke() {
            int served;
            do {
                served = refillRequests.get();
                fillQueue();
            } while (refillRequests.addAndGet(-served) > 0);
            return null;
        }

        private void fillQueue() {
            while (!exhausted) {
                Object item = unqueued != null ? unqueued : produce();
                if (!queue.offer(item)) {
                    unqueued = item;
                    return;
                }
                unqueued = null;
                exhausted = item instanceof End;
            }
        }

        private Object produce() {
            try {
                ISeq items = Values.seq(source);
                if (items == null) {
                    return new End(null);
                }
                Object item = items.first();
                source = items.more();
                return item == null ? NIL : item;
            } catch (Throwable e) {
                return new End(e);
            }
        }
    }

    private final class Take extends AFn {
        private @Nullable End end;

        @Override
        public @Nullable Object invoke() {
            Object item = end != null ? end : take();
            if (item instanceof End reached) {
                end = reached;
                if (reached.failure != null) {
                    throw Util.sneakyThrow(reached.failure);
                }
                return null;
            }
            requestRefill();
            return new Cons(item == NIL ? null : item, new LazySeq(this));
        }

        private Object take() {
            try {
                return queue.take();
            } catch (InterruptedException e) {
                throw Util.sneakyThrow(e);
            }
        }
    }
}
