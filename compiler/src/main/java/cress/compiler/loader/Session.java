package cress.compiler.loader;

import cress.compiler.analyzer.Resolver;
import cress.compiler.cache.CacheStore;
import cress.compiler.classloading.ProgramClassPath;
import cress.compiler.graph.Input;
import cress.compiler.graph.Node;
import cress.compiler.inputs.World;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.LoadedFiles;
import cress.compiler.source.Source;
import cress.compiler.source.SourcePath;
import cress.runtime.environment.InputKind;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One program's view of the loader: where its sources are, what becomes of their code, and what it has loaded. */
public final class Session {
    /** A cache entry that has been read or written for a file of this program. */
    public record EntryUse(String key, LoadedFile file) {}

    private static volatile Session current = new Session(null, false);
    private static volatile boolean started;

    final SourcePath sources = new SourcePath();
    public final LoadedFiles files = new LoadedFiles(sources);
    public final World world = new World(files, sources, LoadedLibraries.SORTED);

    private final ProgramClassPath classPath = new ProgramClassPath();
    private final @Nullable CacheStore cache;

    private final boolean verbose;
    private final List<EntryUse> entriesInUse = new CopyOnWriteArrayList<>();
    private volatile @Nullable AotOutput output;
    private volatile @Nullable Examiner examiner;
    volatile @Nullable LoadListener listener;
    private volatile @Nullable Consumer<String> onLooseFile;

    private Session(@Nullable CacheStore cache, boolean verbose) {
        this.cache = cache;

        this.verbose = verbose;
    }

    /** Until one is configured, that is a session whose sources come from Cress's own class loader and are not cached. */
    public static Session current() {
        return current;
    }

    /** Makes a new session the current one. Call this before the program is loaded. */
    public static Session configure(List<Path> classPath, boolean useCache, boolean verbose) {
        return configure(classPath, useCache ? CacheStore.open() : null, verbose);
    }

    public static Session configure(List<Path> classPath, @Nullable CacheStore cache, boolean verbose) {
        Session session = new Session(cache, verbose);
        if (started) {
            awaitEntries();
        }
        session.extendClassPath(classPath);
        current = session;
        return session;
    }

    /** Loads {@code clojure.core}, which all sessions share, unless that has been done. */
    public static void start() {
        if (!started) {
            startOnce(true);
        }
    }

    /** As {@link #start}, for Java code that may be the first in its process to need the runtime. */
    public static void startFromJava() {
        if (!started) {
            start();
            StartupProperties.startServers();
        }
    }

    /** Starts with an empty {@code clojure.core}, in order to build it. */
    static void startWithoutCore() {
        startOnce(false);
    }

    private static synchronized void startOnce(boolean withCore) {
        if (started) {
            return;
        }
        Resolver.findNamespacesWith(UserNamespace.INSTANCE);
        if (withCore) {
            Loader.load(LoadedFiles.CORE);
        }
        UserNamespace.furnished("user");
        StartupProperties.readCompilerOptions();
        started = true;
    }

    /** Adds folders and jars at the end of the class path, for sources, classes and resources alike. */
    public synchronized void extendClassPath(List<Path> paths) {
        if (!paths.isEmpty()) {
            sources.addAll(paths);
            List<File> added = new ArrayList<>();
            for (Path path : paths) {
                added.add(path.toFile());
            }
            classPath.add(added);
        }
    }

    /** See {@link SourcePath#setStandardLibraries}. */
    public void setStandardLibraries(Supplier<List<Path>> jars) {
        sources.setStandardLibraries(jars);
    }

    /** Once one of their namespaces is loaded, the standard libraries' resources are on the class path too. */
    @Nullable
    Source standardSource(String path) throws IOException {
        Source source = sources.findStandard(path);
        if (source != null) {
            classPath.add(sources.standardRoots());
        }
        return source;
    }

    /** Returns the folders and jars of the class path. */
    public List<File> roots() {
        return sources.roots();
    }

    /** Returns the file that has this key, if it is loaded or loading. */
    public @Nullable LoadedFile fileWithKey(String key) {
        return files.withKey(key);
    }

    /** Returns them once they are written. */
    public List<EntryUse> entriesInUse() {
        awaitEntries();
        return new ArrayList<>(entriesInUse);
    }

    /** Waits until the cache has all that has been compiled, for the sake of another process that is about to read it. */
    public static void awaitEntries() {
        BackgroundStore.await();
    }

    void useEntry(String key, LoadedFile file) {
        entriesInUse.add(new EntryUse(key, file));
    }

    @Nullable
    CacheStore cache() {
        return output == null ? cache : null;
    }

    /** Call this before the program is loaded. */
    public void listenWith(LoadListener newListener) {
        listener = newListener;
    }

    @Nullable
    AotOutput output() {
        return output;
    }

    /** While there is an output, every file is compiled from source, and into it. */
    public void compileInto(@Nullable AotOutput newOutput) {
        output = newOutput;
    }

    /** Call this before the program is loaded. */
    public void examineWith(Examiner newExaminer) {
        examiner = newExaminer;
    }

    @Nullable
    Examiner examiner() {
        return examiner;
    }

    /** The consumer gets the name of each file outside the class path that loading the program, or a test, depends on. */
    public void onLooseFile(Consumer<String> consumer) {
        onLooseFile = consumer;
    }

    public void noteLooseFile(String name) {
        Consumer<String> consumer = onLooseFile;
        if (consumer != null) {
            consumer.accept(name);
        }
    }

    /** Adds a form that is about to take effect to the graph. */
    void add(LoadedFile file, Node node, boolean macrosRunAgain) {
        LoadListener heard = listener;
        if (heard != null) {
            heard.formIsKnown(node, macrosRunAgain);
        }
        file.add(node);
        for (Input input : onLooseFile == null ? List.<Input>of() : node.inputs) {
            if (input.kind() == InputKind.FILE) {
                noteLooseFile(input.name());
            }
        }
    }

    void beginForm(LoadedFile file) {
        LoadListener heard = listener;
        if (heard != null) {
            heard.formBegins(file);
        }
    }

    /** Says what happened to a file or a form, if that was asked for. */
    void say(String what, LoadedFile file, @Nullable String why) {
        if (verbose) {
            System.err.println("cress: " + what + " " + file.describe() + (why == null ? "" : ": " + why));
        }
    }
}
