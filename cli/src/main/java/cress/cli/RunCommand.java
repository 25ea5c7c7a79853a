package cress.cli;

import cress.cli.launch.Rehearsal;
import cress.cli.watch.RoundLink;
import cress.cli.watch.Watcher;
import cress.compiler.launch.Launcher;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** {@code cress run FILE} and {@code cress run -m NS}. All that follows the file or namespace is the program's. */
final class RunCommand implements Command {
    @Override
    public int run(Arguments arguments) throws IOException {
        ProgramOptions options = new ProgramOptions();
        while (arguments.atOption() && !arguments.peek().equals("-m")) {
            if (!options.takeWatch(arguments)) {
                options.take(arguments);
            }
        }
        if (options.isWatcher() && !arguments.isEmpty() && arguments.peek().equals("-")) {
            throw new UsageError("standard input cannot be watched; give --watch a file");
        }
        return options.isWatcher() ? Watcher.watch(true) : run(options, arguments);
    }

    /** Runs what the arguments name, once the options have been taken from them. */
    static int run(ProgramOptions options, Arguments arguments) throws IOException {
        String main = arguments.atOption() ? arguments.takeValue("-m") : null;
        if (main == null && (arguments.isEmpty() || !isScript(arguments.peek()))) {
            String declared = options.basis().defaults().main();
            main = declared.isEmpty() ? null : declared;
        }
        if (main != null) {
            options.applyForMain();
            return Rehearsal.runMain(main, arguments.takeRest());
        }
        String script = arguments.take("a file to run, or -m and a namespace");
        RoundLink round = options.round();
        if (round != null) {
            round.addInput(Path.of(script));
        }
        options.apply();
        return Launcher.runScript(script, arguments.takeRest());
    }

    /** Tells a script from the first argument for the {@code :main} of a project.clj. */
    private static boolean isScript(String word) {
        File file = new File(word);
        return word.equals("-")
                || word.endsWith(".clj")
                || word.endsWith(".cljc")
                || file.getName().indexOf('.') < 0 && file.exists() && !file.isDirectory();
    }
}
