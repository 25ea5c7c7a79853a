package cress.cli.deps;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What resolution needs of Maven. A failure is a {@link cress.cli.CommandFailure} that names artifact and repository. */
public interface MavenRepositories extends AutoCloseable {
    /** Reads Maven's settings and adds the project's repositories to the default ones. Called once, first. */
    void open(List<Repository> projectRepositories, @Nullable Path localRepository);

    /** Turns a range, {@code RELEASE} or {@code LATEST} into the newest version that it admits. */
    String exactVersion(Library library, String version);

    int compareVersions(String first, String second);

    /** Returns what a library needs at run time. */
    List<Dependency> dependenciesOf(Library library, String version);

    List<Dependency> dependenciesOf(Path pom);

    /** Returns the library's jar in the local repository, or null for a library that is only a POM. */
    @Nullable
    Path jarOf(Library library, String version);

    @Override
    void close();
}
