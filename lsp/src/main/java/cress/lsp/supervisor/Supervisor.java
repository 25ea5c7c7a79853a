package cress.lsp.supervisor;

import cress.lsp.features.Query;
import cress.lsp.features.Refusal;
import cress.lsp.worker.Link;
import cress.lsp.worker.Link.Kind;
import cress.lsp.worker.Link.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds what the editor has open and has asked, so that a new worker can take over from one that has ended. */
public final class Supervisor {
    /** After so many workers have ended with no edit between, the next is started only by one. */
    private static final int MOST_ENDS = 8;

    private static final int MOST_UNEXPLAINED_ENDS = 2;

    private record Pending(Message request, CompletableFuture<@Nullable Object> answer) {}

    private final Launcher launcher;
    private final Trust trust;
    private final Map<String, Message> texts = new LinkedHashMap<>();
    private final Map<Integer, Pending> pending = new LinkedHashMap<>();
    private final List<Message> culprits = new ArrayList<>();

    /** The URIs that have diagnostics. */
    private final Set<String> marked = new HashSet<>();

    private final List<Runnable> untold = new ArrayList<>();
    private @Nullable Editor editor;
    private @Nullable WorkerProcess worker;
    private Path root = Path.of("").toAbsolutePath();
    private int nextId;
    private int ends;
    private int unexplainedEnds;
    private boolean isExplained;
    private boolean failedToStart;

    public Supervisor(Launcher launcher, Trust trust) {
        this.launcher = launcher;
        this.trust = trust;
    }

    /** The working folder is nearly always the project, so its worker need not wait for the editor to say so. */
    public synchronized void startEarly() {
        if (root.resolve("src").toFile().isDirectory()) {
            start();
        }
    }

    /** An editor that knows of no project names the folder of the file, which may be deep within one. */
    private static Path projectAround(Path folder) {
        boolean hasSources = Files.isDirectory(folder.resolve("src"));
        for (Path outer = folder; outer != null && !hasSources; outer = outer.getParent()) {
            if (Files.isRegularFile(outer.resolve("deps.edn")) || Files.isRegularFile(outer.resolve("project.clj"))) {
                return outer;
            }
        }
        return folder;
    }

    public synchronized void setRoot(Path named) {
        Path folder = projectAround(named);
        boolean isSame;
        try {
            isSame = folder.toRealPath().equals(root.toRealPath());
        } catch (IOException absent) {
            isSame = false;
        }
        root = folder;
        if (!isSame) {
            stop();
            untold.clear();
            marked.clear();
            culprits.clear();
        }
        send(Link.message(Kind.ROOT, root.toString()));
        if (worker == null && (!isSame || !failedToStart)) {
            start();
        }
    }

    /** The editor may be told things from now on. */
    public synchronized void connect(Editor ready) {
        editor = ready;
        untold.forEach(Runnable::run);
        untold.clear();
    }

    public synchronized Path root() {
        return root;
    }

    public synchronized boolean isTrusted() {
        return worker != null || trust.covers(root);
    }

    public synchronized void trustRoot() throws IOException {
        trust.set(root, true);
        wake();
    }

    /** @param text null once it is closed */
    public synchronized void edit(String uri, int version, @Nullable String text) {
        Message message = Link.message(Kind.TEXT, uri, version, text);
        if (text == null) {
            texts.remove(uri);
        } else {
            texts.put(uri, message);
        }
        send(message);
        ends = 0;
        if (!failedToStart && unexplainedEnds < MOST_UNEXPLAINED_ENDS) {
            wake();
        }
    }

    public synchronized void saved() {
        culprits.clear();
        send(Link.message(Kind.SAVED));
        ends = 0;
        unexplainedEnds = 0;
        wake();
    }

    /** The answer is null while there is no worker. Cancelling it cancels the work. */
    public synchronized CompletableFuture<@Nullable Object> ask(Query query) {
        CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
        if (worker == null) {
            answer.complete(null);
            return answer;
        }
        int id = nextId++;
        Message request = Link.message(
                Kind.REQUEST,
                id,
                query.method(),
                query.uri(),
                query.line(),
                query.column(),
                query.lastLine(),
                query.argument());
        pending.put(id, new Pending(request, answer));
        send(request);
        answer.whenComplete((result, error) -> {
            if (answer.isCancelled()) {
                cancel(id);
            }
        });
        return answer;
    }

