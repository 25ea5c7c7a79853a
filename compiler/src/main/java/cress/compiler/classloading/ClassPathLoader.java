package cress.compiler.classloading;

import cress.compiler.members.ClassTranslation;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** Loads the classes of a program's folders and jars, {@linkplain LibraryClasses adapting} each as it goes. */
final class ClassPathLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    ClassPathLoader(URL[] roots, ClassLoader parent) {
        super(roots, parent);
    }

    void add(URL root) {
        addURL(root);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String path = name.replace('.', '/') + ".class";
        String original = ClassTranslation.originalPath(path);
        // Clojure's name for a class of ours must not bring in a second class.
        URL resource = ClassTranslation.translatePath(path).equals(path) ? findResource(original) : null;
        if (resource == null || !original.equals(path) && isPartOfClojure(resource, original)) {
            throw new ClassNotFoundException(name);
        }
        try {
            return define(name, resource.openConnection());
        } catch (IOException e) {
            // A URL cannot name an entry of a jar whose own path has "!/" in it.
            return super.findClass(name);
        }
    }

    private boolean isPartOfClojure(URL resource, String path) {
        URL mark = findResource(ClassTranslation.CLOJURE_MARK);
        return mark != null
                && mark.toString().replace(ClassTranslation.CLOJURE_MARK, path).equals(resource.toString());
    }

    private Class<?> define(String name, URLConnection connection) throws IOException {
        byte[] bytes;
        CodeSource source;
        // Where connections are not cached, closing the stream closes the jar.
        try (InputStream in = connection.getInputStream()) {
            bytes = in.readAllBytes();
            if (connection instanceof JarURLConnection jar) {
                describePackageOf(name, jar);
                source = new CodeSource(jar.getJarFileURL(), jar.getJarEntry().getCodeSigners());
            } else {
                source = new CodeSource(folderOf(name, connection.getURL()), (CodeSigner @Nullable []) null);
            }
        }
        byte[] adapted =
                LibraryClasses.adapt(bytes, new File(source.getLocation().getPath()));
        return defineClass(name, adapted, 0, adapted.length, source);
    }

    /** Libraries read their own version from their package, which has it from the manifest. */
    private synchronized void describePackageOf(String className, JarURLConnection jar) throws IOException {
        String name = className.substring(0, Math.max(0, className.lastIndexOf('.')));
        Manifest manifest = name.isEmpty() || getDefinedPackage(name) != null ? null : jar.getManifest();
        if (manifest != null) {
            try {
                definePackage(name, manifest, jar.getJarFileURL());
            } catch (IllegalArgumentException definedMeanwhile) {
                // Another thread has loaded a class of this package from a folder.
            }
        }
    }

    private static URL folderOf(String className, URL classFile) throws IOException {
        StringBuilder up = new StringBuilder("./");
        for (int dot = className.indexOf('.'); dot >= 0; dot = className.indexOf('.', dot + 1)) {
            up.append("../");
        }
        return new URL(classFile, up.toString());
    }
}
