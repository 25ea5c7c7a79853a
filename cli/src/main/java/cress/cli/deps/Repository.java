package cress.cli.deps;

import cress.lang.Keyword;
import java.util.Set;

/**
 * An entry of {@code :mvn/repos}.
 *
 * @param url empty for a repository that is turned off
 * @param username with the password, empty unless a project.clj gives it
 */
public record Repository(String id, String url, Policy releases, Policy snapshots, String username, String password) {
    /** Searched after Maven Central, unless the project gives its id to another. */
    public static final Repository CLOJARS =
            new Repository("clojars", "https://repo.clojars.org/", Policy.USUAL, Policy.USUAL, "", "");

    /** {@code update} and {@code checksum} are in Maven's words. */
    public record Policy(boolean enabled, String update, String checksum) {
        public static final Policy USUAL = new Policy(true, "daily", "fail");
        public static final Policy DISABLED = new Policy(false, USUAL.update, USUAL.checksum);

        static Policy read(EdnValue options) {
            EdnValue update = options.get("update");
            return new Policy(
                    !Boolean.FALSE.equals(options.get("enabled").value()),
                    update.value() instanceof Long minutes
                            ? "interval:" + minutes
                            : choice(update, USUAL.update, Set.of("daily", "always", "never")),
                    choice(options.get("checksum"), USUAL.checksum, Set.of("fail", "warn", "ignore")));
        }

        private static String choice(EdnValue value, String fallback, Set<String> names) {
            String name =
                    value.isPresent() ? value.as(Keyword.class, "a keyword").getName() : fallback;
            if (!names.contains(name)) {
                throw value.error("expected one of " + names.stream().sorted().toList() + ", but found :" + name);
            }
            return name;
        }
    }

    static Repository read(String id, EdnValue options) {
        return new Repository(
                id,
                options.isPresent() ? options.get("url").text() : "",
                Policy.read(options.get("releases")),
                Policy.read(options.get("snapshots")),
                options.get("username").textOr(""),
                options.get("password").textOr(""));
    }
}