    private synchronized void cancel(int id) {
        pending.remove(id);
        send(Link.message(Kind.CANCEL, id));
    }

    public synchronized void stop() {
        if (worker != null) {
            worker.stop();
            worker = null;
        }
    }

    private void send(Message message) {
        if (worker != null) {
            worker.send(message);
        }
    }

    private void wake() {
        if (worker == null) {
            start();
        }
    }

    private void start() {
        if (!trust.covers(root)) {
            return;
        }
        WorkerProcess started;
        try {
            started = new WorkerProcess(launcher.start(root), this::log);
        } catch (IOException error) {
            failedToStart = true;
            tell(to -> to.showError("Cress cannot start its worker: " + error.getMessage()));
            return;
        }
        worker = started;
        failedToStart = false;
        isExplained = false;
        for (String uri : marked) {
            tell(to -> to.publishDiagnostics(Map.of("uri", uri, "diagnostics", List.of())));
        }
        marked.clear();
        culprits.forEach(started::send);
        texts.values().forEach(started::send);
        started.send(Link.message(Kind.ROOT, root.toString()));
        pending.values().forEach(waiting -> started.send(waiting.request()));
        started.listen(message -> receive(started, message), () -> ended(started));
    }

    private synchronized void log(String text) {
        tell(to -> to.log(text));
    }

    private void tell(Consumer<Editor> news) {
        if (editor != null) {
            news.accept(editor);
        } else {
            untold.add(() -> tell(news));
        }
    }

    private void receive(WorkerProcess from, Message message) {
        Pending answered = note(from, message);
        // Outside the lock, since LSP4J takes one of its own both to reply and to cancel.
        if (answered != null && message.kind() == Kind.ANSWER) {
            answered.answer().complete(message.part(1));
        } else if (answered != null) {
            answered.answer().completeExceptionally(new Refusal(message.text(1)));
        }
    }

    /** Returns the request that the message answers, if it answers one. */
    private synchronized @Nullable Pending note(WorkerProcess from, Message message) {
        if (from != worker) {
            return null;
        }
        switch (message.kind()) {
            case ANSWER, REFUSAL -> {
                return pending.remove(message.number(0));
            }
            case DIAGNOSTICS -> {
                Map<?, ?> parameters = (Map<?, ?>) Objects.requireNonNull(message.part(0));
                marked.add(String.valueOf(parameters.get("uri")));
                tell(to -> to.publishDiagnostics(parameters));
            }
            case CULPRIT -> {
                isExplained = true;
                culprits.add(message);
            }
            case OUTDATED -> {
                stop();
                start();
            }
            default -> throw new IllegalArgumentException("a server does not take " + message.kind());
        }
        return null;
    }

    private void ended(WorkerProcess gone) {
        replace(gone).forEach(dropped -> dropped.answer().complete(null));
    }

    /** Returns the requests that will get no answer. Where no form is to blame, one of them may be. */
    private synchronized List<Pending> replace(WorkerProcess gone) {
        if (gone != worker) {
            return List.of();
        }
        worker = null;
        failedToStart = !gone.hasConnected();
        unexplainedEnds += isExplained ? 0 : 1;
        boolean givesUp = failedToStart || ++ends >= MOST_ENDS || unexplainedEnds >= MOST_UNEXPLAINED_ENDS;
        List<Pending> dropped = givesUp || !isExplained ? List.copyOf(pending.values()) : List.of();
        pending.values().removeAll(dropped);
        if (givesUp) {
            String problem = failedToStart ? "Cress cannot set up this project" : "Cress's worker keeps ending";
            tell(to ->
                    to.showError((problem + ", and tries again when a file is saved.\n" + gone.lastWords()).strip()));
        } else {
            start();
        }
        return dropped;
    }
}
