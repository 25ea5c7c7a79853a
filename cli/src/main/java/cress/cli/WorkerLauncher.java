package cress.cli;

import cress.cli.launch.Launch;
import cress.cli.watch.RoundSocket;
import cress.lsp.supervisor.Launcher;
import java.io.IOException;
import java.nio.channels.ByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the language server's workers as the user would start any command in the project, with the server's options. */
final class WorkerLauncher implements Launcher {
    private final List<String> options;

    WorkerLauncher(List<String> options) {
        this.options = options;
    }

    @Override
    public Started start(Path project) throws IOException {
        Path folder = Files.createTempDirectory("cress-lsp");
        Path path = folder.resolve("socket");
        List<String> arguments = new ArrayList<>(List.of("lsp", LspCommand.WORKER_OPTION + path));
        arguments.addAll(options);
        Listening worker = new Listening(folder, RoundSocket.listenAt(path));
        try {
            return worker.start(
                    Launch.processFor(arguments).directory(project.toFile()).redirectErrorStream(true));
        } catch (IOException error) {
            worker.close();
            throw error;
        }
    }

    private record Listening(Path folder, RoundSocket socket) {
        Started start(ProcessBuilder builder) throws IOException {
            folder.toFile().deleteOnExit();
            folder.resolve("socket").toFile().deleteOnExit();
            Process process = builder.start();
            process.getOutputStream().close();
            process.onExit().thenRun(this::close);
            return new Started() {
                @Override
                public Process process() {
                    return process;
                }

                @Override
                public ByteChannel connect() throws IOException {
                    try {
                        return socket.accept();
                    } finally {
                        close();
                    }
                }
            };
        }

        void close() {
            try {
                socket.close();
                Files.deleteIfExists(folder);
            } catch (IOException leftBehind) {
                // It is tried again as the server ends.
            }
        }
    }
}
