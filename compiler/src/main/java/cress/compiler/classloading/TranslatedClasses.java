package cress.compiler.classloading;

import cress.compiler.members.ClassTranslation;
import cress.compiler.source.Source;
import cress.compiler.source.SourcePath;
import cress.runtime.environment.Effects;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * An entry for a class path, to stand in front of some folders and jars. It has those of their classes that name Clojure's,
 * {@linkplain ClassTranslation translated}, and nothing else.
 */
final class TranslatedClasses extends URLStreamHandler {
    static final AtomicInteger SOUGHT = new AtomicInteger();

    private final SourcePath roots = new SourcePath();
    private final Set<String> described = ConcurrentHashMap.newKeySet();

    TranslatedClasses(List<File> files) {
        for (File file : files) {
            roots.add(file);
        }
    }

    @SuppressWarnings("deprecation") // What replaces the constructor needs Java 20.
    URL url() throws MalformedURLException {
        return new URL(ClassTranslation.PROTOCOL, "", -1, "/", this);
    }

    boolean includesClojure() throws IOException {
        return roots.first(ClassTranslation.CLOJURE_MARK) != null;
    }

    @Override
    protected URLConnection openConnection(URL url) throws IOException {
        String path = url.getPath().substring(1);
        if (path.endsWith(".class")) {
            SOUGHT.incrementAndGet();
            path = decode(path);
            String original = ClassTranslation.originalPath(path);
            Source found = ClassTranslation.translatePath(path).equals(path) ? roots.first(original) : null;
            byte[] bytes = found == null ? new byte[0] : found.bytes();
            byte[] translated = ClassTranslation.translate(bytes);
            if (found != null && translated != bytes) {
                describePackageOf(path, found);
                return new Content(url, translated, libraryOf(found, original));
            }
        }
        // Every search of the class path passes here, even one that Java code makes.
        if (Effects.mayBeHeard() && Effects.observer() == null && !path.endsWith(".class")) {
            Effects.readResource(decode(path));
        }
        throw new Absent();
    }

    private static File libraryOf(Source classFile, String path) {
        ZipFile jar = classFile.jar();
        String location = classFile.location();
        return new File(jar != null ? jar.getName() : location.substring(0, location.length() - path.length()));
    }

    private static String decode(String path) {
        return path.indexOf('%') < 0 ? path : URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** Once for each package, since a library that Clojure compiled has thousands of classes. */
    private void describePackageOf(String path, Source classFile) throws IOException {
        ZipFile jar = classFile.jar();
        String name = path.substring(0, Math.max(path.lastIndexOf('/'), 0)).replace('/', '.');
        ZipEntry manifest =
                jar == null || name.isEmpty() || described.contains(name) ? null : jar.getEntry(JarFile.MANIFEST_NAME);
        if (jar != null && manifest != null) {
            try (InputStream in = jar.getInputStream(manifest)) {
                SystemClassPath.describePackage(
                        name, new Manifest(in), ProgramClassPath.urlOf(new File(jar.getName())));
            }
            described.add(name);
        }
    }

    /** Thrown for nearly every name, and so without the cost of a stack trace. */
    private static final class Absent extends FileNotFoundException {
        private static final long serialVersionUID = 1L;

        @Override
        public synchronized Throwable fillInStackTrace() {
            return this;
        }
    }

    /** Relinking looks for other classes, and each look opens one of these, so it waits until the bytes are read. */
    private static final class Content extends URLConnection {
        private final byte[] translated;
        private final File library;

        Content(URL url, byte[] translated, File library) {
            super(url);
            this.translated = translated;
            this.library = library;
        }

        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() {
            return new InputStream() {
                private @Nullable InputStream content;

                @Override
                public int read() throws IOException {
                    return content().read();
                }

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    return content().read(buffer, offset, length);
                }

                private InputStream content() {
                    if (content == null) {
                        content = new ByteArrayInputStream(LibraryClasses.relink(translated, library));
                    }
                    return content;
                }
            };
        }
    }
}
