package cress.cli.deps;

import cress.lang.Keyword;
import cress.lang.Symbol;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the library names and coordinates of a deps.edn. */
final class Coordinates {
    private static final Pattern SHA = Pattern.compile("[0-9a-fA-F]{4,64}");

    /** A library whose group starts with one of these, and goes on with an owner, needs no :git/url. */
    private static final Map<List<String>, String> GIT_HOSTS = Map.of(
            List.of("io.github.", "com.github."), "https://github.com/%s/%s.git",
            List.of("io.gitlab.", "com.gitlab."), "https://gitlab.com/%s/%s.git",
            List.of("io.bitbucket.", "org.bitbucket."), "https://bitbucket.org/%s/%s.git",
            List.of("io.beanstalkapp.", "com.beanstalkapp."), "https://%s.git.beanstalkapp.com/%s.git",
            List.of("org.codeberg.", "page.codeberg."), "https://codeberg.org/%s/%s.git",
            List.of("ht.sr."), "https://git.sr.ht/~%s/%s");

    private Coordinates() {}

    static Library library(EdnValue name) {
        return Library.named(name.as(Symbol.class, "a library's name, such as org.clojure/data.json")
                .toString());
    }

    /** Reads a coordinate map, in which a local root is relative to {@code folder}. */
    static Dependency dependency(Library library, EdnValue map, Path folder) {
        Set<Library> exclusions = new HashSet<>();
        for (EdnValue excluded : map.get("exclusions").items()) {
            exclusions.add(library(excluded));
        }
        return new Dependency(library, coordinate(library, map, folder), exclusions);
    }

    private static Coordinate coordinate(Library library, EdnValue map, Path folder) {
        EdnValue version = map.get("mvn/version");
        EdnValue local = map.get("local/root");
        boolean isGit =
                map.get("git/url").isPresent() || map.get("git/sha", "sha").isPresent();
        if ((version.isPresent() ? 1 : 0) + (local.isPresent() ? 1 : 0) + (isGit ? 1 : 0) != 1) {
            throw map.error("give exactly one of :mvn/version, :local/root, or :git/url with :git/sha");
        }
        if (version.isPresent()) {
            if (map.get("classifier").isPresent()) {
                throw map.error("a classifier belongs in the name, as in " + library + "$"
                        + map.get("classifier").value());
            }
            return new Coordinate.Maven(version.text(), map.get("extension").textOr(Coordinate.Maven.JAR));
        }
        if (local.isPresent()) {
            Path root = local.pathIn(folder).resolve(map.get("deps/root").textOr(""));
            return new Coordinate.Local(root.toAbsolutePath(), manifest(map));
        }
        return gitCoordinate(library, map);
    }

    private static Coordinate.Manifest manifest(EdnValue map) {
        EdnValue type = map.get("deps/manifest");
        if (!type.isPresent()) {
            return Coordinate.Manifest.DETECTED;
        }
        String name = type.as(Keyword.class, "a keyword").getName();
        if (!Set.of("deps", "pom", "lein", "jar").contains(name)) {
            throw type.error("expected :deps, :pom, :lein or :jar, but found " + type.value());
        }
        return Coordinate.Manifest.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static Coordinate gitCoordinate(Library library, EdnValue map) {
        EdnValue sha = map.get("git/sha", "sha");
        String tag = map.get("git/tag", "tag").textOr("");
        if (!SHA.matcher(sha.text()).matches()
                || tag.isEmpty() && sha.text().length() < Coordinate.Git.FULL_SHA_LENGTH) {
            throw sha.error("expected a commit's full SHA, or the start of one together with :git/tag");
        }
        return new Coordinate.Git(
                gitUrl(library, map),
                sha.text().toLowerCase(Locale.ROOT),
                tag,
                map.get("deps/root").textOr(""),
                manifest(map));
    }

    static String gitUrl(Library library, EdnValue map) {
        String url = map.get("git/url").textOr(impliedUrl(library));
        if (url.isEmpty()) {
            throw map.error(":git/url is missing");
        }
        return url;
    }

    /** Returns the empty string if the name implies none. */
    static String impliedUrl(Library library) {
        for (Map.Entry<List<String>, String> host : GIT_HOSTS.entrySet()) {
            for (String prefix : host.getKey()) {
                if (library.group().startsWith(prefix)) {
                    return host.getValue().formatted(library.group().substring(prefix.length()), library.artifact());
                }
            }
        }
        return "";
    }
}
