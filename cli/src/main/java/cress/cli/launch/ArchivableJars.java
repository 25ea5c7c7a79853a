package cress.cli.launch;

import cress.compiler.members.ClassTranslation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the jars whose classes may be archived: those that the JVM would load from an archive just as from the jar. */
final class ArchivableJars {
    private final List<Path> classPath;
    private final List<Path> chosen = new ArrayList<>();
    private final Set<String> packages = new TreeSet<>();

    /** The classes of the jars that are left out, which have to win over those of any later jar. */
    private final Set<String> leftOut = new HashSet<>();

    /** The packages of signed and sealed jars. The JDK keeps other jars out of them, but not an archive. */
    private final Set<String> guarded = new HashSet<>();

    ArchivableJars(List<Path> classPath) throws IOException {
        this.classPath = classPath;
        List<Path> jars = classPath.stream().filter(Files::isRegularFile).toList();
        for (Path path : jars) {
            try (JarFile jar = new JarFile(path.toFile(), false)) {
                if (isSigned(jar) || isSealed(jar.getManifest())) {
                    classesIn(jar).forEach(entry -> guarded.add(packageOf(nameOf(entry))));
                }
            }
        }
        for (Path path : jars) {
            try (JarFile jar = new JarFile(path.toFile(), false)) {
                consider(path.toAbsolutePath(), jar);
            }
        }
    }

    List<Path> chosen() {
        return chosen;
    }

    /** Returns the paths, two levels deep at most, under which the chosen jars have their classes. */
    Set<String> packages() {
        return packages;
    }

    private void consider(Path path, JarFile jar) throws IOException {
        List<JarEntry> classes = classesIn(jar);
        List<String> names = classes.stream().map(ArchivableJars::nameOf).toList();
        Set<String> own = names.stream().map(ArchivableJars::topOf).collect(Collectors.toSet());
        if (!classes.isEmpty()
                && namesNoOtherJars(jar)
                && names.stream().map(ArchivableJars::packageOf).noneMatch(guarded::contains)
                && !isShadowed(names, own)
                && allStayAsTheyAre(jar, classes)) {
            chosen.add(path);
            packages.addAll(own);
        } else {
            leftOut.addAll(names);
        }
    }

    private static List<JarEntry> classesIn(JarFile jar) {
        return jar.stream()
                .filter(entry ->
                        entry.getName().endsWith(".class") && !entry.getName().endsWith("module-info.class"))
                .toList();
    }

    private static String nameOf(JarEntry classFile) {
        return classFile.getName().replaceFirst("^META-INF/versions/\\d+/", "");
    }

    private static String packageOf(String classFile) {
        return classFile.substring(0, classFile.lastIndexOf('/') + 1);
    }

    private static boolean isSigned(JarFile jar) {
        return jar.stream().anyMatch(entry -> entry.getName().matches("(?i)META-INF/[^/]+\\.SF"));
    }

    private static boolean isSealed(@Nullable Manifest manifest) {
        return manifest != null
                && Stream.concat(Stream.of(manifest.getMainAttributes()), manifest.getEntries().values().stream())
                        .anyMatch(section -> "true".equalsIgnoreCase(section.getValue(Attributes.Name.SEALED)));
    }

    static String topOf(String classFile) {
        String[] parts = classFile.split("/");
        return parts.length <= 2 ? parts[0] : parts[0] + "/" + parts[1];
    }

    private static boolean namesNoOtherJars(JarFile jar) throws IOException {
        Manifest manifest = jar.getManifest();
        return manifest == null || manifest.getMainAttributes().getValue("Class-Path") == null;
    }

    private boolean isShadowed(List<String> names, Set<String> tops) {
        return names.stream().anyMatch(leftOut::contains)
                || tops.stream()
                        .anyMatch(top -> top.contains(" ") || ProjectArchive.foldersHaveClassesIn(classPath, top));
    }

    private static boolean allStayAsTheyAre(JarFile jar, List<JarEntry> classes) throws IOException {
        for (JarEntry entry : classes) {
            try (InputStream in = jar.getInputStream(entry)) {
                byte[] bytes = in.readAllBytes();
                if (ClassTranslation.translate(bytes) != bytes || Subroutines.mayBeIn(bytes)) {
                    return false;
                }
            }
        }
        return true;
    }
}
