package cress.compiler.source;

import cress.compiler.image.Hashes;
import cress.runtime.environment.Classes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The folders and jars that hold a program's sources. */
public final class SourcePath {
    private static final String[] EXTENSIONS = {".clj", ".cljc"};

    private final List<Root> roots = new CopyOnWriteArrayList<>();
    private volatile @Nullable Supplier<List<Path>> standardJars;
    private volatile @Nullable SourcePath standard;

    /** A folder, or a jar that is opened when it is first looked into. */
    private static final class Root {
        final File file;
        private volatile boolean examined;
        private @Nullable ZipFile jar;
        private volatile long codeHash;

        Root(File file) {
            this.file = file;
        }

        @Nullable
        ZipFile jar() throws IOException {
            if (!examined) {
                open();
            }
            return jar;
        }

        private synchronized void open() throws IOException {
            try {
                jar = jar == null && file.isFile() ? new ZipFile(file) : jar;
                examined = true;
            } catch (ZipException e) {
                throw new IOException(file + " is on the class path, but is not a jar: " + e.getMessage(), e);
            }
        }

        File resolve(String resource) {
            return file.getPath().equals(".") ? new File(resource) : new File(file, resource);
        }
    }

    public void addAll(List<Path> paths) {
        for (Path path : paths) {
            add(path.toFile());
        }
    }

    public void add(File root) {
        roots.add(new Root(root));
    }

    public List<File> roots() {
        List<File> files = new ArrayList<>();
        for (Root root : roots) {
            files.add(root.file);
        }
        return files;
    }

    public int size() {
        return roots.size();
    }

    /** Returns the source that a load of this key would compile, if it would compile one. */
    public @Nullable Source locate(String key) throws IOException {
        if (Source.isFileKey(key)) {
            return Source.ofFile(key);
        }
        Source source = find(key);
        if (source != null || Precompiled.find(key) != null) {
            return source;
        }
        source = findStandard(key);
        return source != null ? source : findResource(key);
    }

    /**
     * Says where to find the libraries that every Clojure program has without naming them. They are looked into only for a
     * namespace that is nowhere else, so they cost nothing until then, and a version that the program names comes first.
     */
    public void setStandardLibraries(Supplier<List<Path>> jars) {
        standardJars = jars;
    }

    public synchronized @Nullable Source findStandard(String path) throws IOException {
        Supplier<List<Path>> jars = standardJars;
        if (standard == null && jars != null && path.startsWith("clojure/")) {
            standard = new SourcePath();
            standard.addAll(jars.get());
        }
        return standard == null ? null : standard.find(path);
    }

    /** Returns the jars of those libraries, if they have been looked into. */
    public synchronized List<File> standardRoots() {
        return standard == null ? List.of() : standard.roots();
    }

    /** Looks in the roots, for a .clj file in any of them before a .cljc. */
    public @Nullable Source find(String path) throws IOException {
        for (String extension : EXTENSIONS) {
            Source source = first(path, path.concat(extension));
            if (source != null) {
                return source;
            }
        }
        return null;
    }

    private static @Nullable Source findIn(Root root, String path, String resource) throws IOException {
        ZipFile jar = root.jar();
        if (jar == null) {
            File file = root.resolve(resource);
            return file.isFile()
                    ? new Source(path, resource, file.getPath(), file.getAbsolutePath(), Source.read(file))
                    : null;
        }
        ZipEntry entry = jar.getEntry(resource);
        return entry == null ? null : new Source(path, jar, entry, root.file.getAbsolutePath() + "!/" + resource);
    }

    /** Whether a root has this resource, or one of the standard libraries that are in use. */
    boolean has(String resource) throws IOException {
        SourcePath inUse = standard;
        return first(resource) != null || inUse != null && inUse.has(resource);
    }

    /** Returns the first resource of this name in the roots, if there is one. */
    public @Nullable Source first(String resource) throws IOException {
        return first(resource, resource);
    }

    private @Nullable Source first(String path, String resource) throws IOException {
        for (Root root : roots) {
            Source found = findIn(root, path, resource);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Returns a hash of all the classes in the first root that has this resource, or 0 if none has. */
    long hashOfRootWith(String resource) throws IOException {
        for (Root root : roots) {
            if (findIn(root, resource, resource) != null) {
                if (root.codeHash == 0) {
                    root.codeHash =
                            root.jar() != null ? SourceTree.hashOfJar(root.file) : SourceTree.hashOfClasses(root.file);
                }
                return root.codeHash;
            }
        }
        return 0;
    }

    static long hashOf(ZipEntry entry) {
        return Hashes.mix(entry.getCrc(), entry.getSize());
    }

    /** Looks where a Java application that embeds Cress keeps its resources, and where tools add theirs. */
    public static @Nullable Source findResource(String path) throws IOException {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        for (String extension : EXTENSIONS) {
            URL url = Classes.loader().getResource(path + extension);
            url = url != null || context == null ? url : context.getResource(path + extension);
            url = url != null ? url : ToolLoader.getResource(path + extension);
            if (url != null) {
                try (InputStream in = url.openStream()) {
                    return new Source(path, path + extension, path + extension, url.toString(), in.readAllBytes());
                }
            }
        }
        return null;
    }
}
