package cress.cli.deps;

import cress.cli.CommandFailure;
import cress.cli.Tools;
import cress.lang.Keyword;
import cress.lang.RT;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks libraries up in Maven repositories, in git and on this machine, fetching what is missing. */
final class LibraryCatalog implements Expansion.Catalog, AutoCloseable {
    private static final String NUMBERED = "v?\\d.*";
    private static final String PREVIEW = "(?i).*(?<![a-z])(alpha|a|beta|b|milestone|m|rc|cr|snapshot)(?![a-z]).*";

    private final Project project;
    private final boolean offline;
    private final Map<Library, Dependency> overrides;
    private final GitCheckouts git;
    private final SourceProjects sources;
    private @Nullable MavenRepositories maven;

    /** For a project.clj: what Maven's rules let each of its libraries bring in, and at which version it does. */
    private final Map<Library, List<Dependency>> mediated = new HashMap<>();

    private final Map<Library, String> mediatedVersions = new HashMap<>();

    LibraryCatalog(Project project, Inputs inputs, Path cacheFolder, boolean offline) {
        this.project = project;
        this.offline = offline;
        this.overrides = project.overrides();
        this.git = new GitCheckouts(cacheFolder, offline);
        this.sources = new SourceProjects(project, inputs, this::maven);
    }

    /** Settles by Maven's rules what these Maven dependencies bring in. */
    void mediate(List<Dependency> direct, List<Dependency> managed) {
        if (direct.isEmpty()) {
            return;
        }
        maven().mediate(direct, managed).forEach((chosen, children) -> {
            mediated.put(chosen.library(), children);
            mediatedVersions.put(chosen.library(), chosen.coordinate().version());
        });
    }

    @Override
    public Dependency exact(Dependency request) throws IOException {
        Library library = request.library();
        if (library.equals(StandardLibraries.CLOJURE)) {
            return StandardLibraries.CLOJURE_RELEASE;
        }
        Dependency wanted = overrides.getOrDefault(library, request);
        Coordinate coordinate = wanted.coordinate();
        if (coordinate instanceof Coordinate.Maven release && isOpen(release.version())) {
            coordinate = new Coordinate.Maven(maven().exactVersion(library, release.version()), release.extension());
        } else if (coordinate instanceof Coordinate.Git commit) {
            coordinate = git.exact(library, commit);
        } else if (coordinate instanceof Coordinate.Local place) {
            coordinate = new Coordinate.Local(sources.realRoot(library, place.root()), place.manifest());
        }
        return new Dependency(library, coordinate, wanted.exclusions());
    }

    private static boolean isOpen(String version) {
        return version.equals("RELEASE")
                || version.equals("LATEST")
                || version.startsWith("[")
                || version.startsWith("(");
    }

    @Override
    public List<Dependency> dependenciesOf(Library library, Coordinate coordinate) throws IOException {
        if (library.equals(StandardLibraries.CLOJURE)) {
            return StandardLibraries.COMPANIONS;
        }
        if (StandardLibraries.isCompanion(library, coordinate)) {
            return List.of();
        }
        if (coordinate.version().equals(mediatedVersions.get(library))) {
            return mediated.getOrDefault(library, List.of());
        }
        SourceProject source = sourceOf(library, coordinate);
        return source != null ? source.dependencies() : maven().dependenciesOf(library, coordinate.version());
    }

    @Override
    public boolean isNewer(Library library, Coordinate candidate, Coordinate held) throws IOException {
        if (candidate instanceof Coordinate.Maven && held instanceof Coordinate.Maven) {
            return maven().compareVersions(candidate.version(), held.version()) > 0;
        }
        if (StandardLibraries.isCompanion(library, held) || StandardLibraries.isCompanion(library, candidate)) {
            return held instanceof Coordinate.Maven;
        }
        if (candidate instanceof Coordinate.Git one && held instanceof Coordinate.Git other) {
            if (git.descendsFrom(library, one, other)) {
                return true;
            }
            if (git.descendsFrom(library, other, one)) {
                return false;
            }
        }
        throw new CommandFailure(library + " is needed both as " + held + " and as " + candidate
                + ", and neither is newer; choose one in the :deps of your deps.edn");
    }

    /** Returns the project that an {@link #exact} coordinate names, or null if it names a Maven artifact. */
    @Nullable
    SourceProject sourceOf(Library library, Coordinate coordinate) throws IOException {
        if (coordinate instanceof Coordinate.Git commit) {
            return sources.at(library, new Coordinate.Local(git.checkOut(library, commit), commit.manifest()));
        }
        return coordinate instanceof Coordinate.Local place ? sources.at(library, place) : null;
    }

    List<Path> pathsOf(Library library, Coordinate coordinate) throws IOException {
        if (coordinate instanceof Coordinate.Maven release) {
            boolean isJar = release.extension().equals(Coordinate.Maven.JAR);
            Path jar = isJar ? maven().jarOf(library, release.version()) : null;
            return jar == null ? List.of() : List.of(jar);
        }
        return Objects.requireNonNull(sourceOf(library, coordinate)).paths();
    }

    String commitOf(Library library, String url, String tag) throws IOException {
        return git.commitOf(library, url, tag);
    }

    /**
     * Returns the coordinate with the newest release in place of its version: a git tag if it or the library's name gives a
     * URL, and else a Maven version.
     */
    EdnValue latest(Library library, EdnValue coordinate) throws IOException {
        String url = coordinate.get("git/url").textOr(Coordinates.impliedUrl(library));
        boolean inGit = !url.isEmpty() && !coordinate.get("mvn/version").isPresent();
        List<String> versions = inGit ? git.tags(library, url) : maven().versionsOf(library);
        String newest = versions.stream()
                .filter(version -> version.matches(NUMBERED) && !version.matches(PREVIEW))
                .max(Comparator.comparing(version -> version.replaceFirst("^v", ""), maven()::compareVersions))
                .orElseThrow(() -> new CommandFailure(
                        "found no release of " + library + (inGit ? " among the tags of " + url : "")));
        EdnValue rest = coordinate.without(List.of("git/tag", "tag", "git/sha", "sha"));
        Object updated = RT.assoc(rest.value(), Keyword.intern(inGit ? "git/tag" : "mvn/version"), newest);
        return new EdnValue(updated, coordinate.place());
    }

    private MavenRepositories maven() {
        if (maven == null) {
            MavenRepositories opened =
                    Tools.load("resolver", "cress.cli.deps.maven.ResolverRepositories", MavenRepositories.class);
            opened.open(project.deps().repositories(), project.deps().localRepository(), offline);
            maven = opened;
        }
        return maven;
    }

    @Override
    public void close() {
        if (maven != null) {
            maven.close();
        }
    }
}
