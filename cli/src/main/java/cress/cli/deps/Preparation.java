package cress.cli.deps;

import cress.cli.CommandFailure;
import cress.cli.Installation;
import cress.cli.launch.HelperJvm;
import cress.lang.Keyword;
import cress.lang.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code :deps/prep-lib} of a library: a tool function that must have run before the library can be used.
 *
 * @param result exists once it has
 */
record Preparation(String library, Path root, Path result, List<String> arguments) {
    /** The arguments of {@code -X:deps prep}. With {@code current}, the project's own step runs too. */
    record Options(List<String> aliases, boolean force, boolean current) {
        static Options parse(List<String> words) {
            String text = String.join(" ", words);
            EdnValue map = EdnValue.parse(text.startsWith("{") ? text : "{" + text + "}", "prep");
            for (EdnValue.Entry other :
                    map.without(List.of("aliases", "force", "current", "log")).entries()) {
                throw other.value().error("Cress has no such option; it has :aliases, :current and :force");
            }
            List<String> aliases = map.get("aliases").items().stream()
                    .map(alias ->
                            alias.as(Keyword.class, "a keyword").toString().substring(1))
                    .toList();
            return new Options(
                    aliases, map.get("force").isTrue(), map.get("current").isTrue());
        }
    }

    static Preparation read(String library, Path root, EdnValue step) {
        List<String> arguments = new ArrayList<>();
        arguments.add("-T" + step.get("alias").as(Keyword.class, "a keyword"));
        arguments.add(step.get("fn").as(Symbol.class, "a symbol").toString());
        if (step.get("exec-args").isPresent()) {
            arguments.add(EdnValue.print(step.get("exec-args").value()));
        }
        return new Preparation(library, root, step.get("ensure").pathIn(root), arguments);
    }

    boolean isDone() {
        return Files.exists(result);
    }

    void run(boolean offline) throws IOException {
        System.err.println("Preparing " + library + " in " + root);
        List<String> command = Installation.command(offline ? List.of("--offline") : List.of());
        command.addAll(arguments);
        Process process =
                HelperJvm.process(command).directory(root.toFile()).inheritIO().start();
        String step = "`cress " + String.join(" ", arguments) + "`";
        if (process.onExit().join().exitValue() != 0) {
            throw new CommandFailure("cannot prepare " + library + ": " + step + " failed in " + root);
        }
        if (!isDone()) {
            throw new CommandFailure("cannot prepare " + library + ": " + step + " did not make " + result);
        }
    }
}
