package cress.cli.deps;

import cress.cli.CommandFailure;
import cress.cli.Installation;
import cress.cli.deps.BasisRequest.Purpose;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.PersistentVector;
import cress.lang.RT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the project in the working directory declares, with the chosen aliases applied. Nothing is fetched yet.
 *
 * @param leiningen the project.clj that stands in for a deps.edn, if any
 * @param present libraries that the running program has already
 * @param configuration the {@code :basis-config} of its basis
 */
record Project(
        DepsFile deps,
        ArgumentMap arguments,
        @Nullable LeiningenProject leiningen,
        Set<Library> present,
        IPersistentMap configuration,
        List<String> warnings,
        boolean runsProjectCode) {

    private static final Path HERE = Path.of("");
    private static final String TOOL_ARGUMENTS = "{:replace-paths [\".\"] :replace-deps {}}";

    static Project read(BasisRequest request, Inputs inputs) throws IOException {
        Path userFile = BasisRequest.userFolder().toPath().resolve(DepsFile.NAME);
        EdnValue user = request.readsUserFiles() ? inputs.readEdn(userFile) : EdnValue.NIL;
        EdnValue extra = extraSource(request.extra(), inputs);
        LeiningenProject leiningen = usesLeiningen(request, inputs) ? LeiningenProject.read(request, inputs) : null;
        EdnValue own = leiningen != null ? leiningen.asDepsSource() : inputs.readEdn(Path.of(DepsFile.NAME));
        EdnValue root = rootSource();
        DepsFile declared = new DepsFile(List.of(root, user, own, extra), HERE);
        List<String> warnings = new ArrayList<>();
        ArgumentMap arguments = arguments(request, declared, leiningen, inputs, warnings);
        if (leiningen != null) {
            warnings.addAll(leiningen.warnings());
        }
        return new Project(
                new DepsFile(
                        List.of(root, user, own.without(replacedKeys(arguments)), replacements(arguments), extra),
                        HERE),
                arguments,
                leiningen,
                Set.of(),
                configuration(request, extra),
                warnings,
                request.runsProjectCode());
    }

    private static boolean usesLeiningen(BasisRequest request, Inputs inputs) throws IOException {
        boolean allowed = request.runsProjectCode() && request.purpose() != Purpose.TOOL;
        if (!request.prefersLeiningen()) {
            return allowed && !inputs.consult(Path.of(DepsFile.NAME)) && inputs.consult(Path.of(LeiningenProject.NAME));
        }
        if (!allowed) {
            throw new CommandFailure("-Slein cannot be combined with -T or --sandbox, which read no project.clj");
        }
        if (!inputs.consult(Path.of(LeiningenProject.NAME))) {
            throw new CommandFailure("-Slein needs a project.clj, and there is none here");
        }
        return true;
    }

    /** Reads a deps.edn whose {@code :present} lists the libraries that are not to be resolved again. */
    static Project ofAdditions(String text) {
        EdnValue additions = EdnValue.parse(text, "add-libs");
        Set<Library> present = additions.get("present").items().stream()
                .map(Coordinates::library)
                .collect(Collectors.toSet());
        DepsFile deps = new DepsFile(List.of(rootSource().without(List.of("paths", "aliases")), additions), HERE);
        return new Project(deps, new ArgumentMap(List.of()), null, present, RT.map(), List.of(), true);
    }

    static EdnValue rootSource() {
        return EdnValue.parse(Installation.text("deps/root.edn"), "Cress's own deps.edn");
    }

    private static EdnValue extraSource(String extra, Inputs inputs) throws IOException {
        if (extra.isBlank()) {
            return EdnValue.NIL;
        }
        if (extra.stripLeading().startsWith("{")) {
            return EdnValue.parse(extra, "-Sdeps");
        }
        if (!Files.exists(Path.of(extra))) {
            throw new CommandFailure("-Sdeps takes a map or a file, and there is no file named " + extra);
        }
        return inputs.readEdn(Path.of(extra));
    }

    private static ArgumentMap arguments(
            BasisRequest request,
            DepsFile declared,
            @Nullable LeiningenProject leiningen,
            Inputs inputs,
            List<String> warnings)
            throws IOException {
        List<EdnValue> chosen = new ArrayList<>();
        if (request.purpose() == Purpose.TOOL) {
            chosen.add(EdnValue.parse(TOOL_ARGUMENTS, "-T"));
        }
        if (!request.tool().isEmpty() && !request.managesTools()) {
            chosen.add(InstalledTools.aliasFor(request.tool(), inputs));
        }
        List<String> names = new ArrayList<>(request.aliases());
        if (request.purpose() == Purpose.TEST && leiningen == null && !names.contains("test")) {
            names.add(0, "test");
        }
        for (String name : names) {
            EdnValue alias = declared.alias(Keyword.intern(name));
            if (alias != null) {
                chosen.add(alias);
            } else if (leiningen == null || !leiningen.hasProfile(name)) {
                warnings.add("there is no alias :" + name + "; the aliases are " + aliasNames(declared));
            }
        }
        return new ArgumentMap(chosen);
    }

    private static String aliasNames(DepsFile declared) {
        return declared.entries("aliases").stream()
                .map(entry -> String.valueOf(entry.key().value()))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private static List<String> replacedKeys(ArgumentMap arguments) {
        return arguments.all("deps", "replace-deps").isEmpty() ? List.of() : List.of("deps");
    }

    /** Returns the source that the aliases put in place of the project's own paths. */
    private static EdnValue replacements(ArgumentMap arguments) {
        List<EdnValue> lists = arguments.all("paths", "replace-paths");
        List<@Nullable Object> paths = new ArrayList<>();
        lists.forEach(list -> list.items().forEach(item -> paths.add(item.value())));
        return lists.isEmpty()
                ? EdnValue.NIL
                : new EdnValue(RT.map(Keyword.intern("paths"), PersistentVector.create(paths)), "an alias's");
    }

    private static IPersistentMap configuration(BasisRequest request, EdnValue extra) {
        IPersistentMap configuration = RT.map();
        if (!request.readsUserFiles()) {
            configuration = configuration.assoc(Keyword.intern("user"), null);
        }
        if (extra.isPresent()) {
            configuration = configuration.assoc(Keyword.intern("extra"), extra.value());
        }
        List<Keyword> aliases = request.aliases().stream().map(Keyword::intern).toList();
        return aliases.isEmpty()
                ? configuration
                : configuration.assoc(Keyword.intern("aliases"), PersistentVector.create(aliases));
    }

    List<Path> extraPaths() {
        return arguments.all("extra-paths").stream()
                .flatMap(list -> deps.paths(list).stream())
                .toList();
    }

    List<Path> paths() {
        return deps.paths(deps.last("paths"));
    }

    /** Returns the libraries that the deps.edn sources and the aliases name. */
    Map<Library, Dependency> dependencies() {
        return deps.dependencies(dependencyEntries(), defaults());
    }

    private List<EdnValue.Entry> dependencyEntries() {
        List<EdnValue> maps = new ArrayList<>();
        deps.sources().forEach(source -> maps.add(source.get("deps")));
        // What replaces the project's dependencies yields to -Sdeps, the last source, as they would have.
        maps.addAll(maps.size() - 1, arguments.all("deps", "replace-deps"));
        maps.addAll(arguments.all("extra-deps"));
        return EdnValue.merge(maps);
    }

    /** Returns the libraries that the project itself asks for, whichever manifest names them. */
    Collection<Dependency> topLevel() {
        Map<Library, Dependency> topLevel = new LinkedHashMap<>();
        if (leiningen != null && !replacesDependencies()) {
            leiningen.dependencies().forEach(dependency -> topLevel.put(dependency.library(), dependency));
        }
        topLevel.putAll(dependencies());
        return topLevel.values();
    }

    /** Returns those of them that are marked {@code :optional}, which matters only to a POM. */
    Set<Library> optional() {
        return dependencyEntries().stream()
                .filter(entry -> entry.value().get("optional").isTrue())
                .map(entry -> Coordinates.library(entry.key()))
                .collect(Collectors.toSet());
    }

    /** Tells whether an alias replaces the dependencies of the project's own manifest. */
    boolean replacesDependencies() {
        return !replacedKeys(arguments).isEmpty();
    }

    /** Returns the coordinates that stand in for those of their libraries, wherever one is asked for. */
    Map<Library, Dependency> overrides() {
        return deps.dependencies(withCoordinates("override-deps"), Map.of());
    }

    /** Returns the coordinates for the libraries that are named with none. */
    Map<Library, Dependency> defaults() {
        Map<Library, Dependency> defaults = deps.dependencies(withCoordinates("default-deps"), Map.of());
        defaults.putAll(overrides());
        return defaults;
    }

    private List<EdnValue.Entry> withCoordinates(String key) {
        return EdnValue.merge(arguments.all(key)).stream()
                .filter(entry -> entry.value().isPresent())
                .toList();
    }

    /** Returns the paths that stand in for those of their libraries; nil or an empty string stands for none. */
    Map<Library, List<Path>> classPathOverrides() {
        Map<Library, List<Path>> overrides = new LinkedHashMap<>();
        for (EdnValue.Entry entry : EdnValue.merge(arguments.all("classpath-overrides"))) {
            EdnValue path = entry.value();
            overrides.put(
                    Coordinates.library(entry.key()),
                    path.textOr("").isBlank() ? List.of() : List.of(path.pathIn(HERE)));
        }
        return overrides;
    }
}
