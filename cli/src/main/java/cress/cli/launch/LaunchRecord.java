package cress.cli.launch;

import cress.compiler.cache.PrivateFiles;
import cress.compiler.image.Hashes;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells the shell launcher how to start the JVM for one kind of command in one folder. It is a text that the shell can
 * read without starting a process, and libexec/project.sh gives its form.
 */
final class LaunchRecord {
    /** The folder of the records for this working directory. */
    private static final String FOLDER = "cress.launch.folder";

    /** The arguments that can affect the class path, and which Java and Cress this is. */
    private static final String KEY = "cress.launch.key";

    /** The archive that the record names, if the launcher found one to use. */
    private static final String FOUND = "cress.launch.found";

    private static final long MILLIS_OF_A_DAY = 86_400_000;

    final ProjectArchive archive;

    private final File file;
    private final String key;
    private final List<String> options;
    private final Collection<Path> manifests;

    private LaunchRecord(
            File file, String key, List<String> options, Collection<Path> manifests, ProjectArchive archive) {
        this.file = file;
        this.key = key;
        this.options = options;
        this.manifests = manifests;
        this.archive = archive;
    }

    /** Returns null unless the shell launcher looked for one. */
    static @Nullable LaunchRecord ofThisLaunch(List<Path> classPath, List<String> options, Collection<Path> manifests) {
        String folder = System.getProperty(FOLDER);
        String key = System.getProperty(KEY);
        if (folder == null || key == null) {
            return null;
        }
        // A new Java or Cress replaces the record, since the name leaves out the last word of the key.
        String name = Long.toHexString(Hashes.of(key.substring(0, key.lastIndexOf(' '))));
        String installation = key.substring(key.lastIndexOf(' '));
        ProjectArchive archive = ProjectArchive.of(installation.concat(folder), classPath);
        return new LaunchRecord(new File(folder, name.concat(".launch")), key, options, manifests, archive);
    }

    boolean isInUse() {
        return archive.id.equals(System.getProperty(FOUND))
                && Launch.hashOf(options).equals(System.getProperty(Launch.OPTIONS, ""));
    }

    /** With {@code wantsClassList}, the next JVM lists the classes that it loads. */
    void write(boolean wantsClassList) {
        List<String> lines = new ArrayList<>(List.of(key, archive.id, wantsClassList ? "list" : ""));
        for (Path manifest : manifests) {
            lines.add("manifest ".concat(manifest.toAbsolutePath().toString()));
        }
        for (String option : Launch.withMark(options)) {
            lines.add("option ".concat(option));
            lines.add(option);
        }
        writeLines(file, lines);
        removeAbandonedLists();
    }

    /** A JVM that is killed leaves its list of classes behind. */
    private void removeAbandonedLists() {
        File[] neighbours = Objects.requireNonNull(file.getParentFile()).listFiles();
        for (File other : neighbours == null ? new File[0] : neighbours) {
            if (other.getName().endsWith(".classes") && other.lastModified() < file.lastModified() - MILLIS_OF_A_DAY) {
                other.delete();
            }
        }
    }

    /** Writes nothing that the shell would misread. */
    static void writeLines(File file, List<String> lines) {
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            if (line.indexOf('\n') >= 0) {
                return;
            }
            text.append(line).append('\n');
        }
        try {
            PrivateFiles.replace(file.toPath(), text.append("end\n").toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException | InvalidPathException unwritable) {
            // The next run starts as this one did, which is only slower.
        }
    }
}
