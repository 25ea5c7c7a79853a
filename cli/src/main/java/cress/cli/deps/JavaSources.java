package cress.cli.deps;

import cress.cli.CommandFailure;
import cress.compiler.aot.ScratchFolder;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * The {@code :java-source-paths} of a project.clj. Its sources and classes are inputs of the basis, so a change to
 * either brings the next run back here.
 *
 * @param clojureVersion the release whose jar javac gets, should a source name Clojure's classes
 */
record JavaSources(List<Path> folders, List<String> options, Path output, String clojureVersion) {
    private static final Pattern NAMES_CLOJURE = Pattern.compile("\\bclojure\\.(lang|java\\.api|asm)\\b");

    void compile(List<Path> classPath, LibraryCatalog catalog, Inputs inputs) throws IOException {
        List<Path> sources = findSources(inputs);
        if (sources.isEmpty() && !Files.exists(classList())) {
            return;
        }
        try (ScratchFolder scratch = ScratchFolder.create("cress-javac")) {
            List<Path> visible = new ArrayList<>(classPath);
            // The classes of a deleted source must not satisfy those that still refer to them.
            visible.remove(output);
            if (anyNamesClojure(sources)) {
                visible.addAll(catalog.pathsOf(StandardLibraries.CLOJURE, new Coordinate.Maven(clojureVersion)));
            }
            if (!sources.isEmpty()) {
                runJavac(sources, visible, scratch.path());
            }
            install(scratch.path(), inputs);
        }
    }

    private List<Path> findSources(Inputs inputs) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path folder : folders) {
            inputs.consult(Input.Kind.LISTING, folder.toString());
            for (Path path : Files.isDirectory(folder) ? contentsOf(folder) : List.<Path>of()) {
                if (Files.isDirectory(path)) {
                    inputs.consult(Input.Kind.LISTING, path.toString());
                } else if (path.toString().endsWith(".java") && inputs.consult(path) && !sources.contains(path)) {
                    sources.add(path);
                }
            }
        }
        return sources;
    }

    private static boolean anyNamesClojure(List<Path> sources) throws IOException {
        for (Path source : sources) {
            if (NAMES_CLOJURE
                    .matcher(Files.readString(source, StandardCharsets.ISO_8859_1))
                    .find()) {
                return true;
            }
        }
        return false;
    }

    private void runJavac(List<Path> sources, List<Path> classPath, Path destination) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new CommandFailure(
                    ":java-source-paths needs a JDK, and " + System.getProperty("java.home") + " has no javac");
        }
        List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8"));
        arguments.addAll(options);
        String entries = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        arguments.addAll(List.of("-cp", entries, "-implicit:none", "-d", destination.toString()));
        sources.forEach(source -> arguments.add(source.toString()));
        if (javac.run(null, System.err, System.err, arguments.toArray(String[]::new)) != 0) {
            throw new CommandFailure("cannot compile the Java sources in "
                    + folders.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
    }

    /** Other tools write to the same folder, so only the files that an earlier run put there are ever removed. */
    private void install(Path compiled, Inputs inputs) throws IOException {
        List<String> names = contentsOf(compiled).stream()
                .filter(Files::isRegularFile)
                .map(file -> compiled.relativize(file).toString())
                .toList();
        for (String earlier : Files.exists(classList()) ? Files.readAllLines(classList()) : List.<String>of()) {
            Path file = output.resolve(earlier).normalize();
            if (!names.contains(earlier) && file.startsWith(output)) {
                Files.deleteIfExists(file);
            }
        }
        for (String name : names) {
            Path target = output.resolve(name);
            if (!Files.exists(target) || Files.mismatch(compiled.resolve(name), target) >= 0) {
                Files.createDirectories(target.resolve("..").normalize());
                Path unfinished = output.resolveSibling(
                        ".cress-" + ProcessHandle.current().pid());
                Files.copy(compiled.resolve(name), unfinished, StandardCopyOption.REPLACE_EXISTING);
                Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE);
            }
            inputs.consult(target);
        }
        Files.createDirectories(output);
        Files.write(classList(), names);
    }

    private Path classList() {
        return output.resolveSibling(output.getFileName() + "-from-javac.txt");
    }

    private static List<Path> contentsOf(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.sorted().toList();
        }
    }
}
