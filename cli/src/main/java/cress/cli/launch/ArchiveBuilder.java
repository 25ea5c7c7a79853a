package cress.cli.launch;

import cress.compiler.aot.ScratchFolder;
import cress.compiler.cache.ArchiveFolder;
import cress.compiler.cache.CacheEntry;
import cress.compiler.cache.CacheStore;
import cress.compiler.cache.PrivateFiles;
import cress.compiler.classloading.SystemClassPath;
import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import cress.compiler.loader.Session;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a {@link ProjectArchive}. It runs as a process of its own, and loads the program's classes without running any. */
public final class ArchiveBuilder {
    private static final String SCRATCH = "cress-archive";
    private static final String REQUEST = "request";
    private static final String LISTED = "listed";

    private final Path work;
    private final ProjectArchive archive;
    private final List<Path> classPath = new ArrayList<>();
    private final List<String> entryKeys = new ArrayList<>();

    private ArchiveBuilder(Path work) throws IOException {
        this.work = work;
        ByteSource request = new ByteSource(Files.readAllBytes(work.resolve(REQUEST)), 0);
        this.archive = new ProjectArchive(request.readString());
        for (int count = request.readCount(); count > 0; count--) {
            classPath.add(Path.of(request.readString()));
        }
        for (int count = request.readCount(); count > 0; count--) {
            entryKeys.add(request.readString());
        }
    }

    /** Starts the process, at a low priority, and returns at once. */
    static Process start(ProjectArchive archive, List<Path> classPath, List<Session.EntryUse> entries, Path classList)
            throws IOException {
        ByteSink request = new ByteSink();
        request.writeString(archive.id);
        request.writeCount(classPath.size());
        for (Path entry : classPath) {
            request.writeString(entry.toString());
        }
        request.writeCount(entries.size());
        for (Session.EntryUse entry : entries) {
            request.writeString(entry.key());
        }
        byte[] listed = Files.readAllBytes(classList);
        PrivateFiles.replace(archive.file(ProjectArchive.ATTEMPT).toPath(), new byte[0]);
        Path work = Files.createTempDirectory(SCRATCH);
        Files.write(work.resolve(REQUEST), request.toArray());
        Files.write(work.resolve(LISTED), listed);
        List<String> command = new ArrayList<>(List.of("nice", "-n", "10"));
        command.addAll(briefJava("-cp", ownJar(), ArchiveBuilder.class.getName(), work.toString()));
        Process builder = quiet(command).start();
        builder.getOutputStream().close();
        return builder;
    }

    static List<String> briefJava(String... arguments) {
        List<String> command = new ArrayList<>(List.of(HelperJvm.java(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(arguments));
        return command;
    }

    /** As the launcher names it, since the JVM compares the two. */
    private static String ownJar() {
        return System.getProperty(SystemClassPath.OWN_PATH, System.getProperty("java.class.path"));
    }

    static ProcessBuilder quiet(List<String> command) {
        return HelperJvm.process(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        try (ScratchFolder work = ScratchFolder.adopt(Path.of(args[0]), SCRATCH)) {
            new ArchiveBuilder(work.path()).build();
        }
    }

    private void build() throws IOException, InterruptedException {
        String state = ProjectArchive.stateOf(classPath);
        CacheStore cache = CacheStore.open();
        List<CacheEntry> entries =
                entryKeys.stream().map(cache::read).filter(Objects::nonNull).toList();
        Path dumped = work.resolve("archive");
        ArchivableJars jars = new ArchivableJars(classPath);
        boolean proven = dumpAndProve(jars.chosen(), entries, dumped);
        if (!proven && !jars.chosen().isEmpty()) {
            // A library is the likeliest cause, and the cached code is worth an archive by itself.
            jars = new ArchivableJars(List.of());
            proven = dumpAndProve(jars.chosen(), entries, dumped);
        }
        if (!proven || Files.size(dumped) > ArchiveFolder.limitInBytes()) {
            return;
        }
        // Gone if the cache has been cleaned meanwhile.
        File attempt = archive.file(ProjectArchive.ATTEMPT);
        if (attempt.exists() && state.equals(ProjectArchive.stateOf(classPath))) {
            install(dumped, entries);
            archive.describe(jars.chosen(), state, entries.size(), jars.packages());
            cache.keepWithinLimit();
        }
        Files.deleteIfExists(attempt.toPath());
    }

    private boolean dumpAndProve(List<Path> jars, List<CacheEntry> entries, Path output)
            throws IOException, InterruptedException {
        Path code = work.resolve("code.jar");
        Files.write(work.resolve("classes"), ArchiveClassList.of(work.resolve(LISTED), jars, entries, code));
        String path = Stream.concat(Stream.of(ownJar()), jars.stream().map(Path::toString))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = List.of(
                HelperJvm.java(),
                "-Xshare:dump",
                SystemClassPath.OPENING,
                // Verifying the listed classes brings in others, which are archived too.
                "-Xlog:class+load:file=archived:none:filecount=0",
                "-XX:SharedClassListFile=classes",
                "-XX:SharedArchiveFile=" + output,
                "-cp",
                path);
        return quiet(command).directory(work.toFile()).start().waitFor() == 0
                && ArchiveProof.holds(output, path, code, work.resolve("archived"));
    }

    private void install(Path dumped, List<CacheEntry> entries) throws IOException {
        Files.deleteIfExists(archive.file(ProjectArchive.DESCRIPTION).toPath());
        Files.deleteIfExists(archive.file(ProjectArchive.ARCHIVE).toPath());
        archive.folder.makeRoomFor(Files.size(dumped) + Files.size(work.resolve(LISTED)));
        String code = entries.stream()
                .map(entry -> Long.toHexString(entry.fingerprint()) + "\n")
                .collect(Collectors.joining());
        PrivateFiles.replace(archive.file(ProjectArchive.CODE).toPath(), code.getBytes(StandardCharsets.UTF_8));
        PrivateFiles.replace(archive.file(ProjectArchive.CLASSES).toPath(), Files.readAllBytes(work.resolve(LISTED)));
        PrivateFiles.replaceDurably(archive.file(ProjectArchive.ARCHIVE).toPath(), dumped);
    }
}
