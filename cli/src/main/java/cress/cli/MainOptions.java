package cress.cli;

import cress.cli.launch.Rehearsal;
import cress.compiler.launch.Launcher;
import cress.compiler.loader.Loader;
import cress.lang.RT;
import cress.runtime.process.StandardStreams;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The arguments of {@code -M}, which are those of clojure.main, carried out with Cress's cache, errors and REPL. */
final class MainOptions {
    private enum Action {
        NONE,
        REPL,
        MAIN,
        SCRIPT,
        /** Left to clojure.main itself: its help, and its own reports of errors. */
        DELEGATE
    }

    /** {@code -e} and its source, or {@code -i} and its path. */
    private record Step(boolean evaluates, String value) {}

    private final List<String> words;
    private final List<Step> steps = new ArrayList<>();
    private final Action action;
    private final List<String> programArguments;
    private String target = "";

    MainOptions(List<String> words) {
        this.words = words;
        Arguments arguments = new Arguments(words.toArray(new String[0]));
        boolean reportsItself = takeInitOptions(arguments) || System.getProperty("clojure.main.report") != null;
        Action asked = words.isEmpty() ? Action.REPL : takeAction(arguments);
        action = reportsItself && asked != Action.REPL ? Action.DELEGATE : asked;
        programArguments = arguments.takeRest();
    }

    static boolean isOption(String word) {
        return switch (word) {
            case "-i", "--init", "-e", "--eval", "--report", "-m", "--main", "-r", "--repl" -> true;
            default -> false;
        };
    }

    /** Returns whether {@code --report} was among them. */
    private boolean takeInitOptions(Arguments arguments) {
        boolean report = false;
        while (true) {
            if (arguments.takeFlag("-e") || arguments.takeFlag("--eval")) {
                steps.add(new Step(true, arguments.take("an expression after -e")));
            } else if (arguments.takeFlag("-i") || arguments.takeFlag("--init")) {
                steps.add(new Step(false, arguments.take("a file after -i")));
            } else if (arguments.takeFlag("--report")) {
                arguments.take("file, stderr or none after --report");
                report = true;
            } else {
                return report;
            }
        }
    }

    private Action takeAction(Arguments arguments) {
        if (arguments.isEmpty()) {
            return Action.NONE;
        }
        target = arguments.take("a main option");
        switch (target) {
            case "-r", "--repl":
                return Action.REPL;
            case "-h", "-?", "--help":
                return Action.DELEGATE;
            case "-m", "--main":
                target = arguments.take("a namespace after -m");
                return Action.MAIN;
            default:
                if (target.startsWith("-") && !target.equals("-")) {
                    throw new UsageError("unknown option `" + target + "` for clojure.main; Cress's own go before -M");
                }
                return Action.SCRIPT;
        }
    }

    boolean startsRepl() {
        return action == Action.REPL;
    }

    int run(ProgramOptions options) throws IOException {
        if (action == Action.REPL) {
            Runnable enterProject = ReplCommand.startUp(options);
            return ReplCommand.start(options, false, programArguments, () -> {
                enterProject.run();
                runSteps();
            });
        }
        if (action == Action.MAIN) {
            options.applyForMain();
        } else {
            options.apply();
        }
        try {
            Launcher.begin(programArguments);
            Launcher.setUpUser();
            return runAction();
        } catch (Throwable error) {
            return Launcher.report(error);
        }
    }

    private int runAction() {
        if (action == Action.DELEGATE) {
            callClojureMain("main", words);
            return Command.SUCCESS;
        }
        runSteps();
        if (action == Action.MAIN) {
            return Rehearsal.runMain(target, programArguments);
        }
        if (action == Action.SCRIPT && !target.startsWith("@")) {
            return Launcher.runScript(target, programArguments);
        }
        if (action == Action.SCRIPT) {
            callClojureMain("load-script", List.of(target));
        }
        StandardStreams.flush();
        return Command.SUCCESS;
    }

    private void runSteps() {
        for (Step step : steps) {
            if (step.evaluates()) {
                Loader.evalText(step.value(), "<eval>", Launcher.valuePrinter());
            } else {
                callClojureMain("load-script", List.of(step.value()));
            }
        }
    }

    private static void callClojureMain(String function, List<String> arguments) {
        Bundled.function("clojure.main", function).applyTo(RT.seq(arguments.toArray()));
    }
}
