package cress.cli.deps;

import cress.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of a class whose tests each get an empty project with a repository of its own. */
abstract class InDepsProject {
    DepsProject project;
    Workspace workspace;

    @BeforeEach
    final void createProject(@TempDir Path folder) {
        project = new DepsProject(folder);
        workspace = project.workspace;
    }
}
