package cress.cli;

import cress.cli.deps.Bases;
import cress.cli.deps.Basis;
import cress.cli.deps.BasisRequest;
import cress.cli.deps.BasisRequest.Purpose;
import cress.cli.deps.RunningProject;
import cress.cli.launch.ClassPreloader;
import cress.cli.launch.Launch;
import cress.cli.launch.Rehearsal;
import cress.cli.watch.RoundLink;
import cress.cli.watch.Watcher;
import cress.compiler.launch.Launcher;
import cress.compiler.loader.Session;
import cress.lib.deps.Procurer;
import cress.runtime.process.Sandbox;
import cress.runtime.process.Sandbox.Capability;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of every command that loads Clojure code. */
public final class ProgramOptions {
    private final ProjectOptions project;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Basis basis;
    private @Nullable String allowed;
    private @Nullable RoundLink round;
    private boolean startsAtMain;
    private boolean watch;
    private boolean useCache = true;
    private boolean verbose;
    private boolean trace;
    private boolean sandbox;

    public ProgramOptions() {
        this(Purpose.RUN);
    }

    ProgramOptions(Purpose purpose) {
        project = new ProjectOptions(purpose);
    }

    /** Takes the option that comes next, which must be one of these. */
    public void take(Arguments arguments) {
        if (!tryTake(arguments)) {
            throw arguments.unexpected();
        }
    }

    boolean tryTake(Arguments arguments) {
        if (arguments.takeFlag("--no-cache")) {
            useCache = false;
        } else if (arguments.takeFlag("--verbose")) {
            verbose = true;
        } else if (arguments.takeFlag("--trace")) {
            trace = true;
        } else if (arguments.takeFlag("--sandbox")) {
            sandbox = true;
        } else {
            return project.take(arguments) || takeAllowed(arguments);
        }
        return true;
    }

    /** For the commands that can be repeated on each save. */
    boolean takeWatch(Arguments arguments) {
        String socket = arguments.takePrefixed(RoundLink.OPTION);
        if (socket != null) {
            round = new RoundLink(socket);
        } else if (arguments.takeFlag(Watcher.OPTION)) {
            watch = true;
        } else {
            return false;
        }
        return true;
    }

    /** Whether this process is to watch, and leave the command itself to its rounds. */
    boolean isWatcher() {
        return watch && round == null;
    }

    /** Returns null unless this process is a round of a watcher. */
    @Nullable
    RoundLink round() {
        return round;
    }

    private boolean takeAllowed(Arguments arguments) {
        String names = arguments.takeValue("--allow");
        if (names != null) {
            allowed = allowed == null ? names : allowed + "," + names;
        }
        return names != null;
    }

    boolean usesCache() {
        return useCache;
    }

    boolean isVerbose() {
        return verbose;
    }

    ProjectOptions project() {
        return project;
    }

    BasisRequest request() {
        return project.request(sandbox);
    }

    Bases bases() {
        return project.bases(useCache, verbose);
    }

    /** Returns what the project's manifests and these options come to. No option may be taken afterwards. */
    Basis basis() throws IOException {
        if (basis == null) {
            basis = project.basis(bases(), request());
        }
        return basis;
    }

    /** Keeps a warning until this JVM is known to be the one that runs the command, so that it shows once. */
    void addWarning(String warning) {
        warnings.add(warning);
    }

    /** Returns the basis, having shown all warnings. */
    Basis checkedBasis() throws IOException {
        for (String warning : basis().warnings()) {
            Bases.warn(warning);
        }
        for (String warning : warnings) {
            Bases.warn(warning);
        }
        return basis();
    }

    /** Sets up the process to load code as the options say, and returns the class path in use. */
    public List<Path> apply() throws IOException {
        return apply(List.of());
    }

    /** As {@link #apply()}, for a program that starts at a {@code -main}. */
    void applyForMain() throws IOException {
        startsAtMain = true;
        apply();
    }

    /** As {@link #apply()}, with more folders at the end of the class path. */
    public List<Path> apply(List<Path> extraPaths) throws IOException {
        if (allowed != null && !sandbox) {
            throw new UsageError("--allow has a meaning only with --sandbox");
        }
        if (!startsAtMain) {
            Rehearsal.requireRunning();
        }
        List<Path> classPath = new ArrayList<>(basis().classPath());
        for (Path extra : extraPaths) {
            if (!classPath.contains(extra)) {
                classPath.add(extra);
            }
        }
        Launch.enter(classPath, jvmOptions(), basis().manifests(), useCache);
        publishBasis();
        if (sandbox) {
            Sandbox.enable(grantedCapabilities());
        }
        if (trace) {
            Launcher.showJvmTraces();
        }
        Session.configure(classPath, useCache, verbose).setStandardLibraries(new StandardJars());
        ClassPreloader.startIfUseful();
        if (round != null) {
            round.awaitTurn(classPath, basis().manifests());
        }
        checkedBasis();
        return classPath;
    }

    /** The JVM is not bound by the sandbox, so there only the command line may give it options. */
    private List<String> jvmOptions() throws IOException {
        List<String> options = new ArrayList<>(basis().jvmOptions());
        if (sandbox && !options.isEmpty()) {
            addWarning("the sandbox ignores :jvm-opts; -J can give " + options);
            options.clear();
        }
        options.addAll(project.jvmOptions());
        return options;
    }

    private void publishBasis() throws IOException {
        Basis published = basis();
        Procurer.install(new RunningProject(bases(), request(), published));
        if (!published.data().isEmpty()) {
            System.setProperty(
                    "clojure.basis", bases().dataFileOf(request(), published).toString());
        }
        Basis.Defaults declared = published.defaults();
        if (!declared.name().isEmpty()) {
            // Leiningen tells a program its version this way.
            System.getProperties().putIfAbsent(declared.name().concat(".version"), declared.version());
        }
    }

    private Set<Capability> grantedCapabilities() {
        Set<Capability> granted = EnumSet.noneOf(Capability.class);
        if (allowed != null) {
            for (String name : allowed.split(",", -1)) {
                granted.add(capability(name));
            }
        }
        return granted;
    }

    private static Capability capability(String name) {
        return switch (name) {
            case "fs-read" -> Capability.FS_READ;
            case "fs-write" -> Capability.FS_WRITE;
            default -> throw new UsageError("--allow takes fs-read and fs-write, not `" + name + "`");
        };
    }
}
