package cress.compiler.classloading;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;

/**
 * Gives the JVM's own class loader the program's class path, so that JDBC, {@code ServiceLoader}, logging and the common
 * pool find what they would under {@code java -cp}. The JDK has no public way to do that, so it works only in a JVM that
 * was started with {@code jdk.internal.loader} open, as the launchers and the manifest of cress.jar ask.
 */
public final class SystemClassPath {
    /** The property that holds the class path of Cress alone, as the JVM was given it. */
    public static final String OWN_PATH = "cress.own.path";

    /** The option that this needs. */
    public static final String OPENING = "--add-opens=java.base/jdk.internal.loader=ALL-UNNAMED";

    private static final String LOADER_PACKAGE = "jdk.internal.loader";

    /** How many entries at the front of the loader's path were put there by this class. */
    private static int placed;

    private SystemClassPath() {}

    /** Returns false, having changed nothing, if it cannot be done. */
    static boolean set(List<File> roots) {
        ClassLoader system = ClassLoader.getSystemClassLoader();
        if (system != SystemClassPath.class.getClassLoader()
                || !Object.class.getModule().isOpen(LOADER_PACKAGE, SystemClassPath.class.getModule())) {
            return false;
        }
        try {
            TranslatedClasses translated = new TranslatedClasses(roots);
            if (translated.includesClojure()) {
                // Only a loader of our own can keep Clojure's classes out.
                return false;
            }
            replace(system, translated, roots);
            return true;
        } catch (ReflectiveOperationException | IOException otherJdkOrBadJar) {
            return false;
        }
    }

    private static synchronized void replace(ClassLoader system, TranslatedClasses translated, List<File> roots)
            throws ReflectiveOperationException, IOException {
        Class<?> pathClass = Class.forName(LOADER_PACKAGE.concat(".URLClassPath"));
        Constructor<?> parse = pathClass.getDeclaredConstructor(String.class, boolean.class);
        parse.setAccessible(true);
        Method add = pathClass.getMethod("addURL", URL.class);
        Method list = pathClass.getMethod("getURLs");
        Field field = builtinLoader().getDeclaredField("ucp");
        field.setAccessible(true);

        // The launcher may have put the program's jars behind Cress's, but not in their place among its folders.
        String given = System.getProperty("java.class.path");
        String own = System.getProperty(OWN_PATH, given);
        System.setProperty(OWN_PATH, own);
        Object path = parse.newInstance(own, false);
        add.invoke(path, translated.url());
        StringBuilder property = new StringBuilder(own);
        for (File root : roots) {
            add.invoke(path, ProgramClassPath.urlOf(root));
            property.append(File.pathSeparatorChar).append(root.getPath());
        }

        Object old = field.get(system);
        URL[] before = (URL[]) list.invoke(old);
        int replaced = placed > 0 ? placed : countOurs(given, own, roots);
        placed = ((URL[]) list.invoke(path)).length;
        // The rest was appended for agents, one of which may be attaching at this moment.
        for (int i = replaced; i < before.length; i++) {
            add.invoke(path, before[i]);
        }
        field.set(system, path);
        URL[] after = (URL[]) list.invoke(old);
        for (int i = before.length; i < after.length; i++) {
            add.invoke(path, after[i]);
        }
        System.setProperty("java.class.path", property.toString());
    }

    /** A native agent's jars are at the end of the property itself. */
    private static int countOurs(String given, String own, List<File> roots) {
        Set<String> archived = new HashSet<>();
        for (File root : roots) {
            archived.add(root.getAbsolutePath());
        }
        String[] entries = given.split(File.pathSeparator, -1);
        int count = own.split(File.pathSeparator, -1).length;
        while (count < entries.length && archived.contains(entries[count])) {
            count++;
        }
        return count;
    }

    private static Class<?> builtinLoader() throws ClassNotFoundException {
        return Class.forName(LOADER_PACKAGE.concat(".BuiltinClassLoader"));
    }

    /** Libraries read their own version from their package, which has it from the manifest. */
    static void describePackage(String name, Manifest manifest, URL jar) {
        try {
            Method define =
                    builtinLoader().getDeclaredMethod("defineOrCheckPackage", String.class, Manifest.class, URL.class);
            define.setAccessible(true);
            define.invoke(ClassLoader.getSystemClassLoader(), name, manifest, jar);
        } catch (ReflectiveOperationException otherJdk) {
            // The package is then defined without a version.
        }
    }

    /** Returns how many classes the program's class path has been searched for. */
    public static int classesSought() {
        return TranslatedClasses.SOUGHT.get();
    }
}
