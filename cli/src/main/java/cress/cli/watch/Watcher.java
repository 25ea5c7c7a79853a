package cress.cli.watch;

import cress.cli.Command;
import cress.cli.launch.Launch;
import cress.compiler.aot.ScratchFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs a command again on each save, each time in a new JVM. The next one is started ahead, and waits. */
public final class Watcher {
    public static final String OPTION = "--watch";

    /** One save may be several events, as when an editor writes a new file and renames it. */
    private static final long QUIET_MILLIS = 20;

    private static final long LONGEST_SETTLING_MILLIS = 500;

    /** A round that lasts this long may be a server, and has the next JVM started beside it. */
    private static final long START_UP_MILLIS = 3_000;

    /** A resource that has changed during this many rounds running is taken to be the program's own work. */
    private static final int MOST_ECHOES = 3;

    private enum Event {
        ACTIVITY,
        ROUND_ENDED
    }

    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    private final Path here = Path.of("").toAbsolutePath();
    private final WatchedFiles files;
    private final ScratchFolder sockets;
    private final boolean runsProgram;
    private final Map<Path, Integer> echoes = new HashMap<>();
    private @Nullable Round current;
    private @Nullable Round next;
    private int started;
    private long beganAt;
    private boolean endShown;
    private boolean stopping;

    private Watcher(boolean runsProgram) throws IOException {
        this.runsProgram = runsProgram;
        this.files = new WatchedFiles(List.of(here.resolve("deps.edn"), here.resolve("project.clj")));
        this.sockets = ScratchFolder.create("cress-watch");
    }

    /**
     * Watches for the command that this process was given. Returns only if that is wrong usage.
     *
     * @param runsProgram whether a round may never end, and its exit status is worth telling
     */
    public static int watch(boolean runsProgram) throws IOException {
        Launch.handOver();
        Watcher watcher = new Watcher(runsProgram);
        Runtime.getRuntime().addShutdownHook(new Thread(watcher::stop));
        try {
            return watcher.run();
        } catch (InterruptedException interrupted) {
            return Command.FAILURE;
        }
    }

    private int run() throws IOException, InterruptedException {
        files.onActivity(() -> events.add(Event.ACTIVITY));
        Round round = beginRound();
        while (true) {
            if (events.poll(START_UP_MILLIS / 3, TimeUnit.MILLISECONDS) == Event.ACTIVITY) {
                settle();
                round = respond(round, files.changes());
            }
            if (!round.isAlive() && !endShown) {
                if (round.status() == Command.WRONG_USAGE && !round.wasReady() && started == 1) {
                    return Command.WRONG_USAGE;
                }
                showEnd(round);
            }
            if (round.allowsSuccessor() && (endShown || age() > START_UP_MILLIS)) {
                prepareNext();
            }
        }
    }

    private long age() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - beganAt);
    }

    private void settle() throws InterruptedException {
        long deadline = age() + LONGEST_SETTLING_MILLIS;
        Event later = Event.ACTIVITY;
        while (later != null && age() < deadline) {
            later = events.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Returns the round that is current afterwards. */
    private Round respond(Round round, Set<Path> changed) throws IOException {
        if (!changed.isEmpty()) {
            dropEchoes(changed, runsProgram ? age() < START_UP_MILLIS : !endShown);
        }
        if (changed.isEmpty()) {
            return round;
        }
        round.stop();
        if (changed.stream().anyMatch(files::isSetup)) {
            discardNext();
        }
        int others = changed.size() - 1;
        System.err.println();
        say(shown(changed.iterator().next()) + (others == 0 ? "" : " and " + others + " more") + " changed");
        return beginRound();
    }

    /** Keeps a program that writes into its own class path from starting itself for ever. */
    private void dropEchoes(Set<Path> changed, boolean mayBeEchoes) {
        echoes.keySet().retainAll(mayBeEchoes ? changed : Set.of());
        for (Path file : mayBeEchoes ? List.copyOf(changed) : List.<Path>of()) {
            if (files.isResource(file) && echoes.merge(file, 1, Integer::sum) >= MOST_ECHOES) {
                say(shown(file) + " changes in every round, and is no longer watched");
                files.ignore(file);
                changed.remove(file);
            }
        }
    }

    private synchronized Round beginRound() throws IOException {
        Round round = next != null && next.isAlive() ? next : start();
        next = null;
        current = round;
        beganAt = System.nanoTime();
        endShown = false;
        round.whenEnded(() -> events.add(Event.ROUND_ENDED));
        round.release();
        return round;
    }

    private synchronized void prepareNext() throws IOException {
        if (next == null) {
            next = start();
        }
    }

    private synchronized void discardNext() {
        if (next != null) {
            next.stop();
            next = null;
        }
    }

    private synchronized Round start() throws IOException {
        while (stopping) {
            // The process is about to end, and must leave no round behind.
            LockSupport.park();
        }
        return new Round(sockets.path().resolve(Integer.toString(++started)), Watcher::commandWith, files);
    }

    private static ProcessBuilder commandWith(String roundOption) {
        List<String> arguments = new ArrayList<>(Launch.commandLine());
        arguments.set(arguments.indexOf(OPTION), roundOption);
        return Launch.processFor(arguments);
    }

    private synchronized void showEnd(Round round) {
        endShown = true;
        if (!stopping) {
            String outcome = runsProgram ? "the program ended with status " + round.status() + "; " : "";
            say(outcome + "watching for changes (Ctrl-C stops)");
        }
    }

    private synchronized void stop() {
        stopping = true;
        discardNext();
        if (current != null) {
            current.stop();
        }
        try {
            sockets.close();
        } catch (IOException leftBehind) {
            // It is a temporary folder, with nothing in it but names.
        }
    }

    private String shown(Path file) {
        return (file.startsWith(here) ? here.relativize(file) : file).toString();
    }

    private static void say(String text) {
        System.err.println("cress: " + text);
    }
}
