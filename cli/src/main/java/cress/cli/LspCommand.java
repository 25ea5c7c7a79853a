package cress.cli;

import cress.cli.deps.BasisRequest.Purpose;
import cress.cli.launch.Launch;
import cress.cli.watch.RoundSocket;
import cress.compiler.check.ProjectCheck;
import cress.compiler.launch.Launcher;
import cress.compiler.lint.CheckSettings;
import cress.lsp.supervisor.Protocol;
import cress.lsp.supervisor.Supervisor;
import cress.lsp.supervisor.Trust;
import cress.lsp.worker.Link;
import cress.lsp.worker.Worker;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code cress lsp}, which is also the command of the server's workers. */
final class LspCommand implements Command {
    static final String WORKER_OPTION = "--worker=";

    private final ProgramOptions options = new ProgramOptions(Purpose.TEST);

    @Override
    public int run(Arguments arguments) throws IOException {
        String socket = arguments.takePrefixed(WORKER_OPTION);
        boolean trusts = arguments.takeFlag("--trust");
        if (trusts || arguments.takeFlag("--distrust")) {
            return setTrust(Path.of(arguments.isEmpty() ? "" : arguments.takeOnlyOperand("a folder")), trusts);
        }
        while (!arguments.isEmpty()) {
            // Some editors pass --stdio to every server.
            if (!arguments.takeFlag("--stdio")) {
                options.take(arguments);
            }
        }
        return socket == null ? serve() : work(Path.of(socket));
    }

    @Override
    public boolean waitsForThreads() {
        return false;
    }

    private static int setTrust(Path folder, boolean isTrusted) throws IOException {
        Trust trust = Trust.ofUser();
        trust.set(folder, isTrusted);
        if (trust.covers(folder) != isTrusted) {
            throw new CommandFailure(folder.toRealPath() + " is still trusted, since a folder around it is");
        }
        System.out.println(folder.toRealPath() + (isTrusted ? " is trusted." : " is not trusted."));
        return SUCCESS;
    }

    /** This process never reads the project's manifests, since even that may run its code. */
    private static int serve() {
        Launch.handOver();
        List<String> words = Launch.commandLine();
        Supervisor supervisor = new Supervisor(new WorkerLauncher(words.subList(1, words.size())), Trust.ofUser());
        System.setOut(System.err);
        try {
            supervisor.startEarly();
            Protocol protocol = Tools.load("lsp4j", "cress.lsp.protocol.Lsp4jProtocol", Protocol.class);
            return protocol.serve(System.in, new FileOutputStream(FileDescriptor.out), supervisor);
        } finally {
            supervisor.stop();
        }
    }

    private int work(Path socket) throws IOException {
        List<File> folders = CheckCommand.enterProject(options);
        CheckSettings settings = CheckCommand.settingsOf(options.basis());
        Set<Path> manifests = new HashSet<>(options.basis().manifests());
        manifests.addAll(List.of(Path.of("deps.edn"), Path.of("project.clj")));
        Link link = new Link(RoundSocket.connect(socket));
        Launcher.begin(List.of());
        new Worker(link, folders, checked -> new ProjectCheck(checked, false, false, settings), manifests).run();
        return SUCCESS;
    }
}
