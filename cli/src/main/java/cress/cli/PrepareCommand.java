package cress.cli;

import cress.cli.launch.JarArchive;
import cress.cli.launch.Launch;
import cress.cli.launch.Rehearsal;
import cress.cli.launch.Rehearsal.Kind;
import cress.compiler.cache.CacheStore;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code cress prepare}: fills a cache from which any user can start a program, or makes a jar's archive. */
final class PrepareCommand implements Command {
    /** An entry learns from the runs that use it, which on a read-only disk it could not. */
    private static final int WARM_UPS = 2;

    @Override
    public int run(Arguments arguments) throws IOException {
        String seconds = arguments.atOption() ? arguments.takeValue("--run") : null;
        if (seconds != null && !seconds.matches("[1-9]\\d{0,5}")) {
            throw new UsageError("--run takes a number of seconds, not `" + seconds + "`");
        }
        if (arguments.takeFlag("--help") || arguments.takeFlag("-h")) {
            System.out.print(Help.of("prepare"));
            return SUCCESS;
        }
        List<String> program = arguments.takeRest();
        if (program.isEmpty()) {
            throw new UsageError("expected the arguments that start the program, as in: cress prepare -M:run");
        }
        if (program.get(0).endsWith(".jar")) {
            return prepareJar(Path.of(program.get(0)), program.subList(1, program.size()), seconds);
        }
        if (File.separatorChar == '\\'
                || System.getenv().getOrDefault("CRESS_CACHE_DIR", "").isEmpty()) {
            throw new CommandFailure(
                    "prepare needs the shell launcher, and CRESS_CACHE_DIR set to a folder that everyone may then read");
        }
        int status = SUCCESS;
        for (int load = 0; load < WARM_UPS && status == SUCCESS; load++) {
            status = await(start(program, Kind.WARM_UP));
        }
        if (status == SUCCESS) {
            status = seconds == null
                    ? await(start(program, Kind.LOAD))
                    : stopAfter(Integer.parseInt(seconds), start(program, Kind.RUN));
        }
        if (status == SUCCESS) {
            share(CacheStore.open().directory());
        }
        return status;
    }

    private static int prepareJar(Path jar, List<String> arguments, @Nullable String seconds) throws IOException {
        try {
            Path archive = seconds == null
                    ? JarArchive.ofLoading(jar)
                    : JarArchive.ofRunning(jar, arguments, process -> stopAfter(Integer.parseInt(seconds), process));
            System.err.println("Start it with: java -XX:SharedArchiveFile=" + archive + " -jar " + jar);
            return SUCCESS;
        } catch (InterruptedException interrupted) {
            return FAILURE;
        }
    }

    private static Process start(List<String> program, Kind kind) throws IOException {
        ProcessBuilder builder = Launch.processFor(program).inheritIO();
        builder.environment().put(Rehearsal.VARIABLE, kind.name());
        return builder.start();
    }

    private static int await(Process process) {
        return process.onExit().join().exitValue();
    }

    private static int stopAfter(int seconds, Process process) {
        if (process.onExit().completeOnTimeout(null, seconds, TimeUnit.SECONDS).join() != null) {
            return process.exitValue();
        }
        process.destroy();
        await(process);
        return SUCCESS;
    }

    private static void share(Path cache) throws IOException {
        try (Stream<Path> files = Files.walk(Files.createDirectories(cache).toRealPath())) {
            for (Path file : files.filter(path -> !Files.isSymbolicLink(path)).toList()) {
                boolean entered = Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) || Files.isExecutable(file);
                Files.setPosixFilePermissions(
                        file, PosixFilePermissions.fromString(entered ? "rwxr-xr-x" : "rw-r--r--"));
            }
        }
    }
}
