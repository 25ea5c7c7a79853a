package cress.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * Loads the libraries that only the command line needs. Each has a folder of jars under {@code tools}, beside
 * cress.jar, so they cost other commands nothing and programs never see them.
 */
public final class Tools {
    private Tools() {}

    /**
     * Creates an object that works with the libraries in {@code tools/FOLDER}.
     *
     * @param implementation a public class with a public constructor of no arguments; its package is the only one that
     *     may name the libraries' classes, and no class outside it may name a class within
     * @param api what the rest of Cress knows the object as
     */
    public static <T> T load(String folder, String implementation, Class<T> api) {
        Path location = Installation.libraryFolder().resolve("tools").resolve(folder);
        List<Path> jars = ClassPathOption.jarsIn(location);
        if (jars.isEmpty()) {
            throw new CommandFailure("this needs the jars in " + location
                    + ", which are missing; keep the tools folder beside cress.jar");
        }
        try {
            String ownPackage = implementation.substring(0, implementation.lastIndexOf('.') + 1);
            ClassLoader loader = new ToolLoader(urls(jars), ownPackage);
            return api.cast(loader.loadClass(implementation).getConstructor().newInstance());
        } catch (ReflectiveOperationException | MalformedURLException error) {
            throw new CommandFailure("cannot load the jars in " + location + ": " + error, error);
        }
    }

    public static URL[] urls(List<Path> jars) throws MalformedURLException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        return urls;
    }

    /** Defines the classes of one of Cress's packages itself, so that they link against its jars. */
    private static final class ToolLoader extends URLClassLoader {
        private final String ownPackage;

        ToolLoader(URL[] jars, String ownPackage) {
            // Not the system loader, where the program may have other versions of these libraries.
            super(jars, getPlatformClassLoader());
            this.ownPackage = ownPackage;
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(ownPackage)) {
                return name.startsWith("cress.")
                        ? Class.forName(name, false, Tools.class.getClassLoader())
                        : super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineFromOwnJar(name);
        }

        private Class<?> defineFromOwnJar(String name) throws ClassNotFoundException {
            try (InputStream classFile =
                    Tools.class.getClassLoader().getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (classFile == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = classFile.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException error) {
                throw new ClassNotFoundException(name, error);
            }
        }
    }
}
