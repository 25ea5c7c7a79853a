package cress.cli.deps.maven;

import cress.cli.CommandFailure;
import cress.cli.deps.Dependency;
import cress.cli.deps.Library;
import cress.cli.deps.MavenRepositories;
import cress.cli.deps.Repository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.model.Model;
import org.apache.maven.repository.internal.ArtifactDescriptorReaderDelegate;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession.CloseableSession;
import org.eclipse.aether.RepositorySystemSession.SessionBuilder;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRequest;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicyProvider;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.supplier.SessionBuilderSupplier;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;
import org.eclipse.aether.util.repository.SimpleResolutionErrorPolicy;
import org.eclipse.aether.util.version.GenericVersionScheme;
import org.eclipse.aether.version.InvalidVersionSpecificationException;
import org.eclipse.aether.version.Version;
import org.jspecify.annotations.Nullable;

/** Maven repositories, reached through Maven Resolver. */
public final class ResolverRepositories implements MavenRepositories {
    private static final Set<String> RUN_TIME_SCOPES = Set.of("compile", "runtime");

    private final RepositorySystem system = new VerifyingSystemSupplier().get();
    private final GenericVersionScheme versions = new GenericVersionScheme();
    private final Map<Artifact, ArtifactDescriptorResult> descriptors = new HashMap<>();
    private List<RemoteRepository> remotes = List.of();
    private @Nullable CloseableSession session;

