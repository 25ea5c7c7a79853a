package cress.cli.watch;

import cress.cli.launch.ArchiveBuilder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/** The process of one round, as its watcher sees it. It starts at once, but loads nothing of the program until it is released. */
final class Round {
    /** How long a program's shutdown hooks may take. */
    private static final long STOP_SECONDS = 5;

    private final Process process;
    private final WatchedFiles files;
    private final CompletableFuture<Boolean> released = new CompletableFuture<>();
    private volatile boolean ready;
    private volatile boolean exclusive;

    /** @param command the command, given the argument that tells it of the socket */
    Round(Path socket, Function<String, ProcessBuilder> command, WatchedFiles files) throws IOException {
        this.files = files;
        RoundSocket server = RoundSocket.listenAt(socket);
        process = command.apply(RoundLink.OPTION + socket).inheritIO().start();
        Thread listener = new Thread(() -> listen(server), "cress-round");
        listener.setDaemon(true);
        listener.start();
        process.onExit().thenRun(() -> close(server));
    }

    private void close(RoundSocket server) {
        released.complete(false);
        try {
            server.close();
        } catch (IOException leftBehind) {
            // No later round has this name.
        }
    }

    private void listen(RoundSocket server) {
        try (SocketChannel channel = server.accept()) {
            InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
            List<Message> introduction = new ArrayList<>();
            for (Message message = Message.readFrom(in); message != null; message = Message.readFrom(in)) {
                switch (message.kind()) {
                    case EXCLUSIVE -> exclusive = true;
                    case LOADED -> files.addLoose(message.path());
                    case READY -> begin(introduction, channel);
                    default -> introduction.add(message);
                }
            }
        } catch (IOException ended) {
            // The watcher hears of that from the process.
        }
    }

    /** The files are watched before the round reads any, so that no save can fall between the two. */
    private void begin(List<Message> introduction, SocketChannel channel) throws IOException {
        files.setRoots(introduction);
        ready = true;
        if (released.join()) {
            channel.write(ByteBuffer.allocate(1));
        }
    }

    void release() {
        released.complete(true);
    }

    void whenEnded(Runnable action) {
        process.onExit().thenRun(action);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    int status() {
        return process.exitValue();
    }

    /** Whether it got past its arguments and its dependencies. */
    boolean wasReady() {
        return ready;
    }

    /** Whether the JVM of the next round can start now, and without a word. */
    boolean allowsSuccessor() {
        return ready && !(exclusive && isAlive());
    }

    /** Returns once the program and the processes that it started have ended, and so have let go of their ports. */
    void stop() {
        List<ProcessHandle> children =
                process.descendants().filter(child -> !buildsArchive(child)).toList();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(STOP_SECONDS);
        process.destroy();
        await(process.toHandle(), deadline);
        process.onExit().join();
        children.forEach(ProcessHandle::destroy);
        children.forEach(child -> await(child, deadline));
    }

    /** That work is meant to outlast the round, and is not tried again for an hour if it is cut short. */
    private static boolean buildsArchive(ProcessHandle child) {
        return child.info().commandLine().orElse("").contains(ArchiveBuilder.class.getName())
                || child.parent().filter(Round::buildsArchive).isPresent();
    }

    private static void await(ProcessHandle handle, long deadline) {
        // onExit polls slowly for a process that is not a child of this one.
        while (handle.isAlive() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
        handle.destroyForcibly();
    }
}
