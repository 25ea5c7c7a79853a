package cress.cli.deps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the files that describe projects, and notes each one for {@link ClassPathCache}. */
final class Manifests {
    private final Map<Path, Long> fingerprints = new LinkedHashMap<>();

    EdnValue readEdn(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        fingerprints.put(file, ClassPathCache.fingerprint(bytes, 0));
        return EdnValue.parse(bytes, file.toString());
    }

    /** Tells whether a file exists. The class path then depends on its content, or on its staying absent. */
    boolean consult(Path file) throws IOException {
        fingerprints.put(file, ClassPathCache.fingerprint(file.toFile()));
        return Files.isRegularFile(file);
    }

    Map<Path, Long> fingerprints() {
        return fingerprints;
    }
}
