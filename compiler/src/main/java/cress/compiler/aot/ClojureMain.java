package cress.compiler.aot;

import cress.compiler.launch.Launcher;
import cress.compiler.loader.Libraries;
import cress.compiler.loader.Session;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.process.ProcessSetup;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** {@code java -cp ... clojure.main}, where the class path has Cress in Clojure's place, or a jar that Cress is packed into. */
public final class ClojureMain {
    private static final String COMMAND_LINE = "cress.cli.Main";

    private ClojureMain() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException, URISyntaxException {
        URL own = ClojureMain.class.getProtectionDomain().getCodeSource().getLocation();
        Path ownPath = Path.of(own.toURI());
        if (!holdsOnlyCress(ownPath)) {
            run(List.of(), args);
            return;
        }
        List<Path> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path path = Path.of(entry.isEmpty() ? "." : entry);
            if (!Files.exists(path) || !Files.isSameFile(path, ownPath)) {
                classPath.add(path);
            }
        }
        // The system class loader would give the libraries' classes untranslated, so Cress starts again out of its
        // reach.
        ClassLoader apart = new URLClassLoader(new URL[] {own}, ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(apart);
        apart.loadClass(ClojureMain.class.getName())
                .getMethod("run", List.class, String[].class)
                .invoke(null, classPath, args);
    }

    private static boolean holdsOnlyCress(Path location) throws IOException {
        if (Files.isDirectory(location)) {
            return false;
        }
        try (JarFile jar = new JarFile(location.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            return manifest != null
                    && COMMAND_LINE.equals(manifest.getMainAttributes().get(Attributes.Name.MAIN_CLASS));
        }
    }

    /** The class path has what the class loader of Cress itself lacks. */
    public static void run(List<Path> classPath, String[] args) {
        ProcessSetup.install();
        try {
            if (!classPath.isEmpty()) {
                Session.configure(classPath, true, false);
                ClassOverrides.enableFor(classPath);
            }
            Launcher.begin(List.of());
            Launcher.setUpUser();
            Libraries.require(RT.list(Symbol.intern(null, "clojure.main")));
            RT.var("clojure.main", "main").applyTo(RT.seq(ProcessSetup.decodeArguments(args)));
        } catch (Throwable error) {
            System.exit(Launcher.report(error));
        }
    }
}
