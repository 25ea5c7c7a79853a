package cress.cli.deps;

import cress.cli.CommandFailure;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out a project's basis. */
final class Resolution implements AutoCloseable {
    /** A chosen library, and what it adds to the class path. */
    record Resolved(
            Expansion.Choice choice,
            List<Path> paths,
            @Nullable SourceProject source) {
        Library library() {
            return choice.dependency.library();
        }
    }

    private final Project project;
    private final @Nullable LeiningenProject leiningen;
    private final Inputs inputs;
    private final LibraryCatalog catalog;

    Resolution(Project project, Inputs inputs, Path cacheFolder, boolean offline) {
        this.project = project;
        this.leiningen = project.leiningen();
        this.inputs = inputs;
        this.catalog =
                new LibraryCatalog(project, inputs, cacheFolder, offline || leiningen != null && leiningen.isOffline());
    }

    Expansion expand() throws IOException {
        if (leiningen != null && !project.replacesDependencies()) {
            catalog.mediate(leiningen.dependencies(), leiningen.managedDependencies());
        }
        return new Expansion(catalog, project.topLevel(), project.present());
    }

    Basis basis() throws IOException {
        List<Resolved> libraries = resolveLibraries();
        requirePrepared(libraries);
        if (project.replacesDependencies() && project.runsProjectCode()) {
            RuntimeFolder.provideFor(inputs.readEdn(Path.of(DepsFile.NAME)), inputs);
        }
        Set<Path> entries = new LinkedHashSet<>(project.extraPaths());
        entries.addAll(project.paths());
        libraries.forEach(library -> entries.addAll(library.paths()));
        List<Path> classPath = ManifestLinks.follow(List.copyOf(entries));
        compileJava(libraries, classPath);

        List<String> jvmOptions = new ArrayList<>(leiningen != null ? leiningen.jvmOptions() : List.of());
        jvmOptions.addAll(project.arguments().jvmOptions());
        IPersistentMap arguments = argumentsWithToolUsage(libraries).merged();
        return new Basis(
                classPath,
                jvmOptions,
                project.arguments().mainOptions(),
                EdnValue.print(arguments),
                EdnValue.print(BasisData.of(project, arguments, libraries, classPath)),
                leiningen != null ? leiningen.defaults() : Basis.Defaults.NONE,
                project.warnings(),
                inputs.files());
    }

    private List<Resolved> resolveLibraries() throws IOException {
        Map<Library, List<Path>> overrides = project.classPathOverrides();
        List<Resolved> libraries = new ArrayList<>();
        for (Expansion.Choice choice : expand().choices()) {
            Library library = choice.dependency.library();
            Coordinate coordinate = choice.dependency.coordinate();
            List<Path> paths = comesWithCress(choice) ? List.of() : overrides.get(library);
            libraries.add(new Resolved(
                    choice,
                    paths != null ? paths : catalog.pathsOf(library, coordinate),
                    catalog.sourceOf(library, coordinate)));
        }
        return libraries;
    }

    /** A project that names a companion library itself gets the one from its repository, whatever the version. */
    private static boolean comesWithCress(Expansion.Choice choice) {
        Dependency chosen = choice.dependency;
        return chosen.library().equals(StandardLibraries.CLOJURE)
                || choice.nodes.get(0).parent != null
                        && StandardLibraries.isCompanion(chosen.library(), chosen.coordinate());
    }

    /** Returns the steps that libraries ask for, each after those of the libraries deeper in the tree. */
    List<Preparation> preparations() throws IOException {
        return preparations(resolveLibraries());
    }

    private static List<Preparation> preparations(List<Resolved> libraries) {
        List<Preparation> steps = new ArrayList<>();
        for (Resolved library : libraries) {
            SourceProject source = library.source();
            if (source != null && source.declarations().get("deps/prep-lib").isPresent()) {
                steps.add(Preparation.read(
                        library.library().toString(),
                        source.root(),
                        source.declarations().get("deps/prep-lib")));
            }
        }
        Collections.reverse(steps);
        return steps;
    }

    private void requirePrepared(List<Resolved> libraries) throws IOException {
        List<String> unprepared = new ArrayList<>();
        for (Preparation step : preparations(libraries)) {
            inputs.consult(step.result());
            if (!step.isDone()) {
                unprepared.add(step.library());
            }
        }
        if (!unprepared.isEmpty()) {
            Object aliases = project.configuration().valAt(Keyword.intern("aliases"));
            throw new CommandFailure(
                    String.join(", ", unprepared) + " must be prepared before use; run `cress -X:deps prep"
                            + (aliases == null ? "" : " :aliases '" + aliases + "'") + "`");
        }
    }

    private void compileJava(List<Resolved> libraries, List<Path> classPath) throws IOException {
        List<JavaSources> jobs = new ArrayList<>();
        if (leiningen != null) {
            jobs.add(leiningen.javaSources());
        }
        for (Resolved library : libraries) {
            SourceProject source = library.source();
            if (source != null && source.javaSources() != null) {
                jobs.add(source.javaSources());
            }
        }
        Collections.reverse(jobs);
        for (JavaSources job : jobs) {
            job.compile(classPath, catalog, inputs);
        }
    }

    /** An installed tool gives defaults for {@code -T} in the {@code :tools/usage} of its own deps.edn. */
    private ArgumentMap argumentsWithToolUsage(List<Resolved> libraries) {
        List<EdnValue> aliases = new ArrayList<>(project.arguments().aliases());
        for (EdnValue tool : project.arguments().all("cress/tool")) {
            for (Resolved library : libraries) {
                SourceProject source = library.source();
                if (source != null && library.library().equals(Coordinates.library(tool))) {
                    aliases.add(source.declarations().get("tools/usage"));
                }
            }
        }
        return new ArgumentMap(aliases);
    }

    @Override
    public void close() {
        catalog.close();
    }
}
