package cress.lsp.supervisor;

import cress.lsp.worker.Link;
import cress.lsp.worker.Link.Message;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One worker. Sending to it never waits, whatever it is doing. */
final class WorkerProcess {
    private static final int CHARACTERS_OF_LAST_WORDS = 1_000;
    private static final long MOST_LOGGED_CHARACTERS = 1_000_000;

    private final Launcher.Started started;
    private final BlockingQueue<Message> outbox = new LinkedBlockingQueue<>();
    private final Thread printing;
    private volatile String lastWords = "";
    private volatile boolean isStopped;
    private volatile @Nullable Link link;

    WorkerProcess(Launcher.Started started, Consumer<String> log) {
        this.started = started;
        this.printing = background(() -> relayOutput(log));
    }

    /** Passes on its messages from another thread, and then that it has ended. */
    void listen(Consumer<Message> receiver, Runnable onEnd) {
        background(() -> {
            try {
                converse(new Link(started.connect()), receiver);
            } catch (IOException endedFirst) {
                // Its last words say why.
            }
            awaitEnd();
            onEnd.run();
        });
    }

    private void converse(Link opened, Consumer<Message> receiver) {
        link = opened;
        Thread sending = background(() -> {
            try {
                while (!isStopped) {
                    opened.send(outbox.take());
                }
            } catch (InterruptedException ended) {
                // Nothing more is wanted.
            }
        });
        for (Message message = isStopped ? null : opened.receive(); message != null; message = opened.receive()) {
            receiver.accept(message);
        }
        isStopped = true;
        sending.interrupt();
        opened.close();
    }

    private void awaitEnd() {
        try {
            if (!started.process().waitFor(link == null ? 1 : 0, TimeUnit.SECONDS)) {
                started.process()
                        .onExit()
                        .completeOnTimeout(started.process(), 5, TimeUnit.SECONDS)
                        .thenAccept(Process::destroyForcibly);
            }
            printing.join(link == null ? 1_000 : 1);
        } catch (InterruptedException ended) {
            started.process().destroyForcibly();
        }
    }

    void send(Message message) {
        outbox.add(message);
    }

    boolean hasConnected() {
        return link != null;
    }

    String lastWords() {
        return lastWords.strip();
    }

    /** One that is connected ends by itself when the link closes. */
    void stop() {
        isStopped = true;
        Link opened = link;
        if (opened != null) {
            opened.close();
        } else {
            started.process().descendants().forEach(ProcessHandle::destroy);
            started.process().destroy();
        }
    }

    /** Code that prints without end must not flood the editor. */
    private void relayOutput(Consumer<String> log) {
        char[] buffer = new char[8192];
        long logged = 0;
        try (Reader output = new InputStreamReader(started.process().getInputStream(), StandardCharsets.UTF_8)) {
            for (int count = output.read(buffer); count > 0; count = output.read(buffer)) {
                String text = new String(buffer, 0, count);
                String words = lastWords + text;
                lastWords = words.substring(Math.max(0, words.length() - CHARACTERS_OF_LAST_WORDS));
                if (logged < MOST_LOGGED_CHARACTERS && !text.isBlank()) {
                    logged += count;
                    log.accept(text.stripTrailing() + (logged < MOST_LOGGED_CHARACTERS ? "" : "\n(no more is logged)"));
                }
            }
        } catch (IOException closed) {
            // It has ended.
        }
    }

    private static Thread background(Runnable job) {
        Thread thread = new Thread(job, "cress-worker-link");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
