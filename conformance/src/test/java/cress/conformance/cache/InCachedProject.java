package cress.conformance.cache;

import cress.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of a class whose tests each get an empty project and cache. */
abstract class InCachedProject {
    CachedProject project;
    Workspace workspace;

    @BeforeEach
    final void createProject(@TempDir Path folder) {
        project = new CachedProject(folder);
        workspace = project.workspace;
    }
}
