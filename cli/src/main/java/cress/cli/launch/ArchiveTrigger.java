package cress.cli.launch;

import cress.compiler.classloading.SystemClassPath;
import cress.compiler.loader.Session;
import cress.compiler.source.LoadedFile;
import cress.runtime.environment.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Decides, as a program ends or once it has run for a while, whether it is worth an archive, and if so has one made by a
 * process of its own, which nothing waits for.
 */
final class ArchiveTrigger extends Thread {
    /** The file in which this JVM lists the classes that it loads, if it does. */
    static final String CLASS_LIST = "cress.launch.classes";

    /** Which archives the user's options allow: "all", Cress's "own", or "none". */
    private static final String ARCHIVES = "cress.launch.archives";

    /** With fewer, an archive saves too little for the 50 MB that it takes. */
    private static final int FEWEST_CLASSES = 200;

    private static final int CLASSES_OF_A_FILE = 5;
    private static final long START_UP_MILLIS = 15_000;
    private static final long MILLIS_BETWEEN_ATTEMPTS = 3_600_000;
    private static final AtomicBoolean DECIDED = new AtomicBoolean();

    private final LaunchRecord record;
    private final List<Path> classPath;
    private final long delay;

    private ArchiveTrigger(LaunchRecord record, List<Path> classPath, long delay) {
        super("cress-archive");
        this.record = record;
        this.classPath = classPath;
        this.delay = delay;
        setDaemon(true);
    }

    static void arm(LaunchRecord record, List<Path> classPath) {
        if (!"all".equals(System.getProperty(ARCHIVES))) {
            return;
        }
        Runtime.getRuntime().addShutdownHook(new ArchiveTrigger(record, classPath, 0));
        if (System.getProperty(CLASS_LIST) != null && !Rehearsal.isUnderWay()) {
            new ArchiveTrigger(record, classPath, START_UP_MILLIS).start();
        }
    }

    @Override
    public void run() {
        try {
            if (delay > 0) {
                awaitEndOfLoading();
            }
            if (!DECIDED.getAndSet(true)) {
                decide(Session.current().entriesInUse());
            }
        } catch (InterruptedException | IOException | SecurityException e) {
            // Without an archive the program only starts more slowly.
        }
    }

    /** A first run may spend the whole delay compiling, and its list would then lack all that the program itself loads. */
    private void awaitEndOfLoading() throws InterruptedException {
        int files = -1;
        while (files != Session.current().entriesInUse().size()) {
            files = Session.current().entriesInUse().size();
            sleep(delay);
        }
    }

    private void decide(List<Session.EntryUse> entries) throws IOException, InterruptedException {
        ProjectArchive archive = record.archive;
        String listed = System.getProperty(CLASS_LIST);
        if (Rehearsal.isUnderWay()) {
            if (listed != null && !Rehearsal.is(Rehearsal.Kind.WARM_UP) && isWorthOne(entries)) {
                ArchiveBuilder.start(archive, classPath, entries, Path.of(listed))
                        .waitFor();
            }
            return;
        }
        boolean hasArchive = ProjectArchive.filesInUse() >= 0;
        if (!(hasArchive ? hasDrifted(archive, entries) : isWorthOne(entries)) || wasAttempted(archive)) {
            return;
        }
        if (hasArchive || listed != null) {
            Path classes = listed != null
                    ? Path.of(listed)
                    : archive.file(ProjectArchive.CLASSES).toPath();
            ArchiveBuilder.start(archive, classPath, entries, classes);
        }
        record.write(!hasArchive && listed == null);
    }

    private static boolean isWorthOne(List<Session.EntryUse> entries) {
        int classes = entries.size() * CLASSES_OF_A_FILE + SystemClassPath.classesSought();
        return classes >= FEWEST_CLASSES
                && !entries.isEmpty()
                && Classes.loader() == ClassLoader.getSystemClassLoader();
    }

    private static boolean wasAttempted(ProjectArchive archive) {
        long attempted = archive.file(ProjectArchive.ATTEMPT).lastModified();
        return System.currentTimeMillis() - attempted < MILLIS_BETWEEN_ATTEMPTS || archive.hasCrashed();
    }

    /** Whether so much has been edited or added since the archive was made that a new one is due. */
    private static boolean hasDrifted(ProjectArchive archive, List<Session.EntryUse> entries) throws IOException {
        int tolerated = Math.max(FEWEST_CLASSES / CLASSES_OF_A_FILE / 2, ProjectArchive.filesInUse() / 5);
        boolean compiled = false;
        for (Session.EntryUse entry : entries) {
            compiled |= entry.file().mode() == LoadedFile.Mode.RECORDED;
        }
        if (!compiled && entries.size() <= ProjectArchive.filesInUse() + tolerated) {
            return false;
        }
        Set<String> archived = new HashSet<>(
                Files.readAllLines(archive.file(ProjectArchive.CODE).toPath()));
        int missing = 0;
        for (Session.EntryUse entry : entries) {
            missing += archived.contains(Long.toHexString(entry.file().fingerprint())) ? 0 : 1;
        }
        return missing > tolerated;
    }
}
