package cress.cli.launch;

import cress.cli.Installation;
import cress.cli.Tools;
import cress.cli.Training;
import cress.compiler.cache.CacheEntry;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/**
 * Writes the list from which {@code -Xshare:dump} makes an archive. A class that a loader of the program's defines has to be
 * listed after its supertypes, with their ids and a jar that holds it.
 */
final class ArchiveClassList {
    private final List<String> lines = new ArrayList<>();
    private final Map<Class<?>, Integer> ids = new HashMap<>();
    private final ClassLoader cached;
    private final Path codeJar;

    private ArchiveClassList(ClassLoader cached, Path codeJar) {
        this.cached = cached;
        this.codeJar = codeJar;
    }

    /** Returns the lines for the classes that a run listed, for Cress's own, and for those of the entries. */
    static List<String> of(Path listed, List<Path> jars, List<CacheEntry> entries, Path codeJar) throws IOException {
        Set<String> cachedNames = writeJar(entries, codeJar);
        try (URLClassLoader libraries = new URLClassLoader(Tools.urls(jars), ArchiveClassList.class.getClassLoader());
                URLClassLoader cached = new URLClassLoader(Tools.urls(List.of(codeJar)), libraries)) {
            ArchiveClassList list = new ArchiveClassList(cached, codeJar);
            String text = new String(Files.readAllBytes(listed), StandardCharsets.UTF_8);
            // The JVM may have been in the middle of the last line.
            for (String line : text.substring(0, text.lastIndexOf('\n') + 1).split("\n")) {
                list.addListed(line, libraries);
            }
            for (String name : Training.ownClasses()) {
                list.add(name, libraries);
            }
            for (String name : cachedNames) {
                list.add(name, cached);
            }
            return list.lines;
        }
    }

    private static Set<String> writeJar(List<CacheEntry> entries, Path jar) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        // The JVM verifies these classes in a loader that sees nothing else, and the verifier looks up their
        // superclasses.
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes()
                .putValue("Class-Path", Installation.jar().toUri().toString());
        try (JarOutputStream out =
                new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)), manifest)) {
            out.setLevel(0);
            for (CacheEntry entry : entries) {
                for (Map.Entry<String, byte[]> named : entry.classes().entrySet()) {
                    if (named.getKey().matches("[!-~]+") && names.add(named.getKey())) {
                        out.putNextEntry(new ZipEntry(named.getKey().replace('.', '/') + ".class"));
                        out.write(named.getValue());
                    }
                }
            }
        }
        return names;
    }

    private void addListed(String line, ClassLoader loader) {
        if (line.startsWith("@lambda-")) {
            lines.add(line);
        } else if (!line.startsWith("@") && !line.startsWith("#") && !line.contains(" source: ")) {
            add(line.split(" ")[0].replace('/', '.'), loader);
        }
    }

    private void add(String name, ClassLoader loader) {
        try {
            idOf(Class.forName(name, false, loader));
        } catch (ClassNotFoundException | LinkageError | SecurityException notArchivable) {
            // It, or a supertype, is in a jar or folder that is left out.
        }
    }

    private int idOf(Class<?> type) {
        Integer known = ids.get(type);
        if (known != null) {
            return known;
        }
        StringBuilder origin = new StringBuilder();
        if (type.getClassLoader() == cached) {
            origin.append(" super: ").append(idOf(Objects.requireNonNullElse(type.getSuperclass(), Object.class)));
            origin.append(type.getInterfaces().length == 0 ? "" : " interfaces:");
            for (Class<?> parent : type.getInterfaces()) {
                origin.append(' ').append(idOf(parent));
            }
            origin.append(" source: ").append(codeJar);
        }
        int id = ids.size();
        ids.put(type, id);
        lines.add(type.getName().replace('.', '/') + " id: " + id + origin);
        return id;
    }
}