    @Override
    public void open(List<Repository> repositories, @Nullable Path localRepository, boolean offline) {
        MavenSettings settings = new MavenSettings();
        SessionBuilder builder = new SessionBuilderSupplier(system)
                .get()
                .withLocalRepositoryBaseDirectories(
                        (localRepository != null ? localRepository : settings.localRepository()).toAbsolutePath())
                .setSystemProperties(System.getProperties())
                .setCache(new DefaultRepositoryCache())
                .setConfigProperty(ArtifactDescriptorReaderDelegate.class.getName(), new ModelRecorder())
                .setTransferListener(new DownloadProgress())
                // A dependency's POM does not get to choose where code is fetched from.
                .setIgnoreArtifactDescriptorRepositories(true)
                .setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(false, false))
                .setResolutionErrorPolicy(new SimpleResolutionErrorPolicy(false, false));
        settings.applyTo(builder, offline);
        session = builder.build();
        remotes = system.newResolutionRepositories(session, Remotes.of(repositories));
    }

    @Override
    public String exactVersion(Library library, String version) {
        Artifact artifact = artifact(library, version);
        try {
            if (version.equals("RELEASE") || version.equals("LATEST")) {
                return system.resolveVersion(session(), new VersionRequest(artifact, remotes, null))
                        .getVersion();
            }
            Version newest = system.resolveVersionRange(session(), new VersionRangeRequest(artifact, remotes, null))
                    .getHighestVersion();
            if (newest == null) {
                throw new CommandFailure("no version of " + library + " lies in " + version + searched());
            }
            return newest.toString();
        } catch (RepositoryException error) {
            throw failure(library + " " + version, error);
        }
    }

    @Override
    public List<String> versionsOf(Library library) {
        try {
            VersionRangeRequest all = new VersionRangeRequest(artifact(library, "[0,)"), remotes, null);
            return system.resolveVersionRange(session(), all).getVersions().stream()
                    .map(Version::toString)
                    .toList();
        } catch (RepositoryException error) {
            throw failure(library.toString(), error);
        }
    }

    @Override
    public int compareVersions(String first, String second) {
        try {
            return versions.parseVersion(first).compareTo(versions.parseVersion(second));
        } catch (InvalidVersionSpecificationException error) {
            throw new CommandFailure("cannot compare the versions " + first + " and " + second, error);
        }
    }

    @Override
    public List<Dependency> dependenciesOf(Library library, String version) {
        return runTimeDependencies(descriptorOf(library, version), false);
    }

    @Override
    public Pom read(Path pom) {
        RepositorySystemSession withPom = new DefaultRepositorySystemSession(session())
                .setWorkspaceReader(new LocalPom(pom))
                .setCache(null);
        ArtifactDescriptorResult descriptor = describe(withPom, LocalPom.ARTIFACT, "the dependencies of " + pom);
        return new Pom(PomFolders.of(modelOf(descriptor)), runTimeDependencies(descriptor, true));
    }

    @Override
    public Map<Dependency, List<Dependency>> mediate(List<Dependency> direct, List<Dependency> managed) {
        CollectRequest request = new CollectRequest(
                direct.stream().map(Conversions::toResolver).toList(),
                managed.stream().map(Conversions::toResolver).toList(),
                remotes);
        // A version that loses need not exist. One that wins is missed when its jar is asked for.
        RepositorySystemSession lenient = new DefaultRepositorySystemSession(session())
                .setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(true, false));
        try {
            Map<Dependency, List<Dependency>> chosen = new HashMap<>();
            addChildren(system.collectDependencies(lenient, request).getRoot(), chosen);
            return chosen;
        } catch (RepositoryException error) {
            throw failure("the dependencies of project.clj", error);
        }
    }

    private static List<Dependency> addChildren(DependencyNode parent, Map<Dependency, List<Dependency>> chosen) {
        List<Dependency> children = new ArrayList<>();
        for (DependencyNode node : parent.getChildren()) {
            Dependency child = Conversions.fromResolver(node.getDependency());
            children.add(child);
            chosen.put(child, addChildren(node, chosen));
        }
        return children;
    }

    private ArtifactDescriptorResult descriptorOf(Library library, String version) {
        return descriptors.computeIfAbsent(
                artifact(library, version), artifact -> describe(session(), artifact, library + " " + version));
    }

    private ArtifactDescriptorResult describe(RepositorySystemSession within, Artifact artifact, String what) {
        try {
            return system.readArtifactDescriptor(within, new ArtifactDescriptorRequest(artifact, remotes, null));
        } catch (RepositoryException error) {
            throw failure(what, error);
        }
    }

    private static List<Dependency> runTimeDependencies(ArtifactDescriptorResult descriptor, boolean optionalToo) {
        return descriptor.getDependencies().stream()
                .filter(declared -> RUN_TIME_SCOPES.contains(declared.getScope()))
                .filter(declared -> optionalToo || !declared.isOptional())
                .map(Conversions::fromResolver)
                .toList();
    }

    @Override
    public @Nullable Path jarOf(Library library, String version) {
        ArtifactDescriptorResult descriptor = descriptorOf(library, version);
        boolean mayLackJar = library.classifier().isEmpty()
                && modelOf(descriptor).getPackaging().equals("pom");
        List<RemoteRepository> searched =
                mayLackJar && descriptor.getRepository() instanceof RemoteRepository home ? List.of(home) : remotes;
        try {
            // The descriptor's artifact differs from the one asked for when the library has been relocated.
            return system.resolveArtifact(session(), new ArtifactRequest(descriptor.getArtifact(), searched, null))
                    .getArtifact()
                    .getPath();
        } catch (ArtifactResolutionException error) {
            if (mayLackJar
                    && error.getResult().getExceptions().stream()
                            .anyMatch(ArtifactNotFoundException.class::isInstance)) {
                return null;
            }
            throw failure(library + " " + version, error);
        }
    }

    private static Model modelOf(ArtifactDescriptorResult descriptor) {
        return (Model) Objects.requireNonNull(descriptor.getProperties().get(ModelRecorder.KEY));
    }

    private static Artifact artifact(Library library, String version) {
        return new DefaultArtifact(library.group(), library.artifact(), library.classifier(), "jar", version);
    }

    private CommandFailure failure(String what, RepositoryException error) {
        Throwable reason = error;
        while (!(reason instanceof ArtifactResolutionException) && reason.getCause() != null) {
            reason = reason.getCause();
        }
        List<Exception> attempts = reason instanceof ArtifactResolutionException failed
                ? failed.getResult().getExceptions()
                : List.of();
        StringBuilder message = new StringBuilder("cannot get " + what + ":");
        for (Exception attempt : attempts) {
            message.append("\n  ").append(attempt.getMessage());
        }
        if (attempts.isEmpty()) {
            message.append("\n  ").append(reason.getMessage()).append(searched());
        }
        return new CommandFailure(message.toString(), error);
    }

    private String searched() {
        List<String> names = remotes.stream()
                .map(remote -> remote.getId() + " (" + remote.getUrl() + ")")
                .toList();
        return "\n  repositories: " + (names.isEmpty() ? "none" : String.join(", ", names));
    }

    private CloseableSession session() {
        return Objects.requireNonNull(session, "open was not called");
    }

    @Override
    public void close() {
        session().close();
        system.close();
    }

    private static final class VerifyingSystemSupplier extends RepositorySystemSupplier {
        @Override
        protected ChecksumPolicyProvider createChecksumPolicyProvider() {
            return new Checksums();
        }
    }

    /** Adds the whole POM to what Resolver reports of it. */
    private static final class ModelRecorder extends ArtifactDescriptorReaderDelegate {
        static final String KEY = "model";

        @Override
        public void populateResult(RepositorySystemSession session, ArtifactDescriptorResult result, Model model) {
            super.populateResult(session, result, model);
            result.setProperties(Map.of(KEY, model));
        }
    }
}
