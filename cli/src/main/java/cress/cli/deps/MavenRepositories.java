package cress.cli.deps;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What resolution needs of Maven. A failure is a {@link cress.cli.CommandFailure} that names artifact and repository. */
public interface MavenRepositories extends AutoCloseable {
    /**
     * What a POM file says of its project.
     *
     * @param folders its source and resource folders, which may be relative to it
     */
    record Pom(List<String> folders, List<Dependency> dependencies) {}

    /** Reads Maven's settings. Called once, first. */
    void open(List<Repository> repositories, @Nullable Path localRepository, boolean offline);

    /** Turns a range, {@code RELEASE} or {@code LATEST} into the newest version that it admits. */
    String exactVersion(Library library, String version);

    /** Returns all the versions that the repositories have. */
    List<String> versionsOf(Library library);

    int compareVersions(String first, String second);

    /** Returns what a library needs at run time. */
    List<Dependency> dependenciesOf(Library library, String version);

    Pom read(Path pom);

    /**
     * Chooses versions as Maven does, where the nearest wins.
     *
     * @param managed versions that stand in for those that dependencies ask for
     * @return for each chosen library, the chosen ones that it brings in
     */
    Map<Dependency, List<Dependency>> mediate(List<Dependency> direct, List<Dependency> managed);

    /** Returns the library's jar in the local repository, or null for a library that is only a POM. */
    @Nullable
    Path jarOf(Library library, String version);

    @Override
    void close();
}
