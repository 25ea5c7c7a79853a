package cress.maven;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/**
 * The files that Cress puts into a classes folder, which it shares with javac and the resources. A copy of each is
 * kept apart, and a file counts as Cress's for as long as it equals its copy.
 */
final class OutputFiles {
    private final Path classes;
    private final Path staging;
    private final Path published;

    OutputFiles(Path classes, Path workFolder) {
        this.classes = classes;
        this.staging = workFolder.resolve("staging");
        this.published = workFolder.resolve("published");
    }

    /** Returns the folder to compile into. */
    Path staging() {
        return staging;
    }

    /** Removes what earlier builds published, so that neither the compiler nor the jar meets a removed namespace. */
    void withdraw(List<Path> resourceFolders) throws IOException {
        for (Path name : filesIn(published)) {
            // A file that was moved to the resources has the same content, but is no longer ours to remove.
            boolean isResource = resourceFolders.stream().anyMatch(folder -> Files.exists(folder.resolve(name)));
            if (!isResource && isSame(classes.resolve(name), published.resolve(name))) {
                Files.delete(classes.resolve(name));
                deleteEmptyFoldersAbove(name);
            }
        }
        deleteTree(staging);
    }

    private void deleteEmptyFoldersAbove(Path name) throws IOException {
        for (Path parent = name.getParent(); parent != null; parent = parent.getParent()) {
            try (Stream<Path> entries = Files.list(classes.resolve(parent))) {
                if (entries.findAny().isPresent()) {
                    return;
                }
            }
            Files.delete(classes.resolve(parent));
        }
    }

    /** Publishes what was compiled, and the sources, which error messages quote and {@code require} may yet need. */
    void publish(Path sources) throws IOException, MojoFailureException {
        Map<Path, Path> origins = new TreeMap<>();
        for (Path folder : List.of(sources, staging)) {
            for (Path name : filesIn(folder)) {
                if (isFree(name, folder.resolve(name))) {
                    origins.put(name, folder.resolve(name));
                }
            }
        }
        for (Path name : filesIn(published)) {
            if (!origins.containsKey(name)) {
                Files.delete(published.resolve(name));
            }
        }
        for (Map.Entry<Path, Path> origin : origins.entrySet()) {
            Path copy = published.resolve(origin.getKey());
            // An unchanged file keeps its time, or later plugins would redo their work in every build.
            if (!isSame(copy, origin.getValue())) {
                Files.write(withFolders(copy), Files.readAllBytes(origin.getValue()));
            }
            Files.copy(
                    copy,
                    withFolders(classes.resolve(origin.getKey())),
                    StandardCopyOption.REPLACE_EXISTING,
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        deleteTree(staging);
    }

    /** A resource of the same name, such as a source that is also listed as one, is left to its own plugin. */
    private boolean isFree(Path name, Path origin) throws IOException, MojoFailureException {
        Path target = classes.resolve(name);
        if (Files.exists(target) && name.toString().endsWith(".class") && !isSame(target, origin)) {
            throw new MojoFailureException("Both Cress and another part of the build make " + target
                    + ". Rename the namespace, type or Java class; if only one of them still exists, run `mvn clean`.");
        }
        return !Files.exists(target);
    }

    private static boolean isSame(Path file, Path other) throws IOException {
        return Files.isRegularFile(file) && Files.mismatch(file, other) < 0;
    }

    private static Path withFolders(Path file) throws IOException {
        Path folder = file.getParent();
        if (folder != null) {
            Files.createDirectories(folder);
        }
        return file;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile).map(folder::relativize).toList();
        }
    }

    static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
