package cress.cli.deps;

import cress.cli.deps.Resolution.Resolved;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentVector;
import cress.lang.RT;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Builds the map that {@code clojure.java.basis} gives: the merged deps.edn, and what came of it. */
final class BasisData {
    private BasisData() {}

    static IPersistentMap of(
            Project project, IPersistentMap arguments, List<Resolved> libraries, List<Path> classPath) {
        IPersistentMap libs = RT.map();
        IPersistentMap reasons = RT.map();
        for (Path path : project.paths()) {
            reasons = reasons.assoc(path.toString(), RT.map(key("path-key"), key("paths")));
        }
        for (Path path : project.extraPaths()) {
            reasons = reasons.assoc(path.toString(), RT.map(key("path-key"), key("extra-paths")));
        }
        for (Resolved library : libraries) {
            libs = libs.assoc(library.library().symbol(), describe(library));
            for (Path path : library.paths()) {
                reasons = reasons.assoc(
                        path.toString(),
                        RT.map(key("lib-name"), library.library().symbol()));
            }
        }
        IPersistentMap basis = project.deps()
                .merged()
                .assoc(key("basis-config"), project.configuration())
                .assoc(key("libs"), libs)
                .assoc(key("classpath"), reasons)
                .assoc(key("classpath-roots"), texts(classPath));
        return arguments.count() == 0 ? basis : basis.assoc(key("argmap"), arguments);
    }

    private static IPersistentMap describe(Resolved library) {
        Dependency dependency = library.choice().dependency;
        IPersistentMap description = describe(dependency.coordinate());
        SourceProject source = library.source();
        if (source == null) {
            description = description.assoc(key("deps/manifest"), key("mvn"));
        } else {
            description = description
                    .assoc(key("deps/manifest"), key(source.manifest().name().toLowerCase(Locale.ROOT)))
                    .assoc(key("deps/root"), source.root().toString());
        }
        if (!dependency.exclusions().isEmpty()) {
            description = description.assoc(
                    key("exclusions"), symbols(dependency.exclusions().stream().sorted()));
        }
        List<List<Library>> parents = library.choice().nodes.stream()
                .map(node -> node.path.subList(0, node.path.size() - 1))
                .toList();
        if (!parents.get(0).isEmpty()) {
            Stream<Library> dependents = parents.stream().map(path -> path.get(path.size() - 1));
            description = description.assoc(key("dependents"), symbols(dependents.distinct()));
        }
        List<PersistentVector> ways =
                parents.stream().map(path -> symbols(path.stream())).toList();
        return description
                .assoc(key("parents"), PersistentHashSet.create(ways))
                .assoc(key("paths"), texts(library.paths()));
    }

    static IPersistentMap describe(Coordinate coordinate) {
        if (coordinate instanceof Coordinate.Git commit) {
            IPersistentMap description = RT.map(key("git/url"), commit.url(), key("git/sha"), commit.sha());
            return commit.tag().isEmpty() ? description : description.assoc(key("git/tag"), commit.tag());
        }
        return RT.map(key(coordinate instanceof Coordinate.Local ? "local/root" : "mvn/version"), coordinate.version());
    }

    static PersistentVector symbols(Stream<Library> libraries) {
        return PersistentVector.create(libraries.map(Library::symbol).toList());
    }

    private static PersistentVector texts(List<Path> paths) {
        return PersistentVector.create(paths.stream().map(Path::toString).toList());
    }

    private static Keyword key(String name) {
        return Keyword.intern(name);
    }
}
