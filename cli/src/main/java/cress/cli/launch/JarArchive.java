package cress.cli.launch;

import cress.cli.CommandFailure;
import cress.cli.Installation;
import cress.compiler.aot.ScratchFolder;
import cress.compiler.launch.LoadOnly;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Makes the archive of a packed program, beside its jar. From Java 25 it is an AOT cache, with its classes linked. */
public final class JarArchive {
    private static final boolean HAS_AOT_CACHE = Runtime.version().feature() >= 25;

    private final Path jar;
    private final Path work;

    private JarArchive(Path jar, Path work) {
        this.jar = jar;
        this.work = work;
    }

    /** Makes it from the classes that loading the program takes, and returns its path. */
    public static Path ofLoading(Path jar) throws IOException, InterruptedException {
        List<String> start = List.of("-cp", jar.toRealPath().toString(), LoadOnly.class.getName(), mainClassOf(jar));
        return make(jar, start, process -> process.onExit().join().exitValue());
    }

    /** Makes it from a run, which {@code ending} waits for and gives the status of. */
    public static Path ofRunning(Path jar, List<String> arguments, ToIntFunction<Process> ending)
            throws IOException, InterruptedException {
        mainClassOf(jar);
        List<String> start = new ArrayList<>(List.of("-jar", jar.toRealPath().toString()));
        start.addAll(arguments);
        return make(jar, start, ending);
    }

    private static String mainClassOf(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            Manifest manifest = jar.getManifest();
            String main = manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
            if (main == null || jar.getEntry(LoadOnly.class.getName().replace('.', '/') + ".class") == null) {
                throw new CommandFailure(path + " is not a program that this Cress has packed");
            }
            return main;
        }
    }

    private static Path make(Path jar, List<String> start, ToIntFunction<Process> ending)
            throws IOException, InterruptedException {
        Path result = jar.resolveSibling(String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", ".jsa"));
        try (ScratchFolder work = ScratchFolder.create("cress-jar-archive")) {
            JarArchive archive = new JarArchive(jar.toRealPath(), work.path());
            if (ending.applyAsInt(archive.record(start)) != 0) {
                throw new CommandFailure("the program failed, so " + result + " was not made");
            }
            if (!archive.dump() || !archive.isProven()) {
                throw new CommandFailure("this JVM cannot make a sound archive of " + jar + ", which runs without one");
            }
            Path partial = result.resolveSibling("." + result.getFileName() + ".partial");
            Files.move(archive.file("archive"), partial, StandardCopyOption.REPLACE_EXISTING);
            partial.toFile().setWritable(true);
            Files.move(partial, result, StandardCopyOption.ATOMIC_MOVE);
        }
        return result;
    }

    private Path file(String name) {
        return work.resolve(name);
    }

    private Process record(List<String> start) throws IOException {
        List<String> command = HelperJvm.command();
        if (HAS_AOT_CACHE) {
            command.addAll(List.of("-XX:AOTMode=record", "-XX:AOTConfiguration=" + file("recorded")));
            command.addAll(List.of("-Xlog:disable", logTo(file("archived"))));
        } else {
            command.add("-XX:DumpLoadedClassList=" + file("recorded"));
        }
        command.addAll(start);
        return HelperJvm.process(command).inheritIO().start();
    }

    private static String logTo(Path file) {
        return "-Xlog:class+load:file=\"" + file + "\":none:filecount=0";
    }

    private boolean dump() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(HelperJvm.java(), "-cp", jar.toString()));
        if (HAS_AOT_CACHE) {
            command.addAll(List.of("-XX:AOTMode=create", "-XX:AOTConfiguration=recorded", "-XX:AOTCache=archive"));
        } else {
            Files.write(file("classes"), withoutSubroutines(Files.readAllLines(file("recorded"))));
            command.addAll(List.of("-Xshare:dump", "-XX:SharedClassListFile=classes", "-XX:SharedArchiveFile=archive"));
            command.add(logTo(file("archived")));
        }
        return ArchiveBuilder.quiet(command).directory(work.toFile()).start().waitFor() == 0;
    }

    /** Leaves out the packages that have {@link Subroutines}, and the classes of loaders that the program made. */
    private List<String> withoutSubroutines(List<String> listed) throws IOException {
        List<String> kept = new ArrayList<>(listed);
        kept.removeIf(line -> line.contains(" source: "));
        try (JarFile classes = new JarFile(jar.toFile(), false)) {
            for (String line : listed) {
                String name = line.split(" ")[0];
                ZipEntry entry = classes.getEntry(name + ".class");
                if (entry != null) {
                    try (InputStream in = classes.getInputStream(entry)) {
                        if (Subroutines.mayBeIn(in.readAllBytes())) {
                            String prefix = ArchivableJars.topOf(name);
                            kept.removeIf(other -> other.startsWith(prefix));
                        }
                    }
                }
            }
        }
        return kept;
    }

    private boolean isProven() throws IOException, InterruptedException {
        return ArchiveProof.holds(
                file("archive"), jar + File.pathSeparator + Installation.jar(), jar, file("archived"));
    }
}
