package cress.maven;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A JVM to start in the project's folder. */
record ForkedJvm(String java, List<String> options, List<String> classPath, Path directory, Path workFolder) {
    /** Runs a class to its end, and returns its exit status. Both of its output streams go to {@code lines}. */
    int run(String mainClass, List<String> arguments, Consumer<String> lines) throws IOException {
        List<String> command = new ArrayList<>(List.of(java));
        command.addAll(options);
        command.add("@" + writeClassPath());
        command.add(mainClass);
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        Thread stopper = new Thread(process::destroy);
        Runtime.getRuntime().addShutdownHook(stopper);
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            process.getOutputStream().close();
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                lines.accept(line);
            }
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the build was interrupted");
        } finally {
            process.destroy();
            Runtime.getRuntime().removeShutdownHook(stopper);
        }
    }

    /** A class path can be longer than a command line may be, so it goes into an argument file. */
    private Path writeClassPath() throws IOException {
        String escaped =
                String.join(File.pathSeparator, classPath).replace("\\", "\\\\").replace("\"", "\\\"");
        Path file = Files.createDirectories(workFolder).resolve("class-path.args");
        return Files.writeString(
                file, "-cp \"" + escaped + "\"\n", Charset.forName(System.getProperty("native.encoding")));
    }
}
