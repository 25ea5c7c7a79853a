package cress.cli;

import cress.cli.deps.Bases;
import cress.cli.deps.Basis;
import cress.cli.deps.TaskAliases;
import cress.cli.deps.TaskAliases.Task;
import cress.cli.launch.Launch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code cress NAME}, where the name is that of an alias in a project.clj: runs the commands that match its tasks. */
final class AliasCommand implements Command {
    private boolean waitsForThreads;

    @Override
    public int run(Arguments arguments) throws IOException {
        if (arguments.atOption()) {
            throw arguments.unexpected();
        }
        String name = arguments.take("the name of an alias");
        TaskAliases aliases = TaskAliases.of(defaultsWith(List.of("-Slein")));
        if (!aliases.names().contains(name)) {
            throw new UsageError("there is no command, file or alias named `" + name + "`"
                    + (aliases.names().isEmpty() ? "" : "; the aliases are " + String.join(", ", aliases.names())));
        }
        List<Task> tasks = aliases.expand(joined(List.of(name), arguments.takeRest()));
        List<List<String>> commands = new ArrayList<>();
        for (Task task : tasks) {
            if (!task.name().equals("clean")) {
                commands.add(commandFor(task, name));
            }
        }
        if (tasks.size() == 1 && commands.size() == 1) {
            return runHere(commands.get(0));
        }
        Launch.handOver();
        if (commands.size() < tasks.size()) {
            Bases.warn("the alias " + name + " runs without its task `clean`, since Cress deletes nothing");
        }
        return runInTurn(commands);
    }

    @Override
    public boolean waitsForThreads() {
        return waitsForThreads;
    }

    private static Basis.Defaults defaultsWith(List<String> words) throws IOException {
        ProgramOptions options = new ProgramOptions();
        Arguments arguments = new Arguments(words.toArray(String[]::new));
        while (!arguments.isEmpty()) {
            options.take(arguments);
        }
        return options.basis().defaults();
    }

    private static List<String> commandFor(Task task, String alias) throws IOException {
        List<String> options = new ArrayList<>(List.of("-Slein"));
        task.profiles().forEach(profile -> options.add("-A:" + profile));
        List<String> words = task.arguments();
        return switch (task.name()) {
            case "run" -> command("run", options, joined(mainUnlessNamed(words, options), words));
            case "test" -> command("test", options, without(":only", words));
            case "repl" ->
                words.contains(":headless")
                        ? command("nrepl", options, nreplOptions(words))
                        : command("repl", options, words);
            case "uberjar" -> command("jar", options, words.isEmpty() ? words : joined(List.of("-m"), words));
            case "check", "classpath" -> command(task.name(), options, words);
            case "compile" -> command("compile", options, without(":all", words));
            case "deps", "javac" -> command(words.contains(":tree") ? "-Stree" : "-P", options, List.of());
            case "version" -> List.of("version");
            default ->
                throw new CommandFailure("the alias " + alias + " needs Leiningen, for its task `" + task.name() + "`");
        };
    }

    /** Named here, so that {@code cress run} cannot take the program's first argument for an option or a script. */
    private static List<String> mainUnlessNamed(List<String> words, List<String> options) throws IOException {
        if (!words.isEmpty() && words.get(0).equals("-m")) {
            return List.of();
        }
        String main = defaultsWith(options).main();
        if (main.isEmpty()) {
            throw new CommandFailure("the task `run` needs -m, or a :main in project.clj");
        }
        return List.of("-m", main);
    }

    private static List<String> nreplOptions(List<String> words) {
        return without(":headless", words).stream()
                .map(word -> word.equals(":port") ? "--port" : word)
                .toList();
    }

    private static List<String> command(String name, List<String> options, List<String> words) {
        return joined(joined(List.of(name), options), words);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<String> without(String unwanted, List<String> words) {
        return words.stream().filter(word -> !word.equals(unwanted)).toList();
    }

    /** A service that an alias starts is then the process that gets the signals. */
    private int runHere(List<String> words) throws IOException {
        Arguments arguments = new Arguments(words.toArray(String[]::new));
        Command command = Commands.named(Commands.takeName(arguments));
        int status = command.run(arguments);
        waitsForThreads = command.waitsForThreads();
        return status;
    }

    private static int runInTurn(List<List<String>> commands) throws IOException {
        for (List<String> words : commands) {
            Process process = Launch.processFor(words).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            int status = process.onExit().join().exitValue();
            if (status != SUCCESS) {
                return status;
            }
        }
        return SUCCESS;
    }
}
