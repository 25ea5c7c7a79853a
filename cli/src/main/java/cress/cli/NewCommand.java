package cress.cli;

import cress.runtime.base.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.stream.Stream;

/** {@code cress new NAME}. */
final class NewCommand implements Command {
    private static final String WORD = "\\p{L}[\\p{L}\\p{N}_-]*";

    /** NAME.core would be a namespace that Cress already has. */
    private static final Set<String> RESERVED = Set.of("clojure", "cress");

    @Override
    public int run(Arguments arguments) throws IOException {
        Path folder = Path.of(arguments.takeOnlyOperand("a name for the project"));
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        if (!name.matches(WORD + "(\\." + WORD + ")*")) {
            throw new UsageError("`" + name + "` cannot start a namespace's name; "
                    + "begin with a letter, and use only letters, digits, hyphens and dots");
        }
        if (RESERVED.contains(name) || name.matches("java(\\..*)?")) {
            throw new UsageError("the name `" + name + "` is taken by the language or the JVM; choose another");
        }
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new CommandFailure(folder + " already exists; choose another name, or an empty folder");
        }
        String sourcePath = Names.pathOf(name);
        create(folder.resolve("deps.edn"), "deps.edn", name);
        create(folder.resolve("README.md"), "README.md", name);
        create(folder.resolve(".gitignore"), "gitignore", name);
        create(folder.resolve("src/" + sourcePath + "/core.clj"), "core.clj", name);
        create(folder.resolve("test/" + sourcePath + "/core_test.clj"), "core_test.clj", name);
        System.out.println("Created " + folder + ". In that folder, try:");
        System.out.println("  cress run -m " + name + ".core");
        System.out.println("  cress test");
        return SUCCESS;
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.allMatch(child -> child.endsWith(".git"));
        }
    }

    private static void create(Path file, String template, String name) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        String text = Installation.text("template/" + template + ".txt").replace("{{name}}", name);
        Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    }
}
