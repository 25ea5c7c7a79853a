package cress.cli.deps;

import cress.cli.CommandFailure;
import cress.compiler.aot.FileTrees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Fetches git dependencies with the user's own git, whose credentials and configuration therefore apply. Each URL has
 * a mirror in the cache folder, and each commit a tree beside it. Both appear whole, by renaming. A tree that the
 * Clojure CLI has checked out already is used where it lies.
 */
final class GitCheckouts {
    static final String FOLDER = "git";

    /** Set while a git hook runs, and would point git at the user's own repository. */
    private static final List<String> REPOSITORY_VARIABLES =
            List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY");

    private record Result(boolean succeeded, String output) {}

    private final Path folder;
    private final boolean offline;
    private final Map<Coordinate.Git, Coordinate.Git> exact = new HashMap<>();

    GitCheckouts(Path cacheFolder, boolean offline) {
        this.folder = cacheFolder.resolve(FOLDER).toAbsolutePath();
        this.offline = offline;
    }

    /** Returns the coordinate with its full SHA, having fetched the commit and checked its tag. */
    Coordinate.Git exact(Library library, Coordinate.Git commit) throws IOException {
        Coordinate.Git known = exact.get(commit);
        if (known == null) {
            String sha = Files.isDirectory(treeOfClojureCli(library, commit)) ? commit.sha() : fullSha(library, commit);
            known = new Coordinate.Git(commit.url(), sha, commit.tag(), commit.root(), commit.manifest());
            exact.put(commit, known);
        }
        return known;
    }

    private String fullSha(Library library, Coordinate.Git commit) throws IOException {
        boolean tagged = !commit.tag().isEmpty();
        String revision = tagged ? "refs/tags/" + commit.tag() : commit.sha();
        String mirror = mirror(library, commit);
        Result found = commitOf(mirror, revision);
        if (!found.succeeded()) {
            announce("Fetching", library, commit);
            require(library, commit, git(Map.of(), mirror, "fetch", "--quiet", "origin"));
            found = commitOf(mirror, revision);
        }
        if (!found.succeeded()) {
            String missing = tagged ? "tag " + commit.tag() : "commit " + commit.sha();
            throw new CommandFailure(library + ": " + commit.url() + " has no " + missing);
        }
        // Projects often give the SHA of an annotated tag itself, which is not that of its commit.
        if (tagged
                && !found.output().startsWith(commit.sha())
                && !commitOf(mirror, commit.sha()).equals(found)) {
            throw new CommandFailure(library + ": the tag " + commit.tag() + " of " + commit.url() + " is at "
                    + found.output() + ", not at " + commit.sha());
        }
        return found.output();
    }

    /** Returns the full SHA of the commit that a tag names. */
    String commitOf(Library library, String url, String tag) throws IOException {
        return fullSha(library, new Coordinate.Git(url, "", tag, "", Coordinate.Manifest.DETECTED));
    }

    /** Returns the tags that the repository has now. */
    List<String> tags(Library library, String url) throws IOException {
        Coordinate.Git head = new Coordinate.Git(url, "HEAD", "", "", Coordinate.Manifest.DETECTED);
        String mirror = mirror(library, head);
        announce("Fetching", library, head);
        require(library, head, git(Map.of(), mirror, "fetch", "--quiet", "origin"));
        Result listed = git(Map.of(), mirror, "tag", "--list");
        require(library, head, listed);
        return listed.output().lines().toList();
    }

    private static Result commitOf(String mirror, String revision) throws IOException {
        return git(Map.of(), mirror, "rev-parse", "--quiet", "--verify", revision + "^{commit}");
    }

    boolean descendsFrom(Library library, Coordinate.Git commit, Coordinate.Git ancestor) throws IOException {
        // A commit that came from the Clojure CLI's tree may not be in the mirror yet.
        fullSha(library, commit);
        return git(Map.of(), mirror(library, commit), "merge-base", "--is-ancestor", ancestor.sha(), commit.sha())
                .succeeded();
    }

    /** Returns the project's folder in the tree of an {@link #exact} commit. */
    Path checkOut(Library library, Coordinate.Git commit) throws IOException {
        Path shared = treeOfClojureCli(library, commit);
        Path tree = Files.isDirectory(shared) ? shared : folderOf(commit).resolve(commit.sha());
        if (!Files.isDirectory(tree)) {
            String mirror = mirror(library, commit);
            Path scratch = Files.createTempDirectory(folderOf(commit), "new");
            try {
                Path files = Files.createDirectory(scratch.resolve("files"));
                Map<String, String> variables = Map.of(
                        "GIT_WORK_TREE",
                        files.toString(),
                        "GIT_INDEX_FILE",
                        scratch.resolve("index").toString());
                require(library, commit, git(variables, mirror, "read-tree", "--reset", "-u", commit.sha()));
                publish(files, tree);
            } finally {
                FileTrees.delete(scratch);
            }
        }
        return tree.resolve(commit.root()).normalize();
    }

    /** Clones the repository unless that is done, and returns the option that points git at the clone. */
    private String mirror(Library library, Coordinate.Git commit) throws IOException {
        Path mirror = folderOf(commit).resolve("mirror");
        if (!Files.isDirectory(mirror)) {
            announce("Cloning", library, commit);
            Path scratch = Files.createTempDirectory(Files.createDirectories(folderOf(commit)), "new");
            try {
                Result cloned = git(Map.of(), "clone", "--quiet", "--mirror", "--", commit.url(), scratch.toString());
                require(library, commit, cloned);
                publish(scratch, mirror);
            } finally {
                FileTrees.delete(scratch);
            }
        }
        return "--git-dir=" + mirror;
    }

    private void announce(String action, Library library, Coordinate.Git commit) {
        if (offline) {
            throw new CommandFailure("cannot get " + library + " from " + commit + " while offline");
        }
        System.err.println(action + " " + commit.url());
    }

    private static Path treeOfClojureCli(Library library, Coordinate.Git commit) {
        String chosen = System.getenv().getOrDefault("GITLIBS", "");
        Path store = chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".gitlibs") : Path.of(chosen);
        return store.toAbsolutePath().resolve(Path.of("libs", library.group(), library.artifact(), commit.sha()));
    }

    private Path folderOf(Coordinate.Git commit) {
        return folder.resolve(UUID.nameUUIDFromBytes(commit.url().getBytes(StandardCharsets.UTF_8))
                .toString());
    }

    private static void publish(Path finished, Path target) throws IOException {
        try {
            Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException error) {
            // Another process may have published the same thing first.
            if (!Files.isDirectory(target)) {
                throw error;
            }
        }
    }

    private static void require(Library library, Coordinate.Git commit, Result result) {
        if (!result.succeeded()) {
            throw new CommandFailure("cannot get " + library + " from " + commit.url() + ":\n" + result.output());
        }
    }

    private static Result git(Map<String, String> variables, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(System.getenv().getOrDefault("GITLIBS_COMMAND", "git")));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(REPOSITORY_VARIABLES);
        builder.environment().putAll(variables);
        Process process;
        try {
            process = builder.start();
        } catch (IOException error) {
            throw new CommandFailure("a git dependency needs the git command: " + error.getMessage(), error);
        }
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.onExit().join().exitValue() == 0, output.strip());
    }
}
