package cress.cli;

import java.io.File;
import org.jspecify.annotations.Nullable;

/** The table of commands. */
final class Commands {
    private Commands() {}

    /** A switch rather than a map, so that only the chosen command's class is loaded. */
    static @Nullable Command find(String name) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "eval" -> new EvalCommand();
            case "repl" -> new ReplCommand();
            case "nrepl" -> new NreplCommand();
            case "test" -> new TestCommand();
            case "check" -> new CheckCommand();
            case "lsp" -> new LspCommand();
            case "new" -> new NewCommand();
            case "compile" -> new CompileCommand();
            case "jar" -> new JarCommand();
            case "classpath" -> new ClassPathCommand();
            case "cache" -> new CacheCommand();
            case "prepare" -> new PrepareCommand();
            case "closures" -> new ClosuresCommand();
            case "bootstrap" -> new BootstrapCommand();
            case "version" -> new VersionCommand();
            case "clojure" -> new ClojureCommand();
            case "alias" -> new AliasCommand();
            case "help" -> new Help();
            default -> null;
        };
    }

    static Command named(String name) {
        Command command = find(name);
        if (command == null) {
            throw unknown(name);
        }
        return command;
    }

    static UsageError unknown(String name) {
        return new UsageError("there is no command or file named `" + name + "`");
    }

    /** Takes the command's name from the arguments, or works out the command that they imply. */
    static String takeName(Arguments arguments) {
        if (arguments.isEmpty()) {
            return "repl";
        }
        if (arguments.takeFlag("--help") || arguments.takeFlag("-h") || arguments.takeFlag("-?")) {
            return "help";
        }
        if (arguments.takeFlag("--version")) {
            return "version";
        }
        String first = arguments.peek();
        if (first.startsWith("-")) {
            return "clojure";
        }
        if (find(first) == null && startsScript(first)) {
            return "run";
        }
        if (find(first) == null && new File("project.clj").isFile()) {
            return "alias";
        }
        named(first);
        return arguments.take("a command");
    }

    private static boolean startsScript(String argument) {
        return argument.indexOf('.') >= 0 || argument.indexOf(File.separatorChar) >= 0 || new File(argument).isFile();
    }
}
