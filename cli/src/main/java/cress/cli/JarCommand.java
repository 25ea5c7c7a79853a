package cress.cli;

import cress.compiler.aot.JarBuilder;
import cress.compiler.cache.CacheStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code cress jar}. */
final class JarCommand implements Command {
    @Override
    public int run(Arguments arguments) throws IOException {
        ProgramOptions options = new ProgramOptions();
        String namespace = null;
        String output = null;
        List<Path> provided = new ArrayList<>();
        while (arguments.atOption()) {
            if (arguments.takeFlag("-m")) {
                namespace = arguments.take("a namespace after -m");
            } else if (arguments.takeFlag("-o")) {
                output = arguments.take("a file after -o");
            } else if (arguments.takeFlag("--provided")) {
                provided.addAll(ClassPathOption.parse(arguments.take("paths after --provided")));
            } else {
                options.take(arguments);
            }
        }
        arguments.expectEnd();
        return pack(required(namespace, "-m NAMESPACE"), Path.of(required(output, "-o FILE")), options, provided);
    }

    @Override
    public boolean waitsForThreads() {
        return false;
    }

    private static String required(@Nullable String value, String option) {
        if (value == null) {
            throw new UsageError("expected " + option);
        }
        return value;
    }

    private static int pack(String namespace, Path output, ProgramOptions options, List<Path> provided)
            throws IOException {
        List<Path> runtime = ClassPathOption.parse(System.getProperty("java.class.path"));
        List<Path> packed = new ArrayList<>(options.apply(provided));
        Set<Path> leftOut = provided.stream().map(JarCommand::absolute).collect(Collectors.toSet());
        packed.removeIf(entry -> leftOut.contains(absolute(entry)));
        JarBuilder builder = new JarBuilder(runtime, packed, CacheStore.open().directory());
        return Compilation.watch(onNamespace -> builder.build(namespace, output, onNamespace));
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
