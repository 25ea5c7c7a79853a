package cress.cli.deps;

import java.nio.file.Path;

/** Where one version of a library comes from. */
public sealed interface Coordinate {
    record Maven(String version) implements Coordinate {
        @Override
        public String toString() {
            return version;
        }
    }

    /** A project folder or a jar. */
    record Local(Path root) implements Coordinate {
        @Override
        public String toString() {
            return root.toString();
        }
    }

    /**
     * A commit of a git repository.
     *
     * @param tag a tag that must point at the commit, or the empty string
     * @param root the project's folder within the repository
     */
    record Git(String url, String sha, String tag, String root) implements Coordinate {
        @Override
        public String toString() {
            return url + " at " + sha;
        }
    }
}
