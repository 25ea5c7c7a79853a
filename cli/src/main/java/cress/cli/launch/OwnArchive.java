package cress.cli.launch;

import cress.cli.Training;
import cress.compiler.aot.FileTrees;
import cress.compiler.aot.ScratchFolder;
import cress.compiler.classloading.SystemClassPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes the class-data archive of Cress itself, for the launchers. Where it cannot, they only start Cress more slowly. */
public final class OwnArchive {
    private static final boolean HAS_AOT_CACHE = Runtime.version().feature() >= 25;
    private static final String DESCRIPTOR = "/proc/self/fd/7";

    private final Path work;
    private final List<String> layoutOptions = new ArrayList<>();
    private final Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();

    /**
     * Older JVMs leave out of an archive any class whose URL has an escape, such as %20. So the archive is then made from a
     * copy in a plain path, and knows the jar only as a file descriptor, which the launcher opens on the real one.
     */
    private final boolean usesDescriptor = !HAS_AOT_CACHE
            && !jar.toString().matches("[A-Za-z0-9/._-]*")
            && Files.isDirectory(Path.of("/proc/self/fd"))
            && jar.toString().startsWith("/");

    private OwnArchive(Path work, String layout) {
        this.work = work;
        if (layout.contains("+compact")) {
            layoutOptions.add("-XX:+UseCompactObjectHeaders");
        }
        if (layout.contains("+wide")) {
            layoutOptions.add("-XX:-UseCompressedOops");
        }
    }

    /** Takes the folder to put it in, and the layout of objects unless that is the usual one. The class path is the jar. */
    public static void main(String[] args) throws InterruptedException {
        try (ScratchFolder work = ScratchFolder.create("cress-class-data")) {
            Path folder = Files.createDirectories(Path.of(args[0]));
            new OwnArchive(work.path(), args.length > 1 ? args[1] : "").make(folder);
            if (File.separatorChar == '\\') {
                removeOldNeighbours(folder);
            }
        } catch (IOException error) {
            System.err.println(error);
        }
    }

    /** The Windows launcher cannot tell which archives are still of use. One that is will be made again. */
    private static void removeOldNeighbours(Path folder) throws IOException {
        Instant oldest = Instant.now().minus(Duration.ofDays(30));
        try (Stream<Path> neighbours = Files.list(folder.resolveSibling(""))) {
            for (Path other : neighbours.toList()) {
                if (Files.getLastModifiedTime(other).toInstant().isBefore(oldest)) {
                    FileTrees.delete(other);
                }
            }
        }
    }

    private void make(Path folder) throws IOException, InterruptedException {
        if (usesDescriptor) {
            Files.copy(jar, work.resolve("copy.jar"), StandardCopyOption.COPY_ATTRIBUTES);
        }
        // The first run fills the cache, so that the one that counts both reads it and compiles. The last is the proof.
        train();
        String name = HAS_AOT_CACHE ? "cress.aot" : "cress.jsa";
        if (HAS_AOT_CACHE) {
            // With class linking, every start would load all of its classes, which costs a script more than it saves.
            train("-XX:-AOTClassLinking", "-XX:AOTCacheOutput=" + name);
            train("-XX:AOTMode=on", "-XX:AOTCache=" + name);
        } else {
            train("-XX:DumpLoadedClassList=classes", SystemClassPath.OPENING);
            // One that is made with a package opened lacks the JDK's modules, which a script would then have to set up.
            train("-Xshare:dump", "-XX:SharedClassListFile=classes", "-XX:SharedArchiveFile=" + name);
            train("-Xshare:on", "-XX:SharedArchiveFile=" + name);
        }
        if (usesDescriptor) {
            Files.createFile(folder.resolve("jar-is-descriptor-7"));
        }
        // Windows cannot delete a file that is read-only, as the JVM makes it.
        work.resolve(name).toFile().setWritable(true);
        Path partial = folder.resolve(ProcessHandle.current().pid() + ".partial");
        Files.move(Files.move(work.resolve(name), partial), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private void train(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        if (usesDescriptor) {
            command.addAll(List.of("/bin/sh", "-c", "exec \"$@\" 7<copy.jar", "sh"));
        }
        command.addAll(List.of(HelperJvm.java(), "-Dfile.encoding=UTF-8"));
        command.addAll(layoutOptions);
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", usesDescriptor ? DESCRIPTOR : jar.toString(), Training.class.getName()));
        ProcessBuilder process =
                HelperJvm.process(command).directory(work.toFile()).inheritIO();
        process.environment().put("CRESS_CACHE_DIR", work.resolve("cache").toString());
        process.environment().remove(Rehearsal.VARIABLE);
        if (process.start().waitFor() != 0) {
            throw new IOException("this failed: " + String.join(" ", command));
        }
    }
}
