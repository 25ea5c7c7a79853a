package cress.cli;

import cress.cli.launch.HelperJvm;
import cress.compiler.classloading.SystemClassPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where the running Cress lies: a checkout ({@code cli/target/cress.jar}) or a release ({@code lib/cress.jar}). */
public final class Installation {
    private Installation() {}

    /** Returns a text resource of this package. */
    public static String text(String resource) {
        try (InputStream text = Installation.class.getResourceAsStream(resource)) {
            if (text == null) {
                throw new CommandFailure(resource + " is missing from cress.jar");
            }
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Returns the command that runs this Cress with the arguments, as a {@link HelperJvm}. */
    public static List<String> command(List<String> arguments) {
        return javaCommand(List.of(), Main.class, arguments);
    }

    /** Returns the command that runs one of Cress's own classes, for a job too short to gain from optimisation. */
    public static List<String> briefCommand(Class<?> main, List<String> arguments) {
        return javaCommand(List.of("-XX:TieredStopAtLevel=1"), main, arguments);
    }

    private static List<String> javaCommand(List<String> options, Class<?> main, List<String> arguments) {
        List<String> command = HelperJvm.command();
        command.addAll(options);
        command.add(SystemClassPath.OPENING);
        command.add("-Duser.home=" + System.getProperty("user.home"));
        command.addAll(List.of("-cp", jar().toString(), main.getName()));
        command.addAll(arguments);
        return command;
    }

    /** Returns the folder that holds cress.jar. */
    static Path libraryFolder() {
        return jar().resolve("..").normalize();
    }

    public static Path jar() {
        try {
            return Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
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
