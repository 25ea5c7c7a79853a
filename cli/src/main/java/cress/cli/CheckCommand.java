package cress.cli;

import cress.cli.deps.Basis;
import cress.cli.deps.BasisRequest.Purpose;
import cress.cli.watch.Watcher;
import cress.compiler.check.Finding;
import cress.compiler.check.ProjectCheck;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.launch.Launcher;
import cress.compiler.lint.CheckSettings;
import cress.runtime.process.StandardStreams;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** {@code cress check}. */
final class CheckCommand implements Command {
    private final ProgramOptions options = new ProgramOptions(Purpose.TEST);
    private final List<String> chosen = new ArrayList<>();
    private FindingsFormat format = FindingsFormat.TEXT;
    private CheckSettings asked = CheckSettings.NONE;
    private boolean denyWarnings;
    private boolean reflection;
    private boolean boxedMath;

    @Override
    public int run(Arguments arguments) throws IOException {
        while (arguments.atOption() || !arguments.isEmpty()) {
            if (!arguments.atOption()) {
                chosen.add(arguments.take("a namespace"));
            } else if (!takeOption(arguments) && !options.takeWatch(arguments)) {
                options.take(arguments);
            }
        }
        if (options.isWatcher()) {
            return Watcher.watch(false);
        }
        List<File> folders = enterProject(options);
        CheckSettings settings = settingsOf(options.basis()).and(asked);
        PrintStream out = System.out;
        if (format != FindingsFormat.TEXT) {
            // What the code prints as it loads must not get among the findings.
            System.setOut(System.err);
            StandardStreams.followSystem();
        }
        Launcher.begin(List.of());
        ProjectCheck check = new ProjectCheck(folders, reflection, boxedMath, settings);
        Map<String, File> namespaces = choose(check.namespaces(chosen.isEmpty()), folders);
        Thread guard = new ExitGuard(check, out);
        Runtime.getRuntime().addShutdownHook(guard);
        check.load(namespaces);
        Runtime.getRuntime().removeShutdownHook(guard);
        StandardStreams.flush();
        List<Finding> findings = check.findings();
        format.show(findings, namespaces.size(), out);
        for (Finding finding : findings) {
            WarningKind kind = finding.kind();
            if (kind == null || settings.denied().contains(kind) || denyWarnings && !kind.isLint()) {
                return FAILURE;
            }
        }
        return SUCCESS;
    }

    @Override
    public boolean waitsForThreads() {
        return false;
    }

    private boolean takeOption(Arguments arguments) {
        String formatName = arguments.takeValue("--format");
        if (formatName != null) {
            format = FindingsFormat.named(formatName);
        } else if (takeKinds(arguments)) {
            return true;
        } else if (arguments.takeFlag("--deny-warnings")) {
            denyWarnings = true;
        } else if (arguments.takeFlag("--reflection")) {
            reflection = true;
        } else if (arguments.takeFlag("--boxed-math")) {
            boxedMath = true;
        } else {
            return false;
        }
        return true;
    }

    private boolean takeKinds(Arguments arguments) {
        for (String option : List.of("--ignore", "--deny")) {
            String labels = arguments.takeValue(option);
            if (labels != null) {
                Set<WarningKind> kinds = kindsLabelled(labels, option);
                asked = asked.and(
                        option.equals("--deny")
                                ? new CheckSettings(Set.of(), kinds)
                                : new CheckSettings(kinds, Set.of()));
                return true;
            }
        }
        return false;
    }

    private static Set<WarningKind> kindsLabelled(String labels, String option) {
        try {
            return CheckSettings.kindsLabelled(List.of(labels.split(",")), option);
        } catch (IllegalArgumentException unknown) {
            throw new UsageError(String.valueOf(unknown.getMessage()));
        }
    }

    static CheckSettings settingsOf(Basis basis) {
        try {
            return CheckSettings.of(basis.data());
        } catch (IllegalArgumentException malformed) {
            throw new CommandFailure("the project's " + malformed.getMessage(), malformed);
        }
    }

    /** Sets up the process for the project and its tests, and returns the folders that are the project's own. */
    static List<File> enterProject(ProgramOptions options) throws IOException {
        boolean isExplicit = options.project().hasExplicitClassPath();
        return ownFolders(options, options.apply(isExplicit ? List.of() : TestCommand.usualFolders(options.basis())));
    }

    /** A manifest gives its own paths as relative ones. Of those in {@code -cp}, any in the working directory count. */
    private static List<File> ownFolders(ProgramOptions options, List<Path> classPath) throws IOException {
        boolean hasManifest = !options.basis().data().isEmpty();
        Path here = Path.of("").toAbsolutePath();
        List<File> all = new ArrayList<>();
        List<File> own = new ArrayList<>();
        for (Path entry : classPath) {
            if (entry.toFile().isDirectory()) {
                all.add(entry.toFile());
                if (hasManifest
                        ? !entry.isAbsolute() && !entry.startsWith("checkouts")
                        : here.resolve(entry).normalize().startsWith(here)) {
                    own.add(entry.toFile());
                }
            }
        }
        return own.isEmpty() && !hasManifest ? all : own;
    }

    private Map<String, File> choose(Map<String, File> namespaces, List<File> folders) throws IOException {
        if (namespaces.isEmpty()) {
            throw new CommandFailure("no namespaces were found" + (folders.isEmpty() ? "" : " in " + folders));
        }
        Map<String, File> matching = new TreeMap<>();
        for (String name : chosen) {
            Path path = new File(name).getCanonicalFile().toPath();
            boolean matched = false;
            for (Map.Entry<String, File> namespace : namespaces.entrySet()) {
                if (namespace.getKey().equals(name)
                        || namespace.getValue().getCanonicalFile().toPath().startsWith(path)) {
                    matching.put(namespace.getKey(), namespace.getValue());
                    matched = true;
                }
            }
            if (!matched) {
                throw new CommandFailure(
                        "`" + name + "` is no namespace of this project, nor a file or folder with one");
            }
        }
        return chosen.isEmpty() ? namespaces : matching;
    }

    /** Keeps code that ends the process as it loads from passing for a check that found nothing. */
    private final class ExitGuard extends Thread {
        private final Thread checking = Thread.currentThread();
        private final ProjectCheck check;
        private final PrintStream out;

        ExitGuard(ProjectCheck check, PrintStream out) {
            super("cress-check");
            this.check = check;
            this.out = out;
        }

        @Override
        public void run() {
            if (check.noteExit(checking.getStackTrace())) {
                StandardStreams.flush();
                format.show(check.findings(), check.namespacesBegun(), out);
                Runtime.getRuntime().halt(FAILURE);
            }
        }
    }
}
