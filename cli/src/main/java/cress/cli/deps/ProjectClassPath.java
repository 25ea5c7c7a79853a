package cress.cli.deps;

import cress.cli.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The class path of the project whose deps.edn is in the working directory. */
public final class ProjectClassPath {
    public static final String DEPS_FILE = "deps.edn";

    /** The folders that dependency handling keeps within the cache folder. */
    public static final List<String> CACHE_FOLDERS = List.of(ClassPathCache.FOLDER, GitCheckouts.FOLDER);

    private ProjectClassPath() {}

    public static boolean definesAlias(String name) throws IOException {
        Path file = Path.of(DEPS_FILE);
        return Files.isRegularFile(file)
                && EdnValue.parse(Files.readAllBytes(file), DEPS_FILE)
                        .get("aliases")
                        .get(name)
                        .isPresent();
    }

    public static List<Path> of(List<String> aliases, Path cacheFolder, boolean useCache, boolean verbose)
            throws IOException {
        ClassPathCache cache = new ClassPathCache(cacheFolder, aliases);
        List<Path> cached = useCache ? cache.read() : null;
        if (verbose) {
            System.err.println("cress: the class path " + (cached != null ? "is cached" : "is resolved from deps.edn"));
        }
        if (cached != null) {
            return cached;
        }
        if (!Files.isRegularFile(Path.of(DEPS_FILE))) {
            throw new CommandFailure(DEPS_FILE + " is not a file");
        }
        Manifests manifests = new Manifests();
        List<Path> entries = Resolution.classPath(manifests, aliases, cacheFolder);
        if (useCache) {
            cache.write(manifests.fingerprints(), entries);
        }
        return entries;
    }
}
