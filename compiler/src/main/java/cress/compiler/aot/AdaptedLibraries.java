package cress.compiler.aot;

import cress.compiler.classloading.LibraryClasses;
import cress.compiler.members.ClassTranslation;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes out the {@linkplain LibraryClasses adapted} classes of Clojure libraries, for a JVM that is given the class path
 * itself and so cannot adapt them as they load. The folder must then come before the libraries.
 */
public final class AdaptedLibraries {
    private static final String INIT_CLASS = "__init.class";

    private final Set<String> earlier = new HashSet<>();
    private final Map<String, byte[]> adapted = new TreeMap<>();

    private AdaptedLibraries() {}

    /** Does so for the class path of this JVM. */
    public static void writeTo(Path folder) throws IOException {
        AdaptedLibraries libraries = new AdaptedLibraries();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            libraries.add(new File(entry));
        }
        for (Map.Entry<String, byte[]> named : libraries.adapted.entrySet()) {
            Path file = folder.resolve(named.getKey());
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.write(file, named.getValue());
        }
    }

    private void add(File library) throws IOException {
        Map<String, JarContents.Opener> files = new TreeMap<>();
        if (library.isDirectory()) {
            try (Stream<Path> paths = Files.walk(library.toPath())) {
                for (Path path : paths.filter(Files::isRegularFile).toList()) {
                    String name = library.toPath().relativize(path).toString();
                    files.put(name.replace(File.separatorChar, '/'), () -> Files.newInputStream(path));
                }
            }
            add(library, files);
        } else if (library.getName().endsWith(".jar") && library.isFile()) {
            try (ZipFile jar = new ZipFile(library)) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    files.put(entry.getName(), () -> jar.getInputStream(entry));
                }
                add(library, files);
            }
        }
    }

    /** Reading every class of every Java library would slow each build, so only those with Clojure code are read. */
    private void add(File library, Map<String, JarContents.Opener> files) throws IOException {
        Set<String> names = files.keySet();
        boolean lacksSources = names.stream().anyMatch(name -> isCompiledWithoutSource(name, names));
        boolean hasSources = library.isFile() && names.stream().anyMatch(name -> name.matches(".*\\.cljc?"));
        boolean isWanted = (lacksSources || hasSources) && !names.contains(ClassTranslation.CLOJURE_MARK);
        for (Map.Entry<String, JarContents.Opener> file : files.entrySet()) {
            String name = ClassTranslation.translatePath(file.getKey());
            if (isClassOfPackage(name) && earlier.add(name) && isWanted) {
                try (InputStream in = file.getValue().open()) {
                    addClass(name, in.readAllBytes(), library, lacksSources);
                }
            }
        }
    }

    private void addClass(String name, byte[] bytes, File library, boolean needsClojuresClasses) {
        if (needsClojuresClasses || !LibraryClasses.isCompiledByClojure(bytes)) {
            byte[] changed = LibraryClasses.adapt(bytes, library);
            if (changed != bytes) {
                adapted.put(name, changed);
            }
        }
    }

    /** No name of a class has a dot before its extension, so none leads out of the folder. */
    private static boolean isClassOfPackage(String name) {
        return name.endsWith(".class")
                && name.indexOf('.') == name.lastIndexOf('.')
                && !name.startsWith("/")
                && !name.startsWith("META-INF/");
    }

    private static boolean isCompiledWithoutSource(String name, Set<String> names) {
        String path = name.substring(0, Math.max(0, name.length() - INIT_CLASS.length()));
        return name.endsWith(INIT_CLASS) && !names.contains(path + ".clj") && !names.contains(path + ".cljc");
    }
}
