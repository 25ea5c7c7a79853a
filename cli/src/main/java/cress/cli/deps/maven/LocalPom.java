package cress.cli.deps.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/** Presents a POM file as an artifact, so that Maven reads it with its parents, properties and imports. */
record LocalPom(Path file) implements WorkspaceReader {
    static final Artifact ARTIFACT = new DefaultArtifact("local:project:pom:0");

    private static final WorkspaceRepository REPOSITORY = new WorkspaceRepository();

    @Override
    public WorkspaceRepository getRepository() {
        return REPOSITORY;
    }

    @Override
    public @Nullable File findArtifact(Artifact artifact) {
        return artifact.toString().equals(ARTIFACT.toString()) ? file.toFile() : null;
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
        return List.of();
    }
}
