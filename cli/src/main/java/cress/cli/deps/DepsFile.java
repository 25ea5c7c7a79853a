package cress.cli.deps;

import cress.lang.Keyword;
import cress.lang.Symbol;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The meaning of one deps.edn, with some of its aliases chosen. */
final class DepsFile {
    private static final int FULL_SHA_LENGTH = 40;
    private static final Pattern SHA = Pattern.compile("[0-9a-fA-F]{4,64}");

    /** A library named io.github.OWNER/PROJECT, or the like, needs no :git/url. */
    private static final Map<String, String> GIT_HOSTS = Map.of(
            "io.github.", "https://github.com/",
            "com.github.", "https://github.com/",
            "io.gitlab.", "https://gitlab.com/",
            "com.gitlab.", "https://gitlab.com/");

    private final EdnValue root;
    private final Path folder;
    private final List<EdnValue> aliases = new ArrayList<>();

    DepsFile(EdnValue root, Path folder, List<String> aliasNames) {
        this.root = root;
        this.folder = folder;
        for (String name : aliasNames) {
            aliases.add(alias(name));
        }
    }

    private EdnValue alias(String name) {
        EdnValue all = root.get("aliases");
        if (!all.get(name).isPresent()) {
            List<String> known = all.entries().stream()
                    .map(entry -> String.valueOf(entry.key().value()))
                    .toList();
            String choices = known.isEmpty() ? "it defines none" : "it defines " + String.join(", ", known);
            throw root.error("there is no alias :" + name + "; " + choices);
        }
        return all.get(name);
    }

    List<Path> paths() {
        List<EdnValue> lists = fromAliases("extra-paths", "extra-paths");
        List<EdnValue> replacements = fromAliases("replace-paths", "paths");
        lists.addAll(replacements.isEmpty() ? List.of(root.get("paths")) : replacements);
        List<Path> paths = new ArrayList<>();
        for (EdnValue list : lists) {
            if (!list.isPresent()) {
                paths.add(folder.resolve("src"));
            }
            for (EdnValue item : list.items()) {
                addPaths(item, paths);
            }
        }
        return paths;
    }

    /** A keyword among the paths names an alias that is itself a vector of paths. */
    private void addPaths(EdnValue item, List<Path> paths) {
        if (item.value() instanceof Keyword name) {
            for (EdnValue path : alias(name.toString().substring(1)).items()) {
                paths.add(path(path));
            }
        } else {
            paths.add(path(item));
        }
    }

    private Path path(EdnValue text) {
        try {
            return folder.resolve(text.text()).normalize();
        } catch (InvalidPathException error) {
            throw text.error(String.valueOf(error.getMessage()));
        }
    }

    List<Dependency> dependencies() {
        List<EdnValue> maps = fromAliases("replace-deps", "deps");
        if (maps.isEmpty()) {
            maps.add(root.get("deps"));
        }
        maps.addAll(fromAliases("extra-deps", "extra-deps"));
        return List.copyOf(merge(maps).values());
    }

    /** Returns the versions that stand in for those of their libraries, wherever one is asked for. */
    Map<Library, Dependency> overrides() {
        return merge(fromAliases("override-deps", "override-deps"));
    }

    List<Repository> repositories() {
        List<Repository> repositories = new ArrayList<>();
        for (EdnValue.Entry entry : root.get("mvn/repos").entries()) {
            EdnValue options = entry.value();
            String url = options.isPresent() ? options.get("url").text() : "";
            repositories.add(new Repository(
                    entry.key().text(), url, isEnabled(options.get("releases")), isEnabled(options.get("snapshots"))));
        }
        return repositories;
    }

    private static boolean isEnabled(EdnValue policy) {
        return !Boolean.FALSE.equals(policy.get("enabled").value());
    }

    @Nullable
    Path localRepository() {
        EdnValue location = root.get("mvn/local-repo");
        return location.isPresent() ? path(location) : null;
    }

    private List<EdnValue> fromAliases(String key, String otherSpelling) {
        List<EdnValue> values = new ArrayList<>();
        for (EdnValue alias : aliases) {
            EdnValue value = alias.get(key, otherSpelling);
            if (value.isPresent()) {
                values.add(value);
            }
        }
        return values;
    }

    private Map<Library, Dependency> merge(List<EdnValue> maps) {
        Map<Library, Dependency> merged = new LinkedHashMap<>();
        for (EdnValue map : maps) {
            for (EdnValue.Entry entry : map.entries()) {
                Library library = library(entry.key());
                Set<Library> exclusions = new HashSet<>();
                for (EdnValue excluded : entry.value().get("exclusions").items()) {
                    exclusions.add(library(excluded));
                }
                merged.put(library, new Dependency(library, coordinate(library, entry.value()), exclusions));
            }
        }
        return merged;
    }

    private static Library library(EdnValue name) {
        Symbol symbol = name.as(Symbol.class, "a library's name, such as org.clojure/data.json");
        String[] parts = symbol.getName().split("\\$", 2);
        String group = symbol.getNamespace();
        return new Library(group == null ? parts[0] : group, parts[0], parts.length > 1 ? parts[1] : "");
    }

    private Coordinate coordinate(Library library, EdnValue map) {
        EdnValue version = map.get("mvn/version");
        EdnValue local = map.get("local/root");
        boolean isGit =
                map.get("git/url").isPresent() || map.get("git/sha", "sha").isPresent();
        if ((version.isPresent() ? 1 : 0) + (local.isPresent() ? 1 : 0) + (isGit ? 1 : 0) != 1) {
            throw map.error("give exactly one of :mvn/version, :local/root, or :git/url with :git/sha");
        }
        if (version.isPresent()) {
            return new Coordinate.Maven(version.text());
        }
        if (local.isPresent()) {
            return new Coordinate.Local(path(local)
                    .resolve(map.get("deps/root").textOr(""))
                    .toAbsolutePath()
                    .normalize());
        }
        return gitCoordinate(library, map);
    }

    private static Coordinate gitCoordinate(Library library, EdnValue map) {
        EdnValue sha = map.get("git/sha", "sha");
        String tag = map.get("git/tag", "tag").textOr("");
        if (!SHA.matcher(sha.text()).matches() || tag.isEmpty() && sha.text().length() < FULL_SHA_LENGTH) {
            throw sha.error("expected a commit's full SHA, or the start of one together with :git/tag");
        }
        EdnValue url = map.get("git/url");
        return new Coordinate.Git(
                url.isPresent() ? url.text() : impliedUrl(library, map),
                sha.text(),
                tag,
                map.get("deps/root").textOr(""));
    }

    private static String impliedUrl(Library library, EdnValue map) {
        for (Map.Entry<String, String> host : GIT_HOSTS.entrySet()) {
            if (library.group().startsWith(host.getKey())) {
                String owner = library.group().substring(host.getKey().length());
                return host.getValue() + owner + "/" + library.artifact() + ".git";
            }
        }
        throw map.error(":git/url is missing");
    }
}
