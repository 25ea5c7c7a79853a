package cress.cli.deps;

import cress.cli.CommandFailure;
import cress.cli.UsageError;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tools that {@code -TNAME} runs, and {@code -Ttools}, which manages them. The Clojure CLI shares their files. */
final class InstalledTools {
    private static final String SUFFIX = ".edn";
    private static final String USAGE = "-Ttools takes install LIB COORDINATE :as NAME, install-latest [:tool NAME |"
            + " :lib LIB :as NAME], list, show :tool NAME, or remove :tool NAME";
    private static final Pattern NAME = Pattern.compile("[^/\\\\:.][^/\\\\:]*");

    private final LibraryCatalog catalog;
    private final Inputs inputs;

    InstalledTools(LibraryCatalog catalog, Inputs inputs) {
        this.catalog = catalog;
        this.inputs = inputs;
    }

    /** Returns the alias that brings in a tool. */
    static EdnValue aliasFor(String name, Inputs inputs) throws IOException {
        EdnValue tool = read(name, inputs);
        Object library = Coordinates.library(tool.get("lib")).symbol();
        Object dependency = RT.map(library, tool.get("coord").value());
        return new EdnValue(RT.map(key("replace-deps"), dependency, key("cress/tool"), library), tool.place());
    }

    private static EdnValue read(String name, Inputs inputs) throws IOException {
        EdnValue tool = inputs.readEdn(fileOf(name));
        if (!tool.isPresent()) {
            throw new CommandFailure("no tool named `" + name + "` is installed, as there is no " + fileOf(name)
                    + "; `cress -Ttools install` adds one. For an alias, write -T:" + name);
        }
        return tool;
    }

    private static Path folder() {
        return BasisRequest.userFolder().toPath().resolve("tools");
    }

    private static Path fileOf(String name) {
        return folder().resolve(name + SUFFIX);
    }

    void run(List<String> words) throws IOException {
        EdnValue options = options(words.stream().skip(1).toList());
        switch (words.isEmpty() ? "" : words.get(0)) {
            case "install" -> install(options);
            case "install-latest" -> installLatest(options);
            case "list" -> list();
            case "show" -> show(nameUnder("tool", options));
            case "remove" -> remove(nameUnder("tool", options));
            default -> throw new UsageError(USAGE);
        }
    }

    /** Reads keys and values, and then perhaps a map. */
    private static EdnValue options(List<String> words) {
        List<EdnValue> values = EdnValue.parse("[" + String.join("\n", words) + "\n]", "-Ttools")
                .items();
        IPersistentMap options = RT.map();
        for (int i = 0; i < values.size(); i += 2) {
            options = i + 1 < values.size()
                    ? options.assoc(values.get(i).value(), values.get(i + 1).value())
                    : (IPersistentMap)
                            options.cons(values.get(i).as(IPersistentMap.class, "a value after the last key"));
        }
        return new EdnValue(options, "-Ttools");
    }

    private static String nameUnder(String keyword, EdnValue options) {
        Object name = options.get(keyword).value();
        if (!(name instanceof Symbol || name instanceof String)
                || !NAME.matcher(name.toString()).matches()) {
            throw new UsageError("expected :" + keyword + " and a plain name; " + USAGE);
        }
        return name.toString();
    }

    private void install(EdnValue options) throws IOException {
        List<EdnValue.Entry> libraries = options.entries().stream()
                .filter(entry -> entry.key().value() instanceof Symbol)
                .toList();
        if (libraries.size() != 1) {
            throw new UsageError(USAGE);
        }
        install(
                nameUnder("as", options),
                Coordinates.library(libraries.get(0).key()),
                libraries.get(0).value());
    }

