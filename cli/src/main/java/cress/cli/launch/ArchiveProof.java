package cress.cli.launch;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Tries an archive before any program does. One JVM loads and links every class that it holds, and another does the same
 * without it. Both must live, and say the same of each class. No class is initialised, so none of the program runs.
 */
public final class ArchiveProof {
    /** Only ends a JVM that hangs. */
    private static final int PATIENCE_MINUTES = 30;

    private ArchiveProof() {}

    /**
     * Tells whether the archive may be used.
     *
     * @param code the jar of the cached code that it holds
     * @param classes a file in which each line starts with the name of one of its classes
     */
    static boolean holds(Path archive, String classPath, Path code, Path classes)
            throws IOException, InterruptedException {
        Path with = classes.resolveSibling("with");
        Path without = classes.resolveSibling("without");
        List<String> sharing = List.of("-Xshare:on", "-XX:SharedArchiveFile=" + archive);
        return survives(sharing, classPath, code, classes, with)
                && survives(List.of(), classPath, code, classes, without)
                && Files.mismatch(with, without) < 0;
    }

    private static boolean survives(List<String> options, String classPath, Path code, Path classes, Path report)
            throws IOException, InterruptedException {
        List<String> command = ArchiveBuilder.briefJava("-XX:-CreateCoredumpOnCrash");
        command.addAll(options);
        command.addAll(List.of("-cp", classPath, ArchiveProof.class.getName()));
        command.addAll(List.of(code.toString(), classes.toString(), report.toString()));
        Process trial = ArchiveBuilder.quiet(command)
                .directory(report.resolveSibling("").toFile())
                .start();
        trial.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
        return trial.destroyForcibly().waitFor() == 0;
    }

    /** Takes the jar of cached code, the list of classes, and the file to report in. */
    public static void main(String[] args) throws IOException {
        List<String> report = new ArrayList<>();
        try (ZipFile code = new ZipFile(args[0])) {
            ClassLoader loader = new CachedCode(code);
            for (String line : new String(Files.readAllBytes(Path.of(args[1])), StandardCharsets.UTF_8).split("\n")) {
                String name = line.split(" ")[0];
                String outcome = outcome(name, loader);
                // Some of the JDK's own classes exist only in an archive, or once they are needed.
                if (!name.startsWith("java.")) {
                    report.add(name + " " + outcome);
                }
            }
        }
        Files.write(Path.of(args[2]), report);
    }

    private static String outcome(String name, ClassLoader loader) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            // Asking for its members links a class.
            int constructors = type.getDeclaredConstructors().length;
            CodeSource source = type.getProtectionDomain().getCodeSource();
            URL location = source == null ? null : source.getLocation();
            boolean signed = source != null && source.getCodeSigners() != null;
            Package owner = type.getPackage();
            return List.of(constructors, signed, owner.isSealed()) + " " + location + " "
                    + owner.getImplementationVersion();
        } catch (ClassNotFoundException | LinkageError | SecurityException refused) {
            return refused.getClass().getName();
        }
    }

    /** Defines classes from their bytes, as a program's loaders do, so that the JVM looks for them in its archive. */
    private static final class CachedCode extends ClassLoader {
        private final ZipFile jar;

        CachedCode(ZipFile jar) {
            this.jar = jar;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".class");
            if (entry == null) {
                throw new ClassNotFoundException(name);
            }
            try (InputStream in = jar.getInputStream(entry)) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException unreadable) {
                throw new ClassNotFoundException(name, unreadable);
            }
        }
    }
}
