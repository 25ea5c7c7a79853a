package cress.cli.deps;

import java.nio.file.Path;
import java.util.List;

/**
 * All that a command needs to know of a project, once its manifests are read and its dependencies fetched.
 *
 * @param mainOptions the {@code :main-opts} of the chosen aliases
 * @param argumentMap the chosen aliases merged into one map, as EDN
 * @param data what {@code clojure.java.basis} gives, as EDN
 * @param warnings shown by every run, whether or not the basis came from the cache
 * @param manifests the files and folders that this was worked out from
 */
public record Basis(
        List<Path> classPath,
        List<String> jvmOptions,
        List<String> mainOptions,
        String argumentMap,
        String data,
        Defaults defaults,
        List<String> warnings,
        List<Path> manifests) {

    /** What a project.clj chooses for the commands. An empty string or list leaves the choice open. */
    public record Defaults(
            String name,
            String version,
            String main,
            String replNamespace,
            String jarFile,
            List<Path> testFolders,
            String testSelectors,
            String taskAliases) {
        static final Defaults NONE = new Defaults("", "", "", "", "", List.of(), "", "");
    }

    /** Returns the basis of a program that has a class path and no manifest. */
    public static Basis of(List<Path> classPath) {
        return new Basis(classPath, List.of(), List.of(), "{}", "", Defaults.NONE, List.of(), List.of());
    }
}
