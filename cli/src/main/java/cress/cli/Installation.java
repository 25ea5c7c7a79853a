package cress.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the running Cress lies: a checkout ({@code cli/target/cress.jar}) or a release ({@code lib/cress.jar}). */
final class Installation {
    private Installation() {}

    /** Returns a text resource of this package. */
    static String text(String resource) {
        try (InputStream text = Installation.class.getResourceAsStream(resource)) {
            if (text == null) {
                throw new CommandFailure(resource + " is missing from cress.jar");
            }
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Returns the folder that holds cress.jar. */
    static Path libraryFolder() {
        try {
            Path jar = Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return jar.resolve("..").normalize();
        } catch (URISyntaxException error) {
            throw new CommandFailure("cannot tell where Cress is installed: " + error.getMessage(), error);
        }
    }

    /** Returns the folder that holds the launchers. */
    static Path launcherFolder() {
        for (String relative : new String[] {"../bin", "../../bin"}) {
            Path folder = libraryFolder().resolve(relative).normalize();
            if (Files.isRegularFile(folder.resolve("cress-run"))) {
                return folder;
            }
        }
        throw new CommandFailure("the launchers are missing: the cress.jar in " + libraryFolder()
                + " is not part of a checkout or of an unpacked release");
    }
}
