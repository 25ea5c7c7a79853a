package cress.cli.watch;

import cress.cli.Command;
import cress.cli.launch.Launch;
import cress.compiler.cache.CacheStore;
import cress.compiler.loader.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A round's side of the socket to its watcher. The process ends when the watcher does. */
public final class RoundLink extends Thread implements Consumer<String> {
    /** What stands in a round's arguments in place of {@code --watch}, before the path of the socket. */
    public static final String OPTION = "--watch-round=";

    private static final int WARM_UP_PASSES = 12;

    private final String socket;
    private final List<Runnable> warmUps = new ArrayList<>(List.of(new CompilerWarmUp()));
    private final List<Message> introduction = new ArrayList<>();
    private @Nullable SocketChannel channel;

    public RoundLink(String socket) {
        super("cress-watch");
        this.socket = socket;
        setDaemon(true);
    }

    public void addInput(Path file) {
        add(Message.Kind.INPUT, file);
    }

    public void addOutput(Path file) {
        add(Message.Kind.OUTPUT, file);
    }

    /** Adds short work without effects, to be done a few times unless the round begins first. */
    public void addWarmUp(Runnable work) {
        warmUps.add(work);
    }

    private void add(Message.Kind kind, Path file) {
        introduction.add(new Message(kind, file.toAbsolutePath().normalize().toString()));
    }

    /** Tells the watcher what to watch, gets ready for the command, and returns when the round is to begin. */
    public void awaitTurn(List<Path> classPath, Collection<Path> manifests) throws IOException {
        for (Path entry : classPath) {
            add(entry.toString().endsWith(".jar") ? Message.Kind.SETUP : Message.Kind.INPUT, entry);
        }
        for (Path manifest : manifests) {
            add(Message.Kind.SETUP, manifest);
        }
        addOutput(CacheStore.open().directory());
        if (Launch.isExclusive()) {
            introduction.add(new Message(Message.Kind.EXCLUSIVE, ""));
        }
        introduction.add(new Message(Message.Kind.READY, ""));
        SocketChannel opened = RoundSocket.connect(Path.of(socket));
        channel = opened;
        for (Message message : introduction) {
            message.sendTo(opened);
        }
        Session.start();
        Session.current().onLooseFile(this);
        ByteBuffer signal = ByteBuffer.allocate(1);
        opened.configureBlocking(false);
        int read = opened.read(signal);
        for (int i = 0; read == 0 && i < WARM_UP_PASSES * warmUps.size(); i++) {
            warmUps.get(i % warmUps.size()).run();
            read = opened.read(signal);
        }
        opened.configureBlocking(true);
        if ((read != 0 ? read : opened.read(signal)) < 0) {
            System.exit(Command.SUCCESS);
        }
        start();
    }

    @Override
    public synchronized void accept(String loadedFile) {
        try {
            new Message(
                            Message.Kind.LOADED,
                            Path.of(loadedFile).toAbsolutePath().normalize().toString())
                    .sendTo(Objects.requireNonNull(channel));
        } catch (IOException | InvalidPathException unwatchable) {
            // The load itself says what is wrong with the name, and the thread sees to a watcher that has gone.
        }
    }

    @Override
    public void run() {
        try {
            Objects.requireNonNull(channel).read(ByteBuffer.allocate(1));
        } catch (ClosedChannelException interruptedByTheProgram) {
            return;
        } catch (IOException reset) {
            // The watcher has gone all the same.
        }
        System.exit(Command.FAILURE);
    }
}
