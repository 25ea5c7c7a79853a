package cress.cli.deps;

/**
 * An entry of {@code :mvn/repos}.
 *
 * @param url empty for a default repository that the project turns off
 */
public record Repository(String id, String url, boolean releases, boolean snapshots) {}