    /** Fetches the library first, so that no tool is installed that cannot be had. */
    private void install(String name, Library library, EdnValue given) throws IOException {
        IPersistentMap written = given.as(IPersistentMap.class, "a map");
        EdnValue tag = given.get("git/tag", "tag");
        if (tag.isPresent() && !given.get("git/sha", "sha").isPresent()) {
            written = written.assoc(
                    key("git/sha"), catalog.commitOf(library, Coordinates.gitUrl(library, given), tag.text()));
        }
        EdnValue complete = new EdnValue(written, given.place());
        Coordinate exact = catalog.exact(Coordinates.dependency(library, complete, Path.of("")))
                .coordinate();
        catalog.pathsOf(library, exact);
        if (exact instanceof Coordinate.Local) {
            written = written.without(key("deps/root"));
        }
        if (!(exact instanceof Coordinate.Git)) {
            written = (IPersistentMap) written.cons(BasisData.describe(exact));
        }
        Files.createDirectories(folder());
        Files.writeString(
                fileOf(name), EdnValue.print(RT.map(key("lib"), library.symbol(), key("coord"), written)) + "\n");
        String version = exact instanceof Coordinate.Git ? versionOf(complete) : exact.version();
        System.out.println(name + ": Installed " + library + " " + version);
    }

    private void installLatest(EdnValue options) throws IOException {
        if (options.get("lib").isPresent()) {
            Library library = Coordinates.library(options.get("lib"));
            install(nameUnder("as", options), library, catalog.latest(library, options.get("coord")));
            return;
        }
        for (String name : options.get("tool").isPresent() ? List.of(nameUnder("tool", options)) : names()) {
            EdnValue tool = read(name, inputs);
            Library library = Coordinates.library(tool.get("lib"));
            EdnValue installed = tool.get("coord");
            EdnValue latest = installed.get("local/root").isPresent() ? installed : catalog.latest(library, installed);
            if (versionOf(latest).equals(versionOf(installed))) {
                System.out.println(
                        (name + ": Skipping, newest installed " + library + " " + versionOf(latest)).strip());
            } else {
                install(name, library, latest);
            }
        }
    }

    private static List<String> names() {
        String[] files = Objects.requireNonNullElse(folder().toFile().list(), new String[0]);
        return Stream.of(files)
                .filter(file -> file.endsWith(SUFFIX))
                .map(file -> file.substring(0, file.length() - SUFFIX.length()))
                .sorted()
                .toList();
    }

    private static String versionOf(EdnValue coordinate) {
        String commit = coordinate
                .get("git/tag", "tag")
                .textOr(coordinate.get("git/sha", "sha").textOr(""));
        return coordinate.get("mvn/version").textOr(commit);
    }

    private void list() throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("TOOL", "LIB", "TYPE", "VERSION")));
        for (String name : names()) {
            EdnValue tool = read(name, inputs);
            EdnValue coordinate = tool.get("coord");
            String type = coordinate.get("mvn/version").isPresent()
                    ? ":mvn"
                    : coordinate.get("local/root").isPresent() ? ":local" : ":git";
            rows.add(List.of(name, Coordinates.library(tool.get("lib")).toString(), type, versionOf(coordinate)));
        }
        String format = IntStream.range(0, 3)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .mapToObj(width -> "%-" + width + "s  ")
                .collect(Collectors.joining("", "", "%s"));
        rows.forEach(row -> System.out.println(format.formatted(row.toArray()).strip()));
    }

    private void show(String name) throws IOException {
        EdnValue tool = read(name, inputs);
        System.out.println(EdnValue.print(tool.value()));
        Library library = Coordinates.library(tool.get("lib"));
        Dependency dependency = catalog.exact(Coordinates.dependency(library, tool.get("coord"), Path.of("")));
        SourceProject source = catalog.sourceOf(library, dependency.coordinate());
        EdnValue usage = source == null ? EdnValue.NIL : source.declarations().get("tools/usage");
        if (usage.get("ns-default").isPresent()) {
            System.out.println("Default namespace: " + usage.get("ns-default").value());
        }
        for (EdnValue.Entry alias : usage.get("ns-aliases").entries()) {
            System.out.println("Namespace alias: " + alias.key().value() + " for "
                    + alias.value().value());
        }
    }

    private static void remove(String name) throws IOException {
        System.out.println(Files.deleteIfExists(fileOf(name)) ? "Tool removed" : "Tool not found: " + name);
    }

    private static Keyword key(String name) {
        return Keyword.intern(name);
    }
}
