package cress.lsp.supervisor;

import java.io.IOException;
import java.nio.channels.ByteChannel;
import java.nio.file.Path;

/** How the command line starts a worker, with the project's class path and JVM options. */
public interface Launcher {
    /** A worker that has been started. Its output has its errors too. */
    interface Started {
        Process process();

        /** Waits for it to connect, and fails if it ends first. */
        ByteChannel connect() throws IOException;
    }

    Started start(Path folder) throws IOException;
}
