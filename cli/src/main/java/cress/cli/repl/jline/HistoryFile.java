package cress.cli.repl.jline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where input is kept from one REPL to the next. */
final class HistoryFile {
    private HistoryFile() {}

    /** Returns a file that can be written, or null if history is to stay in memory. */
    static @Nullable Path prepare() {
        String name = chosenName(System.getenv());
        try {
            return name.isEmpty() ? null : create(Path.of(name).toAbsolutePath());
        } catch (IOException | InvalidPathException error) {
            System.err.println("cress: cannot write " + name + ", so this REPL's history will not be kept");
            return null;
        }
    }

    private static String chosenName(Map<String, String> environment) {
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        String state = environment.getOrDefault("XDG_STATE_HOME", "");
        return environment.getOrDefault(
                "CRESS_HISTORY", (state.isEmpty() ? home + "/.local/state" : state) + "/cress/history");
    }

    /** People type passwords at a REPL, so only the owner may read the file. */
    private static Path create(Path file) throws IOException {
        if (!Files.exists(file)) {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.createFile(file);
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
            }
        }
        if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
            throw new IOException("not a writable file");
        }
        return file;
    }
}
