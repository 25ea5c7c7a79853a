package cress.compiler.source;

import cress.compiler.image.Hashes;
import cress.compiler.members.ClassTranslation;
import cress.lang.Util;
import cress.runtime.base.Frames;
import cress.runtime.environment.Classes;
import cress.runtime.process.Sandbox;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** A file that Clojure compiled: the class {@code my.lib__init}, whose initializer does all that loading the file would. */
public final class InitClass {
    private static final String SUFFIX = "__init";

    /** The JDK keeps one open copy of each jar, which may have hundreds of namespaces. */
    private static final Map<JarFile, Long> JAR_HASHES = Collections.synchronizedMap(new WeakHashMap<>());

    private final String key;
    private final URL url;
    private final ClassLoader loader;

    private InitClass(String key, URL url, ClassLoader loader) {
        this.key = key;
        this.url = url;
        this.loader = loader;
    }

    /** Looks on the program's class path, and then in the thread's context class loader. */
    public static @Nullable InitClass find(String key) {
        InitClass found = find(key, Classes.loader());
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return found != null || context == null ? found : find(key, context);
    }

    private static @Nullable InitClass find(String key, ClassLoader loader) {
        URL url = ClassTranslation.untranslated(key + SUFFIX + ".class", loader);
        return url == null ? null : new InitClass(key, url, loader);
    }

    public String key() {
        return key;
    }

    public boolean isInJar() {
        return !url.getProtocol().equals("file");
    }

    /** Loads the file. The JVM does that only once, however often it is asked. */
    public void run() {
        if (Sandbox.isActive()) {
            throw new SecurityException("the sandbox loads only sources, whose Java calls it can check, and " + key
                    + " has only classes: " + url);
        }
        // Its frames name a file, which may have either extension.
        Frames.noteSource(key.replace('/', '.'), key + ".clj");
        Frames.noteSource(key.replace('/', '.'), key + ".cljc");
        try {
            Class.forName(key.replace('/', '.') + SUFFIX, true, loader);
        } catch (ClassNotFoundException e) {
            throw Util.sneakyThrow(e);
        }
    }

    /** Returns a hash that changes with any of its code: that of its whole jar, or of its classes in a folder. */
    public long hash() {
        try {
            if (!isInJar()) {
                File file = new File(url.toURI());
                return hashOfClasses(file.getParentFile(), new File(key).getName());
            }
            return url.openConnection() instanceof JarURLConnection jar ? hashOf(jar.getJarFile()) : 0;
        } catch (IOException | URISyntaxException e) {
            throw Util.sneakyThrow(new IOException("cannot read " + url + ": " + e.getMessage(), e));
        }
    }

    private static long hashOf(JarFile jar) {
        Long known = JAR_HASHES.get(jar);
        if (known != null) {
            return known;
        }
        long hash = 0;
        for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
            hash = Hashes.mix(hash, SourcePath.hashOf(entries.nextElement()));
        }
        JAR_HASHES.put(jar, hash);
        return hash;
    }

    /** The names of a namespace's functions start with its own, and its types are in a folder of that name. */
    private static long hashOfClasses(File folder, String prefix) throws IOException {
        long hash = 0;
        File[] files = folder.listFiles();
        for (File file : files == null ? new File[0] : files) {
            if (file.getName().equals(prefix)) {
                hash += hashOfClasses(file, "");
            } else if (file.getName().startsWith(prefix) && file.getName().endsWith(".class")) {
                hash += Hashes.of(Source.read(file));
            }
        }
        return hash;
    }
}
