package cress.lsp.worker;

import cress.compiler.check.ProjectCheck;
import cress.lsp.analysis.Progress;
import cress.lsp.analysis.Project;
import cress.lsp.analysis.ProjectFile;
import cress.lsp.features.Features;
import cress.lsp.features.Query;
import cress.lsp.features.Refusal;
import cress.lsp.features.Uris;
import cress.lsp.worker.Link.Kind;
import cress.lsp.worker.Link.Message;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Does one thing at a time: what the editor has sent, then the files that it has edited, then the rest of the project. */
public final class Worker {
    /** Other files wait until the typing has paused for so long. */
    private static final long PAUSE_MILLIS = 400;

    private static final long MILLIS_BETWEEN_SCANS = 2_000;
    private static final long MILLIS_TO_EXIT = 3_000;

    private final Link link;
    private final Project project;
    private final Features features;
    private final Guard guard;
    private final Uris uris = new Uris();
    private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
    private final Set<Integer> wanted = ConcurrentHashMap.newKeySet();
    private final Map<File, Long> manifests = new HashMap<>();
    private final Set<ProjectFile> edited = new LinkedHashSet<>();
    private final Set<ProjectFile> unpublished = new LinkedHashSet<>();
    private final Map<ProjectFile, Integer> versions = new HashMap<>();
    private final Map<ProjectFile, List<Map<String, Object>>> published = new HashMap<>();
    private long lastEdit;

    /** How long the next analysis waits for more typing. A file that is quick to analyze does not wait. */
    private long delayMillis;

    /** The session must have its class path, and this thread its bindings. */
    public Worker(
            Link link, List<File> folders, Function<List<File>, ProjectCheck> checks, Collection<Path> manifests) {
        this.link = link;
        this.project = new Project(folders, checks, unpublished::add);
        this.features = new Features(project, uris);
        this.guard = new Guard(link, project.progress);
        manifests.forEach(manifest ->
                this.manifests.put(manifest.toFile(), manifest.toFile().lastModified()));
        this.lastEdit = now() - PAUSE_MILLIS;
    }

    /** Works until the server has gone, and then ends the process. */
    public void run() {
        // Nothing is loaded before the open texts and the culprits are known, which come ahead of the root.
        Message first;
        do {
            first = link.receive();
            if (first == null) {
                System.exit(0);
            } else {
                handle(first);
            }
        } while (first != null && first.kind() != Kind.ROOT);
        Thread reader = new Thread(this::read, "cress-link");
        reader.setDaemon(true);
        reader.start();
        guard.start();
        while (true) {
            ProjectFile next = edited.isEmpty() ? project.nextToCheck() : null;
            long wait = !edited.isEmpty()
                    ? lastEdit + delayMillis - now()
                    : next != null ? lastEdit + PAUSE_MILLIS - now() : MILLIS_BETWEEN_SCANS;
            try {
                Message message = inbox.poll(wait, TimeUnit.MILLISECONDS);
                guard.setBusy(true);
                if (message != null) {
                    handle(message);
                } else if (!edited.isEmpty()) {
                    analyzeEdited();
                } else if (next != null) {
                    project.check(next);
                } else {
                    scan();
                }
                publish();
            } catch (InterruptedException leftByAMacro) {
                // The flag is now clear.
            } catch (RuntimeException | StackOverflowError fault) {
                fault.printStackTrace();
            } finally {
                guard.setBusy(false);
            }
        }
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    private void read() {
        for (Message message = link.receive(); message != null; message = link.receive()) {
            if (message.kind() == Kind.CANCEL) {
                wanted.remove(message.number(0));
            } else {
                if (message.kind() == Kind.REQUEST) {
                    wanted.add(message.number(0));
                }
                inbox.add(message);
            }
        }
        // A shutdown hook of the project's must not keep the process alive.
        new Thread(() -> System.exit(0)).start();
        try {
            Thread.sleep(MILLIS_TO_EXIT);
        } catch (InterruptedException early) {
            // It ends either way.
        }
        Runtime.getRuntime().halt(0);
    }

    private void handle(Message message) {
        switch (message.kind()) {
            case ROOT -> uris.setRoot(Path.of(message.text(0)));
            case TEXT -> edit(message);
            case CULPRIT ->
                project.progress.add(new Progress.Culprit(message.text(0), message.text(1), message.text(2)));
            case SAVED -> {
                project.tryCulpritsAgain();
                scan();
            }
            case REQUEST -> answer(message);
            default -> throw new IllegalArgumentException("a worker does not take " + message.kind());
        }
    }

    private void edit(Message message) {
        ProjectFile file = project.fileAt(uris.fileOf(message.text(0)));
        uris.remember(file, message.text(0));
        if (message.part(2) instanceof String text) {
            lastEdit = file.isOpen() ? now() : lastEdit;
            project.edit(file, text);
            versions.put(file, message.number(1));
            edited.add(file);
        } else {
            project.edit(file, null);
            versions.remove(file);
            edited.remove(file);
        }
    }

    private void analyzeEdited() {
        ProjectFile file = edited.iterator().next();
        edited.remove(file);
        long start = now();
        boolean wasLoaded = file.lastIndex() != null;
        if (project.refresh(file)) {
            long taken = now() - start;
            delayMillis = wasLoaded && taken > PAUSE_MILLIS / 4 ? Math.min(PAUSE_MILLIS, taken / 2) : 0;
        }
        published.remove(file);
        unpublished.add(file);
    }

    private void scan() {
        manifests.forEach((manifest, stamp) -> {
            if (manifest.lastModified() != stamp) {
                link.send(Link.message(Kind.OUTDATED));
            }
        });
        project.scan();
    }

    private void answer(Message message) {
        int id = message.number(0);
        Query query = new Query(
                message.text(1),
                (String) message.part(2),
                message.number(3),
                message.number(4),
                message.number(5),
                message.text(6));
        Runnable checkpoint = () -> {
            if (!wanted.contains(id)) {
                throw new CancellationException();
            }
        };
        try {
            checkpoint.run();
            link.send(Link.message(Kind.ANSWER, id, features.answer(query, checkpoint)));
        } catch (CancellationException cancelled) {
            // The server has replied.
        } catch (Refusal refusal) {
            link.send(Link.message(Kind.REFUSAL, id, refusal.getMessage()));
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            fault.printStackTrace();
            link.send(Link.message(Kind.REFUSAL, id, "Cress failed at this request: " + fault));
        } finally {
            wanted.remove(id);
        }
    }

    private void publish() {
        List<ProjectFile> files = List.copyOf(unpublished);
        unpublished.clear();
        for (ProjectFile file : files) {
            if (edited.contains(file)) {
                continue;
            }
            List<Map<String, Object>> diagnostics = features.diagnostics(file);
            List<Map<String, Object>> before = published.put(file, diagnostics);
            if (before != null ? !before.equals(diagnostics) : file.isOpen() || !diagnostics.isEmpty()) {
                Map<String, Object> parameters =
                        new HashMap<>(Map.of("uri", uris.of(file), "diagnostics", diagnostics));
                if (versions.containsKey(file)) {
                    parameters.put("version", versions.get(file));
                }
                link.send(Link.message(Kind.DIAGNOSTICS, parameters));
            }
        }
    }
}
