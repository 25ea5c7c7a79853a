package cress.cli;

import cress.compiler.aot.ProjectCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code cress compile}. */
final class CompileCommand implements Command {
    private Path output = Path.of("classes");

    @Override
    public int run(Arguments arguments) throws IOException {
        ProgramOptions options = new ProgramOptions();
        List<String> namespaces = new ArrayList<>();
        while (arguments.atOption() || !arguments.isEmpty()) {
            if (!arguments.atOption()) {
                namespaces.add(arguments.take("a namespace"));
            } else if (arguments.takeFlag("-d")) {
                output = Path.of(arguments.take("a folder after -d"));
            } else {
                options.take(arguments);
            }
        }
        options.apply();
        return Compilation.watch(onNamespace -> ProjectCompiler.compile(namespaces, output, onNamespace));
    }

    @Override
    public boolean waitsForThreads() {
        return false;
    }
}
