package cress.lang;

import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.process.Pools;
import cress.runtime.values.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/** A reference changed by actions, which run asynchronously, one at a time, in the order they were sent. */
public final class Agent extends ARef {
    /** Runs the actions of {@code send}. */
    public static volatile ExecutorService pooledExecutor = Pools.bounded("cress-send");

    /** Runs futures and the actions of {@code send-off}. */
    public static volatile ExecutorService soloExecutor = Pools.unbounded("cress-send-off");

    private static final Keyword CONTINUE = Keyword.intern("continue");

    /** For this long an agent keeps its thread, since passing through the pool's queue costs more than a short action. */
    private static final long TURN_NANOS = 50_000;

    /** What the action running on this thread has sent so far. */
    private static final ThreadLocal<@Nullable List<Action>> HELD_SENDS = new ThreadLocal<>();

    /** Its head is the running action unless the agent has failed. Also the lock for changes to {@code error}. */
    private final ArrayDeque<Action> queue = new ArrayDeque<>(2);

    private volatile @Nullable Object state;
    private volatile @Nullable Throwable error;
    private volatile Keyword errorMode = CONTINUE;
    private volatile @Nullable IFn errorHandler;

    public Agent(@Nullable Object state) {
        this(state, null);
    }

    public Agent(@Nullable Object state, @Nullable IPersistentMap meta) {
        super(meta);
        this.state = state;
        Effects.created(this);
    }

    public static void shutdown() {
        Effects.untracked("shuts down the agent pools");
        soloExecutor.shutdown();
        pooledExecutor.shutdown();
    }

    /** Dispatches what the current action has sent so far, and returns how many actions that was. */
    public static int releasePendingSends() {
        List<Action> held = HELD_SENDS.get();
        if (held == null) {
            return 0;
        }
        List<Action> released = new ArrayList<>(held);
        held.clear();
        for (Action action : released) {
            action.enqueue();
        }
        return released.size();
    }

    @Override
    public @Nullable Object deref() {
        return state;
    }

    public @Nullable Throwable getError() {
        return error;
    }

    public Keyword getErrorMode() {
        return errorMode;
    }

    public void setErrorMode(Keyword mode) {
        Effects.changed(this);
        errorMode = mode;
    }

    public @Nullable IFn getErrorHandler() {
        return errorHandler;
    }

    public void setErrorHandler(@Nullable IFn handler) {
        Effects.changed(this);
        errorHandler = handler;
    }

    public int getQueueCount() {
        synchronized (queue) {
            return queue.size();
        }
    }

    /** Sends an action, which will see the caller's dynamic bindings. Returns the agent. */
    public Object dispatch(IFn f, @Nullable ISeq args, Executor executor) {
        Effects.untracked("sends to an agent");
        Throwable failure = error;
        if (failure != null) {
            throw new RuntimeException("Agent is failed, needs restart", failure);
        }
        Action action = new Action(f, args, executor);
        if (!LockingTransaction.deferUntilCommit(action)) {
            action.send();
        }
        return this;
    }

    public @Nullable Object restart(@Nullable Object newState, boolean clearActions) {
        Effects.changed(this);
        Action next;
        synchronized (queue) {
            if (error == null) {
                throw new RuntimeException("Cannot restart an agent that has not failed");
            }
            validate(newState);
            state = newState;
            error = null;
            if (clearActions) {
                queue.clear();
            }
            next = queue.peek();
        }
        if (next != null) {
            next.start();
        }
        return newState;
    }

    private void report(Throwable failure) {
        IFn handler = errorHandler;
        if (handler == null) {
            return;
        }
        try {
            handler.invoke(this, failure);
        } catch (Throwable e) {
            // The handler is the last resort, so its own failure has nowhere to go.
        }
    }

    /** Returns the action that is to run next, if any. */
    private @Nullable Action finishAction(@Nullable Throwable failure) {
        synchronized (queue) {
            queue.remove();
            error = failure;
            return failure == null ? queue.peek() : null;
        }
    }

    /** One pending change of this agent's state. */
    final class Action implements Runnable {
        private final Object bindings = Var.cloneThreadBindingFrame();
        private final IFn f;
        private final @Nullable ISeq args;
        private final Executor executor;

        private Action(IFn f, @Nullable ISeq args, Executor executor) {
            this.f = f;
            this.args = args;
            this.executor = executor;
        }

        void send() {
            List<Action> held = HELD_SENDS.get();
            if (held == null) {
                enqueue();
            } else {
                held.add(this);
            }
        }

        private void enqueue() {
            boolean wasIdle;
            synchronized (queue) {
                wasIdle = queue.isEmpty() && error == null;
                queue.add(this);
            }
            if (wasIdle) {
                start();
            }
        }

        private void start() {
            try {
                executor.execute(this);
            } catch (Throwable e) {
                report(e);
            }
        }

        @Override
        public void run() {
            long start = System.nanoTime();
            Action next = runAlone();
            while (next != null && next.canFollowOn(executor) && System.nanoTime() - start < TURN_NANOS) {
                next = next.runAlone();
            }
            if (next != null) {
                next.start();
            }
        }

        private boolean canFollowOn(Executor running) {
            return executor == running
                    && Pools.isOpenPool(running)
                    && !Thread.currentThread().isInterrupted();
        }

        /** Returns the action that is to run next, if any. */
        private @Nullable Action runAlone() {
            // An executor may run the action on the sender's own thread, whose state must survive.
            Object ownBindings = Var.getThreadBindingFrame();
            List<Action> ownSends = HELD_SENDS.get();
            Throwable failure;
            try {
                Var.resetThreadBindingFrame(bindings);
                Var.pushThreadBindings(Values.mapUniqueKeys(CoreVars.AGENT, Agent.this));
                failure = perform();
            } finally {
                HELD_SENDS.set(ownSends);
                Var.resetThreadBindingFrame(ownBindings);
            }
            return finishAction(failure);
        }

        /** Returns the exception that fails the agent, if any. */
        private @Nullable Throwable perform() {
            HELD_SENDS.set(new ArrayList<>());
            try {
                Object oldState = state;
                Object newState = f.applyTo(Values.cons(oldState, args));
                validate(newState);
                state = newState;
                notifyWatches(oldState, newState);
            } catch (Throwable e) {
                // The failed action's sends are dropped; the handler's go out at once.
                HELD_SENDS.set(null);
                report(e);
                return errorMode == CONTINUE ? null : e;
            }
            releasePendingSends();
            return null;
        }
    }
}
