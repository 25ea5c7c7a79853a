package cress.cli;

import cress.cli.deps.ManifestLinks;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads the value of {@code -cp} as the {@code java} command does. */
final class ClassPathOption {
    private ClassPathOption() {}

    static List<Path> parse(String paths) {
        List<Path> entries = new ArrayList<>();
        for (String entry : paths.split(File.pathSeparator)) {
            if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
                entries.addAll(jarsIn(path(entry.substring(0, entry.length() - 1))));
            } else if (!entry.isEmpty()) {
                entries.add(path(entry));
            }
        }
        return ManifestLinks.follow(entries);
    }

    /** Lists the jars of a folder by name, so that the class path does not depend on the file system's order. */
    static List<Path> jarsIn(Path folder) {
        List<Path> jars = new ArrayList<>();
        String[] names = folder.toAbsolutePath().toFile().list();
        if (names != null) {
            Arrays.sort(names);
            for (String name : names) {
                if (name.toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    jars.add(folder.resolve(name));
                }
            }
        }
        return jars;
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException error) {
            throw new UsageError("`" + text + "` in -cp is not a path: " + error.getReason());
        }
    }
}
