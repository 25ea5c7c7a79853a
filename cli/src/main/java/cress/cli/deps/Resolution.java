package cress.cli.deps;

import cress.cli.CommandFailure;
import cress.cli.Tools;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Works out a project's class path, fetching what is missing from Maven repositories and from git. */
final class Resolution implements VersionSelection.Catalog {
    private static final List<String> POM_FOLDERS = List.of("src/main/clojure", "src/main/resources", "target/classes");

    /** What a local or checked-out project adds to the class path, and what it needs. */
    private record Project(List<Path> paths, List<Dependency> dependencies) {}

    private final Manifests manifests;
    private final DepsFile project;
    private final Map<Library, Dependency> overrides;
    private final GitCheckouts git;
    private final Map<Path, Project> projects = new HashMap<>();
    private @Nullable MavenRepositories maven;

    private Resolution(Manifests manifests, DepsFile project, Path cacheFolder) {
        this.manifests = manifests;
        this.project = project;
        this.overrides = project.overrides();
        this.git = new GitCheckouts(cacheFolder);
    }

    static List<Path> classPath(Manifests manifests, List<String> aliases, Path cacheFolder) throws IOException {
        DepsFile project = new DepsFile(manifests.readEdn(Path.of(ProjectClassPath.DEPS_FILE)), Path.of(""), aliases);
        Resolution resolution = new Resolution(manifests, project, cacheFolder);
        try {
            return resolution.classPath();
        } finally {
            if (resolution.maven != null) {
                resolution.maven.close();
            }
        }
    }

    private List<Path> classPath() throws IOException {
        Set<Path> entries = new LinkedHashSet<>();
        for (Path path : project.paths()) {
            entries.add(path.toString().isEmpty() ? Path.of(".") : path);
        }
        Map<Library, Coordinate> versions = new VersionSelection(this, project.dependencies()).select();
        for (Map.Entry<Library, Coordinate> entry : versions.entrySet()) {
            if (entry.getValue() instanceof Coordinate.Maven release) {
                Path jar = maven().jarOf(entry.getKey(), release.version());
                entries.addAll(jar == null ? List.of() : List.of(jar));
            } else {
                entries.addAll(projectAt(entry.getKey(), entry.getValue()).paths());
            }
        }
        return List.copyOf(entries);
    }

    @Override
    public Dependency exact(Dependency request) throws IOException {
        Library library = request.library();
        Coordinate coordinate = overrides.getOrDefault(library, request).coordinate();
        if (coordinate instanceof Coordinate.Maven release) {
            coordinate = new Coordinate.Maven(maven().exactVersion(library, release.version()));
        } else if (coordinate instanceof Coordinate.Git commit) {
            coordinate = git.exact(library, commit);
        }
        return new Dependency(library, coordinate, request.exclusions());
    }

    @Override
    public List<Dependency> dependenciesOf(Library library, Coordinate coordinate) throws IOException {
        if (coordinate instanceof Coordinate.Maven release) {
            return maven().dependenciesOf(library, release.version());
        }
        return projectAt(library, coordinate).dependencies();
    }

    @Override
    public Coordinate newer(Library library, Coordinate first, Coordinate second) throws IOException {
        if (first instanceof Coordinate.Maven one && second instanceof Coordinate.Maven other) {
            return maven().compareVersions(one.version(), other.version()) >= 0 ? first : second;
        }
        if (first instanceof Coordinate.Git one && second instanceof Coordinate.Git other) {
            if (git.descendsFrom(library, one, other)) {
                return first;
            }
            if (git.descendsFrom(library, other, one)) {
                return second;
            }
        }
        throw new CommandFailure(library + " is needed both as " + first + " and as " + second
                + ", and neither is newer; choose one in the :deps of your deps.edn");
    }

    private Project projectAt(Library library, Coordinate coordinate) throws IOException {
        Path root = coordinate instanceof Coordinate.Git commit
                ? git.checkOut(library, commit)
                : ((Coordinate.Local) coordinate).root();
        Project known = projects.get(root);
        if (known == null) {
            known = readProject(library, root);
            projects.put(root, known);
        }
        return known;
    }

    private Project readProject(Library library, Path root) throws IOException {
        if (manifests.consult(root)) {
            return new Project(List.of(root), dependenciesOfJar(library, root));
        }
        Path depsEdn = root.resolve(ProjectClassPath.DEPS_FILE);
        if (manifests.consult(depsEdn)) {
            DepsFile file = new DepsFile(manifests.readEdn(depsEdn), root, List.of());
            return new Project(file.paths(), file.dependencies());
        }
        Path pom = root.resolve("pom.xml");
        if (manifests.consult(pom)) {
            return new Project(POM_FOLDERS.stream().map(root::resolve).toList(), maven().dependenciesOf(pom));
        }
        throw new CommandFailure(
                library + ": " + root + (Files.exists(root) ? " has no deps.edn or pom.xml" : " does not exist"));
    }

    /** A jar with several POMs has its dependencies packed within it. */
    private List<Dependency> dependenciesOfJar(Library library, Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<ZipEntry> poms = new ArrayList<>(zip.stream().toList());
            poms.removeIf(entry -> !entry.getName().matches("META-INF/maven/.+/pom\\.xml"));
            if (poms.size() != 1) {
                return List.of();
            }
            Path pom = Files.createTempFile("cress", ".pom");
            try (InputStream text = zip.getInputStream(poms.get(0))) {
                Files.copy(text, pom, StandardCopyOption.REPLACE_EXISTING);
                return maven().dependenciesOf(pom);
            } finally {
                Files.delete(pom);
            }
        } catch (ZipException error) {
            throw new CommandFailure(library + ": " + jar + " is not a jar: " + error.getMessage(), error);
        }
    }

    private MavenRepositories maven() {
        if (maven == null) {
            MavenRepositories opened =
                    Tools.load("resolver", "cress.cli.deps.maven.ResolverRepositories", MavenRepositories.class);
            opened.open(project.repositories(), project.localRepository());
            maven = opened;
        }
        return maven;
    }
}
