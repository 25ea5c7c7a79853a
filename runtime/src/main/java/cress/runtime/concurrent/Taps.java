package cress.runtime.concurrent;

import cress.lang.Box;
import cress.runtime.environment.Effects;
import cress.runtime.seq.Callee;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** Hands the values given to {@code tap>} to the registered functions, on a daemon thread. */
public final class Taps implements Runnable {
    private static final int CAPACITY = 1024;
    private static final BlockingQueue<Box> QUEUE = new ArrayBlockingQueue<>(CAPACITY);
    private static final Set<@Nullable Object> RECEIVERS = new CopyOnWriteArraySet<>();

    static {
        Thread thread = new Thread(new Taps(), "cress-tap");
        thread.setDaemon(true);
        thread.start();
    }

    private Taps() {}

    public static void add(@Nullable Object receiver) {
        Effects.untracked("adds a tap");
        RECEIVERS.add(receiver);
    }

    public static void remove(@Nullable Object receiver) {
        Effects.untracked("removes a tap");
        RECEIVERS.remove(receiver);
    }

    /** Never blocks; returns false if the value was dropped for lack of room. */
    public static boolean offer(@Nullable Object value) {
        Effects.untracked("sends a value to the taps");
        return QUEUE.offer(new Box(value));
    }

    @Override
    public void run() {
        while (true) {
            try {
                deliver(QUEUE.take().val);
            } catch (InterruptedException e) {
                // Only a receiver can have interrupted this thread, and the others still want their values.
            }
        }
    }

    private static void deliver(@Nullable Object value) {
        for (Object receiver : RECEIVERS) {
            try {
                Callee.of(receiver).invoke(value);
            } catch (Throwable e) {
                // A faulty receiver must not silence the others, and there is no caller to tell.
            }
        }
    }
}
