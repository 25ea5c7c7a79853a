package cress.cli.repl;

import static org.junit.jupiter.api.Assertions.fail;

import cress.testing.Workspace;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A running process that a test types to, and whose output and errors it reads as one stream. */
public final class Dialogue implements AutoCloseable {
    /** Only ends a process that hangs, which makes the read that waits for it fail. */
    private static final int PATIENCE_MINUTES = 3;

    private final Process process;
    private final Reader output;

    public Dialogue(ProcessBuilder builder) throws IOException {
        process = builder.redirectErrorStream(true).start();
        output = process.inputReader(StandardCharsets.UTF_8);
        CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES).execute(this::close);
    }

    long pid() {
        return process.pid();
    }

    void type(String text) throws IOException {
        process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Returns the output up to and including the text. */
    public String await(String text) throws IOException {
        StringBuilder seen = new StringBuilder();
        while (!seen.toString().endsWith(text)) {
            int next = output.read();
            if (next < 0) {
                fail("the process ended without printing `" + text + "`, after: " + seen);
            }
            seen.append((char) next);
        }
        return seen.toString();
    }

    int awaitExit() {
        return Workspace.await(process);
    }

    /** Asks the process to end, so that its shutdown hooks run, and waits until it has. */
    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroy);
        process.toHandle().destroy();
        awaitExit();
    }
}
