package cress.compiler.completion;

import cress.compiler.loader.Session;
import cress.compiler.reader.SourceText;
import cress.compiler.source.SourceTree;
import cress.lang.RT;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The namespaces and classes that could be loaded. Jars and the JDK are listed once, and folders each time. */
final class ClassPathNames {
    private static final Pattern SOURCE_EXTENSION = Pattern.compile("\\.cljc?$");
    private static final Pattern PUBLIC_NAMESPACE = Pattern.compile("(?m)^\\(ns\\s+(?!\\^:no-doc)");
    private static final Pattern NOT_FOR_SOURCE_CODE = Pattern.compile("-|__|\\$[\\d$a-z_]");
    private static final String CLASS_EXTENSION = ".class";
    private static final Map<Path, List<String>> JARS = new ConcurrentHashMap<>();

    private ClassPathNames() {}

    static List<String> namespacesStartingWith(String prefix) {
        List<String> names = new ArrayList<>();
        for (String file : Stream.concat(filesOfProgram(), bundledFiles()).toList()) {
            if (SourceTree.isSource(file)) {
                String name = SOURCE_EXTENSION
                        .matcher(file)
                        .replaceFirst("")
                        .replace('/', '.')
                        .replace('_', '-');
                if (name.startsWith(prefix) && declaresNamespace(file)) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    /** Some files are only parts of a namespace, or data. */
    private static boolean declaresNamespace(String file) {
        try (InputStream source = RT.baseLoader().getResourceAsStream(file)) {
            return source != null
                    && PUBLIC_NAMESPACE
                            .matcher(SourceText.decodeLeniently(source.readAllBytes()))
                            .find();
        } catch (IOException unreadable) {
            return false;
        }
    }

    static List<String> classes() {
        return Stream.concat(Jdk.CLASSES.stream(), classesAmong(filesOfProgram()))
                .toList();
    }

    private static Stream<String> classesAmong(Stream<String> files) {
        return files.filter(file -> file.endsWith(CLASS_EXTENSION)
                        && !NOT_FOR_SOURCE_CODE.matcher(file).find())
                .map(file -> file.substring(0, file.length() - CLASS_EXTENSION.length())
                        .replace('/', '.'));
    }

    private static Stream<String> bundledFiles() {
        try {
            return filesOf(Path.of(ClassPathNames.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException unknownPlace) {
            return Stream.empty();
        }
    }

    private static Stream<String> filesOfProgram() {
        return Session.current().roots().stream().flatMap(root -> filesOf(root.toPath()));
    }

    private static Stream<String> filesOf(Path root) {
        if (Files.isRegularFile(root)) {
            return JARS.computeIfAbsent(root, ClassPathNames::entriesOf).stream();
        }
        try (Stream<Path> files = Files.walk(root)) {
            return files
                    .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList()
                    .stream();
        } catch (IOException | UncheckedIOException absentOrUnreadable) {
            return Stream.empty();
        }
    }

    private static List<String> entriesOf(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        } catch (IOException notAJar) {
            return List.of();
        }
    }

    /** Listed on first use. */
    private static final class Jdk {
        static final List<String> CLASSES = ModuleLayer.boot().configuration().modules().stream()
                .flatMap(module -> exportedClasses(module).stream())
                .toList();

        private static List<String> exportedClasses(ResolvedModule module) {
            Set<String> packages = module.reference().descriptor().exports().stream()
                    .filter(exported -> !exported.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .collect(Collectors.toSet());
            try (ModuleReader reader = module.reference().open()) {
                return classesAmong(reader.list())
                        .filter(name -> packages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.')))))
                        .toList();
            } catch (IOException unreadable) {
                return List.of();
            }
        }
    }
}
