package cress.cli.deps;

import cress.cli.launch.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Answers questions about the project in the working directory, from the cache where it can. */
public final class Bases {
    /** The folders that dependency handling keeps within the cache folder. */
    public static final List<String> CACHE_FOLDERS =
            List.of(BasisCache.FOLDER, GitCheckouts.FOLDER, PortableBasis.FOLDER);

    public enum CacheUse {
        READ_AND_WRITE,
        WRITE,
        /** Writes a {@link PortableBasis}, which any user will then get. */
        SHARE,
        NONE
    }

    private final Path cacheFolder;
    private final CacheUse cacheUse;
    private final boolean offline;
    private final boolean verbose;

    public Bases(Path cacheFolder, CacheUse cacheUse, boolean offline, boolean verbose) {
        this.cacheFolder = cacheFolder;
        this.cacheUse = cacheUse;
        this.offline = offline;
        this.verbose = verbose;
    }

    public Basis of(BasisRequest request) throws IOException {
        BasisCache cache = cacheFor(request);
        Basis cached = cacheUse == CacheUse.READ_AND_WRITE ? cache.read() : null;
        if (verbose) {
            System.err.println("cress: the class path " + (cached != null ? "is cached" : "is resolved afresh"));
        }
        if (cached != null) {
            return cached;
        }
        Inputs inputs = new Inputs();
        return store(cache, inputs, Project.read(request, inputs));
    }

    private BasisCache cacheFor(BasisRequest request) {
        BasisCache shared = BasisCache.shared(cacheFolder, request);
        return cacheUse == CacheUse.SHARE || shared.dataFile().toFile().isFile()
                ? shared
                : new BasisCache(cacheFolder, request.key());
    }

    /** Applies the aliases, but takes the class path as given and fetches nothing. */
    public Basis withClassPath(BasisRequest request, List<Path> classPath) throws IOException {
        Project project = Project.read(request, new Inputs());
        ArgumentMap arguments = project.arguments();
        return new Basis(
                classPath,
                arguments.jvmOptions(),
                arguments.mainOptions(),
                EdnValue.print(arguments.merged()),
                "",
                Basis.Defaults.NONE,
                project.warnings(),
                List.of());
    }

    /** Resolves more libraries for a running program; {@link Project#ofAdditions} describes the text. */
    Basis ofAdditions(String additions) throws IOException {
        BasisCache cache = new BasisCache(cacheFolder, additions);
        Basis cached = cacheUse == CacheUse.READ_AND_WRITE ? cache.read() : null;
        return cached != null ? cached : store(cache, new Inputs(), Project.ofAdditions(additions));
    }

    private Basis store(BasisCache cache, Inputs inputs, Project project) throws IOException {
        try (Resolution resolution = new Resolution(project, inputs, cacheFolder, offline)) {
            Basis basis = resolution.basis();
            if (cacheUse == CacheUse.SHARE) {
                basis = PortableBasis.of(basis, cacheFolder);
                cache.write(PortableBasis.inputs(inputs.all()), basis);
            } else if (cacheUse != CacheUse.NONE) {
                cache.write(inputs.all(), basis);
            }
            return basis;
        }
    }

    /** Returns a file that holds the basis's data, for the libraries that read the property {@code clojure.basis}. */
    public Path dataFileOf(BasisRequest request, Basis basis) throws IOException {
        Path stored = cacheFor(request).dataFile();
        if (cacheUse != CacheUse.NONE && stored.toFile().isFile()) {
            return stored;
        }
        Path temporary = Files.writeString(Files.createTempFile("cress-basis", ".edn"), basis.data());
        temporary.toFile().deleteOnExit();
        return temporary;
    }

    public static void warn(String warning) {
        System.err.println("cress: warning: " + warning);
    }

    /** Returns the lines that show each request for a library, and what became of it. */
    public List<String> treeOf(BasisRequest request) throws IOException {
        return DependencyTree.lines(expand(request));
    }

    /** Writes trace.edn, which has the same facts as the tree, as data. */
    public void writeTrace(BasisRequest request) throws IOException {
        Files.writeString(Path.of(ExpansionTrace.FILE), ExpansionTrace.of(expand(request)));
        System.err.println("Wrote " + ExpansionTrace.FILE);
    }

    private Expansion expand(BasisRequest request) throws IOException {
        Inputs inputs = new Inputs();
        Project project = Project.read(request, inputs);
        try (Resolution resolution = new Resolution(project, inputs, cacheFolder, offline)) {
            project.warnings().forEach(Bases::warn);
            return resolution.expand();
        }
    }

    /** Writes a pom.xml, or brings the one that is there up to date. */
    public void writePom(BasisRequest request) throws IOException {
        Project project = Project.read(request, new Inputs());
        project.warnings().forEach(Bases::warn);
        PomFile.update(Path.of(PomFile.NAME), project);
    }

    /** Carries out the words that follow {@code -Ttools}. */
    public void manageTools(BasisRequest request, List<String> words) throws IOException {
        Inputs inputs = new Inputs();
        try (LibraryCatalog catalog = new LibraryCatalog(Project.read(request, inputs), inputs, cacheFolder, offline)) {
            new InstalledTools(catalog, inputs).run(words);
        }
    }

    /** Runs the {@code :deps/prep-lib} step of each dependency that needs it. The words are those after {@code prep}. */
    public void prepare(BasisRequest tool, List<String> words) throws IOException {
        Launch.handOver();
        Preparation.Options options = Preparation.Options.parse(words);
        BasisRequest request = tool.with(BasisRequest.Purpose.RUN, options.aliases());
        Inputs inputs = new Inputs();
        Project project = Project.read(request, inputs);
        try (Resolution resolution = new Resolution(project, inputs, cacheFolder, offline)) {
            List<Preparation> steps = resolution.preparations();
            EdnValue own = project.deps().last("deps/prep-lib");
            if (options.current() && own.isPresent()) {
                steps.add(Preparation.read("this project", Path.of("").toAbsolutePath(), own));
            }
            for (Preparation step : steps) {
                if (options.force() || !step.isDone()) {
                    step.run(offline);
                }
            }
        }
    }
}
