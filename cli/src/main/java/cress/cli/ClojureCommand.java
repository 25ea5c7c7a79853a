package cress.cli;

import cress.cli.deps.BasisRequest.Purpose;
import cress.compiler.launch.Launcher;
import cress.runtime.process.StandardStreams;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A command line that starts with an option, read as the Clojure CLI reads it. */
final class ClojureCommand implements Command {
    private enum Mode {
        /** None of -M, -X and -T was given. */
        IMPLIED,
        MAIN,
        FUNCTION
    }

    /** What is done instead of running the program. */
    private enum Query {
        NONE,
        PREPARE,
        PATH,
        TREE,
        TRACE,
        POM,
        DESCRIBE,
        VERSION
    }

    private final ProgramOptions options = new ProgramOptions();
    private Mode mode = Mode.IMPLIED;
    private Query query = Query.NONE;
    private boolean showsPlaces;
    private boolean isRepl;

    @Override
    public int run(Arguments arguments) throws IOException {
        while (mode == Mode.IMPLIED && arguments.atOption() && !MainOptions.isOption(arguments.peek())) {
            if (!takeMode(arguments) && !takeQuery(arguments) && !takeOwnOption(arguments)) {
                break;
            }
        }
        if (showsPlaces) {
            System.err.println(Environment.describe(options));
        }
        if (query != Query.NONE) {
            answer();
            return SUCCESS;
        }
        return switch (mode) {
            case IMPLIED -> runImplied(arguments);
            case MAIN -> runMain(arguments);
            case FUNCTION -> runFunction(arguments.takeRest());
        };
    }

    @Override
    public boolean waitsForThreads() {
        return !isRepl;
    }

    private boolean takeMode(Arguments arguments) {
        String word = arguments.peek();
        String flag = word.substring(0, 2);
        if (!flag.equals("-M") && !flag.equals("-X") && !flag.equals("-T")) {
            return false;
        }
        String names = arguments.take(flag).substring(2);
        mode = flag.equals("-M") ? Mode.MAIN : Mode.FUNCTION;
        if (flag.equals("-T")) {
            options.project().setPurpose(Purpose.TOOL);
        }
        if (flag.equals("-T") && !names.startsWith(":")) {
            options.project().setTool(names);
        } else if (!names.isEmpty()) {
            options.project().addAliases(flag, names);
        }
        return true;
    }

    private boolean takeQuery(Arguments arguments) {
        Query asked = switch (arguments.peek()) {
            case "-P" -> query == Query.NONE ? Query.PREPARE : query;
            case "-Spath" -> Query.PATH;
            case "-Stree" -> Query.TREE;
            case "-Sdescribe" -> Query.DESCRIBE;
            case "-version" -> Query.VERSION;
            case "-Spom" -> Query.POM;
            case "-Strace" -> Query.TRACE;
            default -> Query.NONE;
        };
        if (asked != Query.NONE) {
            query = asked;
            arguments.take("an option");
        }
        return asked != Query.NONE;
    }

    /** Returns false at an option that belongs to the program which the {@code :main-opts} of {@code -A} start. */
    private boolean takeOwnOption(Arguments arguments) throws IOException {
        if (arguments.takeFlag("-Sverbose")) {
            showsPlaces = true;
        } else if (arguments.takeFlag("-Sthreads")) {
            // An upper limit, which one download at a time always keeps.
            arguments.take("a number after -Sthreads");
        } else if (!options.tryTake(arguments)) {
            if (arguments.peek().startsWith("-S")
                    || options.request().aliases().isEmpty()
                    || options.basis().mainOptions().isEmpty()) {
                throw arguments.unexpected();
            }
            return false;
        }
        return true;
    }

    private void answer() throws IOException {
        switch (query) {
            case PATH -> ClassPathCommand.print(options.checkedBasis().classPath());
            case TREE -> options.bases().treeOf(options.request()).forEach(System.out::println);
            case TRACE -> options.bases().writeTrace(options.request());
            case POM -> options.bases().writePom(options.request());
            case DESCRIBE -> System.out.println(Environment.describe(options));
            case VERSION -> System.err.println(VersionCommand.line());
            case PREPARE, NONE -> options.checkedBasis();
        }
    }

    /** A script or {@code -m} is for {@code cress run}, whatever {@code :main-opts} the aliases of -A have. */
    private int runImplied(Arguments arguments) throws IOException {
        String first = arguments.isEmpty() ? "" : arguments.peek();
        boolean namesProgram = first.equals("-m") || first.equals("-") || new File(first).exists();
        if (!namesProgram && !options.basis().mainOptions().isEmpty()) {
            options.addWarning("using the :main-opts of an alias given with -A; -M is meant for that");
            return runMain(arguments);
        }
        boolean isForMain = arguments.isEmpty() || !namesProgram && (arguments.atOption() || first.startsWith("@"));
        return isForMain ? runMain(arguments) : RunCommand.run(options, arguments);
    }

    private int runMain(Arguments arguments) throws IOException {
        List<String> words = new ArrayList<>(options.basis().mainOptions());
        words.addAll(arguments.takeRest());
        MainOptions main = new MainOptions(words);
        isRepl = main.startsRepl();
        return main.run(options);
    }

    private int runFunction(List<String> words) throws IOException {
        // The library behind this alias would prepare checkouts of its own, with the Clojure CLI.
        if (options.project().hasAlias("deps")
                && !words.isEmpty()
                && words.get(0).equals("prep")) {
            options.bases().prepare(options.request(), words.subList(1, words.size()));
            return SUCCESS;
        }
        if (options.request().managesTools()) {
            options.bases().manageTools(options.request(), words);
            return SUCCESS;
        }
        options.apply();
        String argumentMap = options.basis().argumentMap();
        try {
            Launcher.begin(words);
            Launcher.setUpUser();
            Bundled.function("cress.cli.exec", "execute").invoke(argumentMap, words);
            StandardStreams.flush();
            return SUCCESS;
        } catch (CommandFailure failure) {
            throw failure;
        } catch (Throwable error) {
            return Launcher.report(error);
        }
    }
}
