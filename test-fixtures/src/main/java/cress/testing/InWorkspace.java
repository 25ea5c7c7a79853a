package cress.testing;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of a class whose tests each get an empty workspace. */
@SuppressWarnings("NullAway.Init") // JUnit sets the field.
public abstract class InWorkspace {
    protected Workspace workspace;

    protected InWorkspace() {}

    @BeforeEach
    protected final void createWorkspace(@TempDir Path folder) throws IOException {
        workspace = new Workspace(folder.toRealPath());
    }
}
