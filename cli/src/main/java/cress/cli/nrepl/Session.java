package cress.cli.nrepl;

import cress.cli.repl.Evaluator;
import cress.cli.repl.Worker;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One line of work of a client: its bindings, its input, and its evaluations, which run in the order they came. */
final class Session {
    private record Job(Request request, AtomicBoolean cancelled) {}

    private final Evaluator evaluator;
    private final Worker worker = new Worker();
    private final SessionInput input = new SessionInput();
    private final ExecutorService queue =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "cress-nrepl-session"));

    /** The first is the one that is running, or is about to. */
    private final Deque<Job> jobs = new ArrayDeque<>();

    Session(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Evaluator evaluator() {
        return evaluator;
    }

    SessionInput input() {
        return input;
    }

    /** Runs the task in its turn, and then tells the client that the request is done. */
    synchronized void submit(Request request, Runnable task) {
        Job job = new Job(request, new AtomicBoolean());
        queue.execute(() -> run(job, task));
        jobs.add(job);
    }

    private void run(Job job, Runnable task) {
        input.askThrough(job.request());
        Worker.Ending ending = worker.run(() -> {
            // An interrupt that came before the worker had the task found nothing to stop.
            if (job.cancelled().get()) {
                worker.interrupt();
            } else {
                task.run();
            }
        });
        synchronized (this) {
            jobs.remove();
        }
        if (ending == Worker.Ending.ABANDONED) {
            job.request().reply(Map.of("err", ending.message() + "\n"));
        }
        job.request().done(ending == Worker.Ending.FINISHED ? new String[0] : new String[] {"interrupted"});
    }

    void interrupt(Request request) {
        request.done(tryToInterrupt(request.fields().get("interrupt-id")));
    }

    private synchronized String[] tryToInterrupt(@Nullable Object wantedId) {
        Job running = jobs.peek();
        if (running == null) {
            return new String[] {"session-idle"};
        }
        boolean isGiven = wantedId instanceof String || wantedId instanceof Long;
        if (isGiven && !Objects.equals(wantedId, running.request().fields().get("id"))) {
            return new String[] {"error", "interrupt-id-mismatch"};
        }
        running.cancelled().set(true);
        worker.interrupt();
        return new String[] {"interrupted"};
    }

    /** Stops the evaluation that is running, and those that are waiting. */
    synchronized void close() {
        jobs.forEach(job -> job.cancelled().set(true));
        worker.interrupt();
        closeWhenIdle();
    }

    synchronized void closeWhenIdle() {
        if (!queue.isShutdown()) {
            queue.execute(worker::close);
            queue.shutdown();
        }
    }
}
