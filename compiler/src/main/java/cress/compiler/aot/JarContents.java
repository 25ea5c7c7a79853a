package cress.compiler.aot;

import cress.compiler.classloading.LibraryClasses;
import cress.compiler.members.ClassTranslation;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a jar in the making, gathered from folders and jars. As on a class path, the first file of a name
 * wins, except for those that {@link JarMerging} combines. The bytes written depend only on names and contents.
 */
final class JarContents implements Closeable {
    /** The origin of the classes that Cress compiled. They stand in for any that Clojure compiled into a library. */
    static final String COMPILED_PROGRAM = "the compiled program";

    /** Early in the range of the zip format, yet within it in every time zone. */
    private static final LocalDateTime TIME_STAMP = LocalDateTime.of(1980, 2, 1, 0, 0);

    /** Signatures, and other statements about a jar that would be false of the new one. */
    private static final Pattern ABOUT_ITS_JAR = Pattern.compile(
            "(?i)META-INF/(MANIFEST\\.MF|INDEX\\.LIST|SIG-[^/]*|[^/]*\\.(SF|DSA|RSA|EC))|(.*/)?module-info\\.class");

    private static final Pattern VERSIONED = Pattern.compile("META-INF/versions/\\d+/(.+)");
    private static final Set<String> TOOL_FILES = Set.of(".git", ".hg", ".svn", ".DS_Store", ".nrepl-port");

    interface Opener {
        InputStream open() throws IOException;
    }

    /** One input's copy of an entry. The origin is what to call that input. */
    record Copy(String origin, Opener opener) {
        byte[] bytes() throws IOException {
            try (InputStream stream = opener.open()) {
                return stream.readAllBytes();
            }
        }

        IOException unmergeable(String name, @Nullable String why, Exception cause) {
            return new IOException("cannot merge " + name + " of " + origin + ": " + why, cause);
        }
    }

    private final Map<String, List<Copy>> entries = new TreeMap<>();
    private final List<JarFile> openJars = new ArrayList<>();
    private final Set<Path> leftOut = new HashSet<>();
    private final JarManifest manifest = new JarManifest();
    private final DroppedFiles dropped = new DroppedFiles();
    private boolean multiRelease;

    JarContents(List<Path> leftOut) {
        for (Path path : leftOut) {
            this.leftOut.add(path.toAbsolutePath().normalize());
        }
    }

    /** Adds the wanted files of a folder or jar. As on a class path, one that does not exist adds nothing. */
    void add(Path input, String origin, Predicate<String> wanted) throws IOException {
        Map<String, Opener> files = new TreeMap<>();
        boolean hasVersions = false;
        Manifest ofJar = null;
        if (Files.isDirectory(input)) {
            listFolder(input, files);
            addProjectManifest(origin, files.get(JarFile.MANIFEST_NAME));
        } else if (Files.exists(input)) {
            JarFile jar = listJar(input, files);
            hasVersions = jar.isMultiRelease();
            ofJar = manifestOf(origin, files.get(JarFile.MANIFEST_NAME));
        }
        multiRelease |= hasVersions;
        boolean isClojure = files.containsKey(ClassTranslation.CLOJURE_MARK);
        for (Map.Entry<String, Opener> file : files.entrySet()) {
            if (isClojure && ClojureItself.has(file.getKey())) {
                continue;
            }
            String name = ClassTranslation.translatePath(file.getKey());
            Matcher versioned = VERSIONED.matcher(name);
            boolean takesEffect = !versioned.matches() || hasVersions && !isShadowed(versioned.group(1), origin);
            if (takesEffect && wanted.test(name) && !ABOUT_ITS_JAR.matcher(name).matches()) {
                entries.computeIfAbsent(name, key -> new ArrayList<>()).add(new Copy(origin, file.getValue()));
                if (name.endsWith(".class")) {
                    manifest.addClass(name, ofJar);
                }
            }
        }
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    private void addProjectManifest(String origin, @Nullable Opener file) throws IOException {
        Manifest own = manifestOf(origin, file);
        if (own != null) {
            manifest.addProject(own);
        }
    }

    private static @Nullable Manifest manifestOf(String origin, @Nullable Opener file) throws IOException {
        if (file == null) {
            return null;
        }
        // Manifest silently drops a last line that has no line break.
        InputStream lineBreak = new ByteArrayInputStream(new byte[] {'\n'});
        try (InputStream text = new SequenceInputStream(file.open(), lineBreak)) {
            return new Manifest(text);
        } catch (IOException malformed) {
            throw new IOException("cannot read the manifest of " + origin + ": " + malformed.getMessage(), malformed);
        }
    }

    private boolean isShadowed(String name, String origin) {
        List<Copy> copies = entries.get(name);
        return copies != null && !copies.get(0).origin().equals(origin);
    }

    private JarFile listJar(Path path, Map<String, Opener> files) throws IOException {
        JarFile jar;
        try {
            jar = new JarFile(path.toFile(), false);
        } catch (ZipException error) {
            throw new IOException(path + " is not a jar: " + error.getMessage(), error);
        }
        openJars.add(jar);
        for (ZipEntry entry : Collections.list(jar.entries())) {
            if (!entry.isDirectory()) {
                files.put(entry.getName(), () -> jar.getInputStream(entry));
            }
        }
        return jar;
    }

    private void listFolder(Path folder, Map<String, Opener> files) throws IOException {
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                return isLeftOut(directory) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !isLeftOut(file)) {
                    String separator = file.getFileSystem().getSeparator();
                    String name = folder.relativize(file).toString().replace(separator, "/");
                    files.put(name, () -> Files.newInputStream(file));
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private boolean isLeftOut(Path path) {
        return TOOL_FILES.contains(String.valueOf(path.getFileName()))
                || leftOut.contains(path.toAbsolutePath().normalize());
    }

    void writeTo(OutputStream stream, String mainClass) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(stream)) {
            Set<String> folders = new HashSet<>();
            begin(zip, JarFile.MANIFEST_NAME, folders);
            manifest.build(mainClass, multiRelease).write(zip);
            for (Map.Entry<String, List<Copy>> entry : entries.entrySet()) {
                begin(zip, entry.getKey(), folders);
                writeEntry(entry.getKey(), entry.getValue(), zip);
            }
        }
    }

    private void writeEntry(String name, List<Copy> copies, OutputStream out) throws IOException {
        JarMerging.Merger merger = copies.size() > 1 ? JarMerging.mergerOf(name) : null;
        if (merger != null) {
            out.write(merger.merge(name, copies));
            return;
        }
        if (!copies.get(0).origin().equals(COMPILED_PROGRAM)) {
            dropped.addAllButFirst(name, copies);
        }
        if (name.endsWith(".class")) {
            out.write(LibraryClasses.adapt(
                    copies.get(0).bytes(), new File(copies.get(0).origin())));
        } else {
            try (InputStream first = copies.get(0).opener().open()) {
                first.transferTo(out);
            }
        }
    }

    /** What the user should know about the jar that has been written. */
    List<String> warnings() {
        return dropped.warnings();
    }

    /** Folders get entries too: without them, looking up a folder as a resource fails. */
    private static void begin(ZipOutputStream zip, String name, Set<String> folders) throws IOException {
        for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
            String folder = name.substring(0, slash + 1);
            if (folders.add(folder)) {
                zip.putNextEntry(undatedEntry(folder));
            }
        }
        zip.putNextEntry(undatedEntry(name));
    }

    private static ZipEntry undatedEntry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(TIME_STAMP);
        return entry;
    }

    @Override
    public void close() throws IOException {
        for (JarFile jar : openJars) {
            jar.close();
        }
    }
}
