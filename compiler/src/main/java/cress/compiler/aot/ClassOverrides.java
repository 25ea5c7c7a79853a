package cress.compiler.aot;

import cress.compiler.members.ClassTranslation;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the output of {@code compile} fit to be packed by a tool that knows nothing of Cress. Such a tool copies the libraries
 * as they are, with their classes that name Clojure's, and may prefer its copy of a class to the compiled one. So the right
 * classes go where a multi-release jar has those that override the others.
 */
public final class ClassOverrides {
    private static final String FOLDER = "META-INF/versions/17";

    private static volatile @Nullable ClassOverrides enabled;

    private final List<Path> classPath;
    private final Set<String> libraryClasses = new HashSet<>();
    private boolean hasTranslated;

    private ClassOverrides(List<Path> classPath) {
        this.classPath = classPath;
    }

    /** Until this is called there are none, since {@code cress jar} translates as it packs. */
    static void enableFor(List<Path> classPath) {
        enabled = new ClassOverrides(classPath);
    }

    /** Called when {@code compile} has written into the folder. */
    public static void addTo(@Nullable Object compilePath) throws IOException {
        ClassOverrides overrides = enabled;
        if (overrides != null) {
            overrides.write(Path.of(String.valueOf(Objects.requireNonNullElse(compilePath, "classes"))));
        }
    }

    private synchronized void write(Path output) throws IOException {
        for (Path entry : hasTranslated ? List.<Path>of() : classPath) {
            if (Files.isRegularFile(entry)) {
                try (FileSystem jar = FileSystems.newFileSystem(entry)) {
                    translate(jar.getPath("/"), output);
                }
            } else if (Files.isDirectory(entry) && !Files.isSameFile(entry, output)) {
                translate(entry, output);
            }
        }
        hasTranslated = true;
        for (String name : classesIn(output)) {
            if (libraryClasses.contains(name)) {
                override(output, name, Files.readAllBytes(output.resolve(name)));
            }
        }
    }

    /** As on a class path, the first class of a name wins. */
    private void translate(Path root, Path output) throws IOException {
        if (Files.exists(root.resolve(ClassTranslation.CLOJURE_MARK))) {
            return;
        }
        for (String name : classesIn(root)) {
            if (libraryClasses.add(name) && !isReplacedBySource(root, name)) {
                byte[] original = Files.readAllBytes(root.resolve(name));
                byte[] translated = ClassTranslation.translate(original);
                if (translated != original) {
                    override(output, ClassTranslation.translatePath(name), translated);
                }
            }
        }
    }

    private static List<String> classesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(name -> name.endsWith(".class") && !name.startsWith("META-INF/"))
                    .toList();
        }
    }

    private static void override(Path output, String name, byte[] classFile) throws IOException {
        Path file = output.resolve(FOLDER).resolve(name);
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.write(file, classFile);
    }

    /** Clojure's classes for a namespace's functions are never loaded where there is its source. */
    private static boolean isReplacedBySource(Path root, String name) {
        String namespace = name.replaceFirst("(\\$.*|__init)\\.class$", "");
        return Files.exists(root.resolve(namespace + "__init.class"))
                && Stream.of(".clj", ".cljc").anyMatch(extension -> Files.exists(root.resolve(namespace + extension)));
    }
}
