package cress.cli;

import cress.compiler.aot.JarBuilder;
import cress.compiler.cache.CacheStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code cress jar}. */
final class JarCommand implements Command {
    @Override
    public int run(Arguments arguments) throws IOException {
        ProgramOptions options = new ProgramOptions();
        String namespace = null;
        String output = null;
        while (arguments.atOption()) {
            if (arguments.takeFlag("-m")) {
                namespace = arguments.take("a namespace after -m");
            } else if (arguments.takeFlag("-o")) {
                output = arguments.take("a file after -o");
            } else {
                options.take(arguments);
            }
        }
        arguments.expectEnd();
        return pack(required(namespace, "-m NAMESPACE"), Path.of(required(output, "-o FILE")), options);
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

    private static int pack(String namespace, Path output, ProgramOptions options) throws IOException {
        List<Path> runtime = ClassPathOption.parse(System.getProperty("java.class.path"));
        JarBuilder builder =
                new JarBuilder(runtime, options.apply(), CacheStore.open().directory());
        return Compilation.watch(onNamespace -> builder.build(namespace, output, onNamespace));
    }
}
