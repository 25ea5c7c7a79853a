package cress.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A temporary folder, with a cache of its own, in which a test writes files and runs processes. */
public final class Workspace {
    /** Only ends a process that hangs. No test depends on how long anything takes. */
    private static final int PATIENCE_MINUTES = 10;

    /** Tests run for a moment each, on machines with few cores, where the optimising compiler is only a cost. */
    private static final List<String> SHORT_RUN_OPTIONS = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private final List<String> javaOptions = new ArrayList<>(SHORT_RUN_OPTIONS);
    private String java = TestEnvironment.java();
    private String input = "";

    public Workspace(Path folder) {
        this.folder = folder.toAbsolutePath();
        environment.put("CRESS_CACHE_DIR", cacheFolder().toString());
    }

    public Path path(String relative) {
        return folder.resolve(relative);
    }

    public Path cacheFolder() {
        return folder.resolve(".cache");
    }

    /** Writes a file as UTF-8, creating its folders. */
    public Path write(String relative, String text) {
        Path file = path(relative);
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Deletes a file, or a folder and all within it. */
    public void delete(String relative) {
        try (Stream<Path> files = Files.walk(path(relative))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Sets an environment variable for all later processes. */
    public Workspace env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Adds a JVM option for all later Java processes. */
    public Workspace javaOption(String option) {
        javaOptions.add(option);
        return this;
    }

    /** Sets the JDK of all later Java processes. */
    public Workspace jdk(String home) {
        java = TestEnvironment.javaIn(home);
        return this;
    }

    /** Sets the standard input of all later processes. */
    public Workspace input(String text) {
        input = text;
        return this;
    }

    /** Runs {@code cress} with the arguments. */
    public Outcome cress(String... arguments) {
        return run(cressCommand(arguments));
    }

    /** Runs {@code clojure.main} with the arguments. */
    public Outcome clojure(String... arguments) {
        return run(javaCommand(List.of("-cp", TestEnvironment.clojureClassPath(), "clojure.main"), arguments));
    }

    /** Runs {@code java} with the arguments. */
    public Outcome java(String... arguments) {
        return run(javaCommand(List.of(), arguments));
    }

    public List<String> cressCommand(String... arguments) {
        List<String> program = new ArrayList<>(java.equals(TestEnvironment.java()) ? ClassData.OPTIONS : List.of());
        program.addAll(List.of(ClassData.OPENS, "-cp", TestEnvironment.cressClassPath(), "cress.cli.Main"));
        return javaCommand(program, arguments);
    }

    private List<String> javaCommand(List<String> program, String... arguments) {
        List<String> command = new ArrayList<>(List.of(java));
        command.addAll(javaOptions);
        command.addAll(program);
        command.addAll(List.of(arguments));
        return command;
    }

    /** Prepares a process in this workspace, for a test that talks to it while it runs. */
    public ProcessBuilder builder(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // The JVM announces these variables on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        return builder;
    }

    public Outcome run(String... command) {
        return run(List.of(command));
    }

    /** Runs a command to its end. */
    public Outcome run(List<String> command) {
        try {
            Workspace streams = new Workspace(Files.createTempDirectory("cress-streams"));
            try {
                Process process = builder(command)
                        .redirectInput(streams.write("in", input).toFile())
                        .redirectOutput(streams.path("out").toFile())
                        .redirectError(streams.path("err").toFile())
                        .start();
                return new Outcome(await(process), streams.read("out"), streams.read("err"));
            } finally {
                streams.delete("");
            }
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Reads a file as UTF-8. */
    public String read(String relative) {
        try {
            return new String(Files.readAllBytes(path(relative)), StandardCharsets.UTF_8);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Waits for a process and returns its exit status, after killing it if it hangs. */
    public static int await(Process process) {
        try {
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
            return process.waitFor();
        } catch (InterruptedException interrupt) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupt);
        }
    }
}
