package cress.lsp.worker;

import cress.lsp.analysis.Progress;
import cress.lsp.worker.Link.Kind;
import java.util.concurrent.TimeUnit;

/** Tells the server which form is to blame when the worker is ended or held up, so that the next one can leave it out. */
final class Guard {
    private static final long SECONDS_FOR_A_FORM = Long.getLong("cress.lsp.timeout", 15);
    private static final int LOOKS_A_SECOND = 4;

    private final Link link;
    private final Progress progress;
    private volatile boolean isBusy;

    Guard(Link link, Progress progress) {
        this.link = link;
        this.progress = progress;
    }

    void start() {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> blame("this ends the process while the code is loading")));
        Thread watch = new Thread(this::watch, "cress-guard");
        watch.setDaemon(true);
        watch.start();
    }

    void setBusy(boolean busy) {
        progress.step();
        isBusy = busy;
    }

    /** It counts its own looks and not the clock's time, which also passes while the machine sleeps. */
    private void watch() {
        long steps = -1;
        for (int looks = 0; looks < SECONDS_FOR_A_FORM * LOOKS_A_SECOND; ) {
            try {
                TimeUnit.MILLISECONDS.sleep(1000 / LOOKS_A_SECOND);
            } catch (InterruptedException stopped) {
                return;
            }
            looks = isBusy && steps == progress.steps() ? looks + 1 : 0;
            steps = progress.steps();
        }
        blame("this was still loading after " + SECONDS_FOR_A_FORM + " seconds");
        Runtime.getRuntime().halt(1);
    }

    private void blame(String problem) {
        Progress.Culprit culprit = progress.blame(problem);
        if (culprit != null) {
            link.send(Link.message(Kind.CULPRIT, culprit.path(), culprit.form(), culprit.problem()));
        }
    }
}
