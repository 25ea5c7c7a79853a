package cress.cli.deps;

import cress.cli.CommandFailure;
import cress.cli.Installation;
import cress.cli.launch.HelperJvm;
import cress.compiler.launch.Launcher;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A project.clj with its profiles merged. The file is a program, so the namespace {@code cress.cli.leiningen} runs it
 * in a process of its own, where it can leave nothing behind for the user's program to meet.
 */
final class LeiningenProject {
    static final String NAME = "project.clj";

    private final EdnValue description;
    private final Path folder;

    private LeiningenProject(EdnValue description, Path folder) {
        this.description = description;
        this.folder = folder;
    }

    /** The entry point of that process. */
    public static void main(String[] args) {
        Launcher.launch("cress.cli.leiningen", args);
    }

    /** Reads the project in the working directory. */
    static LeiningenProject read(BasisRequest request, Inputs inputs) throws IOException {
        String home = System.getenv().getOrDefault("LEIN_HOME", System.getProperty("user.home") + "/.lein");
        inputs.consult(Input.Kind.VARIABLE, "LEIN_HOME");
        String purpose = request.purpose().name().toLowerCase(Locale.ROOT).replace('_', '-');
        List<String> arguments = new ArrayList<>(List.of("", purpose, request.readsUserFiles() ? home : ""));
        arguments.addAll(request.aliases());
        return read(Path.of(""), arguments, inputs);
    }

    /** Reads a project as those that depend on it see it. */
    static LeiningenProject readLibrary(Path root, Inputs inputs) throws IOException {
        inputs.consult(root.resolve(NAME));
        return read(root, List.of(root.toString(), "library", ""), inputs);
    }

    private static LeiningenProject read(Path folder, List<String> arguments, Inputs inputs) throws IOException {
        String text = evaluate(arguments);
        EdnValue description = EdnValue.parse(text, folder.resolve(NAME).toString());
        EdnValue read = description.get("inputs");
        for (EdnValue file : read.get("files").items()) {
            inputs.consult(file.pathIn(folder));
        }
        for (EdnValue listed : read.get("folders").items()) {
            inputs.consult(Input.Kind.LISTING, listed.pathIn(folder).toString());
        }
        for (String variable : read.get("variables").texts()) {
            inputs.consult(Input.Kind.VARIABLE, variable);
        }
        if (read.get("unknown").isPresent()) {
            inputs.note(new Input(Input.Kind.EVALUATION, arguments), Input.fingerprintOf(text));
        }
        return new LeiningenProject(description, folder);
    }

    /** Returns the description as EDN. The arguments are the project's folder, then those of the namespace's -main. */
    static String evaluate(List<String> arguments) throws IOException {
        File folder = new File(arguments.get(0)).getAbsoluteFile();
        Process process = HelperJvm.process(
                        Installation.briefCommand(LeiningenProject.class, arguments.subList(1, arguments.size())))
                .directory(folder)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            throw new CommandFailure("cannot read " + new File(folder, NAME));
        }
        // The file's own code may have printed before it.
        return output.substring(output.lastIndexOf('\n') + 1);
    }

    /** Returns the part that a deps.edn could say as well. */
    EdnValue asDepsSource() {
        return new EdnValue(description.get("deps-source").value(), description.place());
    }

    List<Path> paths() {
        return paths(asDepsSource().get("paths"));
    }

    /** Leaves out Clojure itself. */
    List<Dependency> dependencies() {
        return dependencies(description.get("dependencies"));
    }

    List<Dependency> managedDependencies() {
        return dependencies(description.get("managed-dependencies"));
    }

    private static List<Dependency> dependencies(EdnValue list) {
        List<Dependency> dependencies = new ArrayList<>();
        for (EdnValue item : list.items()) {
            dependencies.add(new Dependency(
                    Library.named(item.get("name").text()),
                    new Coordinate.Maven(
                            item.get("version").text(), item.get("extension").textOr(Coordinate.Maven.JAR)),
                    item.get("exclusions").texts().stream().map(Library::named).collect(Collectors.toSet())));
        }
        dependencies.removeIf(dependency -> dependency.library().equals(StandardLibraries.CLOJURE));
        return dependencies;
    }

    JavaSources javaSources() {
        return new JavaSources(
                paths(description.get("java-source-paths")),
                description.get("javac-options").texts(),
                description.get("compile-path").pathIn(folder).normalize(),
                description
                        .get("clojure-version")
                        .textOr(StandardLibraries.CLOJURE_RELEASE.coordinate().version()));
    }

    List<String> jvmOptions() {
        return description.get("jvm-opts").texts();
    }

    Basis.Defaults defaults() {
        return new Basis.Defaults(
                description.get("name").text(),
                description.get("version").text(),
                description.get("main").textOr(""),
                description.get("init-ns").textOr(""),
                description.get("jar").text(),
                paths(description.get("test-paths")),
                description.get("test-selectors").text(),
                description.get("task-aliases").text());
    }

    /** A minus sign before the name asks for the profile to be left out. */
    boolean hasProfile(String name) {
        return name.startsWith("-") || description.get("profiles").texts().contains(name);
    }

    boolean isOffline() {
        return description.get("offline?").isTrue();
    }

    List<String> warnings() {
        return description.get("warnings").texts();
    }

    private List<Path> paths(EdnValue list) {
        return new DepsFile(List.of(), folder).paths(list);
    }
}
