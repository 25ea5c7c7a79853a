package cress.cli;

import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The release archive, unpacked once for all the tests that start its launcher, so that they share its class data. */
final class Release {
    static final String LAUNCHER = unpack().resolve("bin/cress").toString();

    private Release() {}

    /** Returns the JDKs that the launcher is tested on. */
    static List<String> jdks() {
        return TestEnvironment.jdks();
    }

    /** Returns a workspace whose launcher has its class data for that JDK. */
    static Workspace on(String jdk, Path folder) throws IOException {
        Workspace workspace = new Workspace(folder).env("JAVA_HOME", jdk).env("JAVA_CMD", "");
        try (FileChannel lock = lock()) {
            lock.lock();
            workspace.run(LAUNCHER, "version").assertSuccess();
        }
        return workspace;
    }

    private static FileChannel lock() throws IOException {
        Path file = TestEnvironment.release().resolveSibling("test-release.lock");
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static Path unpack() {
        Path archive = TestEnvironment.release();
        Path home = archive.resolveSibling("test-release");
        // Tests run in several JVMs at once.
        try (FileChannel lock = lock()) {
            lock.lock();
            Path mark = home.resolve(Files.getLastModifiedTime(archive).toMillis() + ".unpacked");
            if (!Files.exists(mark)) {
                Workspace folder = new Workspace(Files.createDirectories(home));
                folder.delete("");
                Files.createDirectories(home);
                folder.run("tar", "-xzf", archive.toString(), "--strip-components=1")
                        .assertSuccess();
                Files.createFile(mark);
            }
            return home;
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
