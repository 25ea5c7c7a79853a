package cress.cli.deps.maven;

import cress.cli.CommandFailure;
import cress.cli.deps.Coordinate;
import cress.cli.deps.Dependency;
import cress.cli.deps.Library;
import cress.cli.deps.MavenRepositories;
import cress.cli.deps.Repository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.model.Model;
import org.apache.maven.model.interpolation.ModelInterpolator;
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
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRequest;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicyProvider;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.supplier.SessionBuilderSupplier;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;
import org.eclipse.aether.util.repository.SimpleResolutionErrorPolicy;
import org.eclipse.aether.util.version.GenericVersionScheme;
import org.eclipse.aether.version.InvalidVersionSpecificationException;
import org.eclipse.aether.version.Version;
import org.jspecify.annotations.Nullable;

/** Maven repositories, reached through Maven Resolver. */
public final class ResolverRepositories implements MavenRepositories {
    private static final List<Repository> DEFAULTS = List.of(
            new Repository("central", ModelInterpolator.DEFAULT_MAVEN_REPO_CENTRAL_URL, true, false),
            new Repository("clojars", "https://repo.clojars.org/", true, true));
    private static final Set<String> RUN_TIME_SCOPES = Set.of("compile", "runtime");

    private final RepositorySystem system = new VerifyingSystemSupplier().get();
    private final GenericVersionScheme versions = new GenericVersionScheme();
    private final Map<Artifact, ArtifactDescriptorResult> descriptors = new HashMap<>();
    private List<RemoteRepository> remotes = List.of();
    private @Nullable CloseableSession session;

    @Override
    public void open(List<Repository> projectRepositories, @Nullable Path localRepository) {
        MavenSettings settings = new MavenSettings();
        SessionBuilder builder = new SessionBuilderSupplier(system)
                .get()
                .withLocalRepositoryBaseDirectories(
                        (localRepository != null ? localRepository : settings.localRepository()).toAbsolutePath())
                .setSystemProperties(System.getProperties())
                .setCache(new DefaultRepositoryCache())
                .setConfigProperty(ArtifactDescriptorReaderDelegate.class.getName(), new PackagingRecorder())
                .setTransferListener(new DownloadProgress())
                // A dependency's POM does not get to choose where code is fetched from.
                .setIgnoreArtifactDescriptorRepositories(true)
                .setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(false, false))
                .setResolutionErrorPolicy(new SimpleResolutionErrorPolicy(false, false));
        settings.applyTo(builder);
        session = builder.build();
        remotes = system.newResolutionRepositories(session, remotes(projectRepositories));
    }

    /** The project's repositories come first, so that no public artifact can stand in for a private one. */
    private static List<RemoteRepository> remotes(List<Repository> projectRepositories) {
        Map<String, Repository> byId = new LinkedHashMap<>();
        projectRepositories.forEach(repository -> byId.put(repository.id(), repository));
        DEFAULTS.forEach(repository -> byId.putIfAbsent(repository.id(), repository));
        return byId.values().stream()
                .filter(repository -> !repository.url().isEmpty())
                .map(repository -> new RemoteRepository.Builder(repository.id(), "default", repository.url())
                        .setReleasePolicy(policy(repository.releases()))
                        .setSnapshotPolicy(policy(repository.snapshots()))
                        .build())
                .toList();
    }

    private static RepositoryPolicy policy(boolean enabled) {
        String daily = RepositoryPolicy.UPDATE_POLICY_DAILY;
        return new RepositoryPolicy(enabled, daily, daily, RepositoryPolicy.CHECKSUM_POLICY_FAIL);
    }

    @Override
    public String exactVersion(Library library, String version) {
        Artifact artifact = artifact(library, version);
        try {
            if (version.equals("RELEASE") || version.equals("LATEST")) {
                return system.resolveVersion(session(), new VersionRequest(artifact, remotes, null))
                        .getVersion();
            }
            if (!version.startsWith("[") && !version.startsWith("(")) {
                return version;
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
    public int compareVersions(String first, String second) {
        try {
            return versions.parseVersion(first).compareTo(versions.parseVersion(second));
        } catch (InvalidVersionSpecificationException error) {
            throw new CommandFailure("cannot compare the versions " + first + " and " + second, error);
        }
    }

    @Override
    public List<Dependency> dependenciesOf(Library library, String version) {
        return runTimeDependencies(descriptorOf(library, version));
    }

    @Override
    public List<Dependency> dependenciesOf(Path pom) {
        RepositorySystemSession withPom = new DefaultRepositorySystemSession(session())
                .setWorkspaceReader(new LocalPom(pom))
                .setCache(null);
        return runTimeDependencies(describe(withPom, LocalPom.ARTIFACT, "the dependencies of " + pom));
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

    private static List<Dependency> runTimeDependencies(ArtifactDescriptorResult descriptor) {
        List<Dependency> dependencies = new ArrayList<>();
        for (org.eclipse.aether.graph.Dependency declared : descriptor.getDependencies()) {
            if (RUN_TIME_SCOPES.contains(declared.getScope()) && !declared.isOptional()) {
                Set<Library> exclusions = new HashSet<>();
                for (Exclusion exclusion : declared.getExclusions()) {
                    exclusions.add(new Library(exclusion.getGroupId(), exclusion.getArtifactId(), ""));
                }
                Artifact artifact = declared.getArtifact();
                dependencies.add(new Dependency(
                        new Library(artifact.getGroupId(), artifact.getArtifactId(), artifact.getClassifier()),
                        new Coordinate.Maven(artifact.getVersion()),
                        exclusions));
            }
        }
        return dependencies;
    }

    @Override
    public @Nullable Path jarOf(Library library, String version) {
        ArtifactDescriptorResult descriptor = descriptorOf(library, version);
        if (library.classifier().isEmpty()
                && "pom".equals(descriptor.getProperties().get(PackagingRecorder.KEY))) {
            return null;
        }
        try {
            // The descriptor's artifact differs from the one asked for when the library has been relocated.
            return system.resolveArtifact(session(), new ArtifactRequest(descriptor.getArtifact(), remotes, null))
                    .getArtifact()
                    .getPath();
        } catch (ArtifactResolutionException error) {
            throw failure(library + " " + version, error);
        }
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

    /** Adds a POM's packaging to what Resolver reports of it. */
    private static final class PackagingRecorder extends ArtifactDescriptorReaderDelegate {
        static final String KEY = "packaging";

        @Override
        public void populateResult(RepositorySystemSession session, ArtifactDescriptorResult result, Model model) {
            super.populateResult(session, result, model);
            result.setProperties(Map.of(KEY, model.getPackaging()));
        }
    }
}
