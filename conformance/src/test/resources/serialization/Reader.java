import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/**
 * Reads every sample in a folder on many threads at once, as a cluster's worker does: through a child class loader that
 * holds the given class path and is the thread's context loader. Prints a line for each sample.
 */
public class Reader {
    private static final int THREADS = 4;

    public static void main(String[] args) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : args[1].split(File.pathSeparator)) {
            urls.add(new File(entry).toURI().toURL());
        }
        ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new));
        List<Callable<String>> tasks = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            for (Path file : files.sorted().toList()) {
                tasks.add(() -> file.getFileName() + ": " + check(file, loader));
            }
        }
        var pool = Executors.newFixedThreadPool(THREADS);
        for (Callable<String> task : tasks) {
            List<String> verdicts = new ArrayList<>();
            for (Future<String> verdict : pool.invokeAll(Collections.nCopies(THREADS, task))) {
                verdicts.add(verdict.get());
            }
            verdicts.stream().distinct().forEach(System.out::println);
        }
        pool.shutdown();
    }

    private static String check(Path file, ClassLoader loader) {
        Thread.currentThread().setContextClassLoader(loader);
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file))) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                return Class.forName(type.getName(), false, loader);
            }
        }) {
            Object value = in.readObject();
            Object actual = loader.loadClass("cress.lang.IFn")
                    .getMethod("invoke", Object.class)
                    .invoke(in.readObject(), value);
            Object expected = in.readObject();
            return expected.equals(actual) ? "ok" : "expected " + expected + ", but got " + actual;
        } catch (IOException | ReflectiveOperationException e) {
            return String.valueOf(e.getCause() == null ? e : e.getCause());
        }
    }
}
