package cress.cli;

import cress.compiler.aot.FileTrees;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** {@code cress bootstrap}: puts the launchers on the user's PATH, or takes them off it. */
final class BootstrapCommand implements Command {
    private static final List<String> LAUNCHERS = List.of("cress", "cress-run");

    @Override
    public int run(Arguments arguments) throws IOException {
        Path binFolder = defaultBinFolder();
        boolean uninstall = false;
        while (!arguments.isEmpty()) {
            String chosen = arguments.takeValue("--bin-dir");
            if (chosen != null) {
                binFolder = Path.of(chosen);
            } else if (arguments.takeFlag("--uninstall")) {
                uninstall = true;
            } else {
                throw arguments.unexpected();
            }
        }
        if (File.separatorChar == '\\') {
            throw new CommandFailure("on Windows, add " + Installation.launcherFolder() + " to your PATH instead");
        }
        binFolder = binFolder.toAbsolutePath().normalize();
        return uninstall ? uninstall(binFolder) : install(binFolder);
    }

    private static Path defaultBinFolder() {
        String configured = System.getenv().getOrDefault("XDG_BIN_HOME", "");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return configured.isEmpty() ? Path.of(home, ".local", "bin") : Path.of(configured);
    }

    private static int install(Path binFolder) throws IOException {
        Path launchers = Installation.launcherFolder();
        for (String name : LAUNCHERS) {
            Path link = binFolder.resolve(name);
            if (Files.exists(link, LinkOption.NOFOLLOW_LINKS) && !isLauncherLink(link)) {
                throw new CommandFailure(link + " exists and is not a link to Cress; move it away, or use --bin-dir");
            }
        }
        Files.createDirectories(binFolder);
        for (String name : LAUNCHERS) {
            Path link = binFolder.resolve(name);
            Files.deleteIfExists(link);
            Files.createSymbolicLink(link, launchers.resolve(name));
            System.out.println("Linked " + link + " to " + launchers.resolve(name));
        }
        // The launcher prepares the archive whenever it finds none that fits.
        Process trial = new ProcessBuilder(binFolder.resolve("cress").toString(), "version")
                .inheritIO()
                .start();
        if (!ClassPathOption.parse(System.getenv().getOrDefault("PATH", "")).contains(binFolder)) {
            System.out.println(binFolder + " is not on your PATH; add it in your shell's profile.");
        }
        return trial.onExit().join().exitValue() == 0 ? SUCCESS : FAILURE;
    }

    private static int uninstall(Path binFolder) throws IOException {
        for (String name : LAUNCHERS) {
            Path link = binFolder.resolve(name);
            if (isLauncherLink(link)) {
                Files.delete(link);
                System.out.println("Removed " + link);
            } else if (Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
                System.out.println("Left " + link + ", which is not a link to Cress");
            }
        }
        String besideTheJar = Installation.libraryFolder().resolve("class-data").toString();
        Path archives = Path.of(System.getProperty("cress.class.data", besideTheJar));
        if (Files.exists(archives)) {
            FileTrees.delete(archives);
            System.out.println("Removed " + archives);
        }
        return SUCCESS;
    }

    /** Accepts a link to any installation of Cress, also to one that has since been moved or deleted. */
    private static boolean isLauncherLink(Path link) throws IOException {
        if (!Files.isSymbolicLink(link)) {
            return false;
        }
        Path target = link.resolveSibling(Files.readSymbolicLink(link));
        return target.endsWith("bin/" + link.getFileName())
                && (!Files.exists(target) || Files.exists(target.resolveSibling("cress-run")));
    }
}
