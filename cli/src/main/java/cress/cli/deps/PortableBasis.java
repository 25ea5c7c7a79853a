package cress.cli.deps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Frees a basis from the home folder of the user who resolved it, for an image that runs as another. */
final class PortableBasis {
    static final String FOLDER = "libraries";

    private PortableBasis() {}

    /** Returns the basis with copies, in the cache folder, of the jars that lie outside it and the project. */
    static Basis of(Basis basis, Path cacheFolder) throws IOException {
        Path cache = cacheFolder.toAbsolutePath();
        List<Path> classPath = new ArrayList<>();
        String data = basis.data();
        for (Path entry : basis.classPath()) {
            Path jar = entry.toAbsolutePath().normalize();
            if (Files.isRegularFile(jar) && !jar.startsWith(cache) && !isProjects(jar)) {
                Path folder = cache.resolve(FOLDER).resolve(Long.toHexString(Input.fingerprintOf(jar.toString())));
                Path copy = Files.createDirectories(folder).resolve(jar.getFileName());
                if (!Files.exists(copy) || Files.mismatch(jar, copy) >= 0) {
                    Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
                }
                data = data.replace(EdnValue.print(entry.toString()), EdnValue.print(copy.toString()));
                classPath.add(copy);
            } else {
                classPath.add(entry);
            }
        }
        return new Basis(
                classPath,
                basis.jvmOptions(),
                basis.mainOptions(),
                basis.argumentMap(),
                data,
                basis.defaults(),
                basis.warnings(),
                basis.manifests());
    }

    /** Leaves out the user's own settings, which are in the hidden folders of the home folder. */
    static Map<Input, Long> inputs(Map<Input, Long> all) {
        Map<Input, Long> kept = new LinkedHashMap<>(all);
        kept.keySet()
                .removeIf(input -> input.kind() == Input.Kind.FILE
                        && isSetting(Path.of(input.subject().get(0))));
        return kept;
    }

    private static boolean isProjects(Path file) {
        return file.startsWith(Path.of("").toAbsolutePath()) && !isSetting(file);
    }

    private static boolean isSetting(Path file) {
        return file.toString()
                        .startsWith(
                                Path.of(System.getProperty("user.home"), ".").toString())
                || file.startsWith(BasisRequest.userFolder().toPath());
    }
}
