package cress.cli.deps.maven;

import cress.cli.CommandFailure;
import cress.cli.deps.Repository;
import cress.cli.deps.Repository.Policy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.interpolation.ModelInterpolator;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;

/** The repositories to search: the project's, and then the default ones. */
final class Remotes {
    private static final String ALLOW_HTTP = "CLOJURE_CLI_ALLOW_HTTP_REPO";
    private static final List<Repository> DEFAULTS = List.of(
            new Repository(
                    "central", ModelInterpolator.DEFAULT_MAVEN_REPO_CENTRAL_URL, Policy.USUAL, Policy.DISABLED, "", ""),
            Repository.CLOJARS);

    private Remotes() {}

    static List<RemoteRepository> of(List<Repository> declared) {
        Map<String, Repository> byId = new LinkedHashMap<>();
        declared.forEach(repository -> byId.put(repository.id(), repository));
        DEFAULTS.forEach(repository -> byId.putIfAbsent(repository.id(), repository));
        return byId.values().stream()
                .filter(repository -> !repository.url().isEmpty())
                .map(Remotes::remote)
                .toList();
    }

    private static RemoteRepository remote(Repository repository) {
        RemoteRepository.Builder builder = new RemoteRepository.Builder(repository.id(), "default", repository.url())
                .setReleasePolicy(policy(repository.releases()))
                .setSnapshotPolicy(policy(repository.snapshots()));
        if (!repository.username().isEmpty()) {
            builder.setAuthentication(MavenSettings.login(repository.username(), repository.password()));
        }
        RemoteRepository remote = builder.build();
        if (remote.getProtocol().equalsIgnoreCase("http") && !Boolean.parseBoolean(System.getenv(ALLOW_HTTP))) {
            throw new CommandFailure("the repository \"" + repository.id() + "\" is at " + repository.url()
                    + ", and code fetched over http can be altered on its way; use https, or set " + ALLOW_HTTP
                    + "=true");
        }
        return remote;
    }

    private static RepositoryPolicy policy(Policy policy) {
        return new RepositoryPolicy(policy.enabled(), policy.update(), policy.update(), policy.checksum());
    }
}
