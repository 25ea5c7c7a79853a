package cress.cli.deps;

import cress.cli.Installation;
import cress.compiler.cache.BuildId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Cress as a local library, for a build tool that works out a class path by itself. A project that gives {@code
 * org.clojure/clojure} the {@code :local/root} {@code .cress} has the tool compile with Cress, and pack it, wherever the tool
 * would have used Clojure.
 */
final class RuntimeFolder {
    private static final String NAME = ".cress";
    private static final String JAR = "cress.jar";

    private RuntimeFolder() {}

    /** Fills each such folder that the deps.edn names, unless it already holds this build. */
    static void provideFor(EdnValue project, Inputs inputs) throws IOException {
        List<EdnValue> maps = new ArrayList<>(List.of(project.get("deps")));
        for (EdnValue.Entry alias : project.get("aliases").entries()) {
            if (alias.value().value() instanceof Map<?, ?>) {
                List.of("deps", "replace-deps", "extra-deps", "override-deps")
                        .forEach(key -> maps.add(alias.value().get(key)));
            }
        }
        for (EdnValue map : maps) {
            if (map.value() instanceof Map<?, ?> libraries
                    && libraries.get(StandardLibraries.CLOJURE.symbol()) instanceof Map<?, ?> coordinate) {
                EdnValue root = new EdnValue(coordinate, map.place()).get("local/root");
                if (root.isPresent() && root.pathIn(Path.of("")).endsWith(NAME)) {
                    provide(root.pathIn(Path.of("")), inputs);
                }
            }
        }
    }

    private static void provide(Path folder, Inputs inputs) throws IOException {
        Path manifest = folder.resolve(DepsFile.NAME);
        Path jar = folder.resolve(JAR);
        if (!Files.exists(jar)
                || !Files.exists(manifest)
                || !Files.readString(manifest).equals(manifest())) {
            Files.createDirectories(folder);
            Files.deleteIfExists(manifest);
            Files.writeString(folder.resolve(".gitignore"), "*\n");
            Files.copy(Installation.jar(), jar, StandardCopyOption.REPLACE_EXISTING);
            Files.writeString(manifest, manifest());
        }
        inputs.consult(jar);
        inputs.consult(manifest);
    }

    private static String manifest() {
        String companions = StandardLibraries.COMPANIONS.stream()
                .map(companion ->
                        companion.library() + " " + EdnValue.print(BasisData.describe(companion.coordinate())))
                .collect(Collectors.joining("\n        "));
        return """
                ;; Written by the build %s of Cress, which replaces this folder's files as it sees fit.
                {:paths ["%s"]
                 :deps {%s}}
                """.formatted(BuildId.current(), JAR, companions);
    }
}
