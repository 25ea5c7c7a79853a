package cress.cli;

import cress.cli.deps.Basis;
import cress.cli.deps.BasisRequest.Purpose;
import cress.cli.launch.Launch;
import cress.cli.watch.RoundLink;
import cress.cli.watch.Watcher;
import cress.compiler.cache.CacheStore;
import cress.compiler.launch.Launcher;
import cress.compiler.loader.StartupProperties;
import cress.lang.IFn;
import cress.lang.Keyword;
import cress.lib.testing.TestOptions;
import cress.lib.testing.TestRunner;
import cress.lib.testing.changes.TestHistory;
import cress.runtime.environment.CoreVars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code cress test}. */
final class TestCommand implements Command {
    private static final int USUAL_SLOWEST = 10;

    private final ProgramOptions options = new ProgramOptions(Purpose.TEST);
    private final List<Path> folders = new ArrayList<>();
    private final TestOptions tests = new TestOptions();
    private final List<String> filters = tests.filters;

    @Override
    public int run(Arguments arguments) throws IOException {
        while (arguments.atOption() || !arguments.isEmpty()) {
            if (!arguments.atOption()) {
                filters.add(filter(arguments.take("a filter")));
            } else if (!takeFolder(arguments)
                    && !takeReport(arguments)
                    && !takeMetadata(arguments)
                    && !takeFlag(arguments)) {
                options.take(arguments);
            }
        }
        if (options.isWatcher()) {
            return Watcher.watch(false);
        }
        RoundLink round = options.round();
        tests.onlyChanged |= round != null;
        if (round != null && tests.junitXml != null) {
            round.addOutput(tests.junitXml);
        }
        if (round != null) {
            round.addWarmUp(() -> newHistory().warmUp(tests.describeSelection()));
        }
        if (folders.isEmpty()) {
            folders.addAll(usualFolders(options.basis()));
        }
        options.apply(folders);
        Launcher.begin(List.of());
        try {
            StartupProperties.startServers();
        } catch (Throwable error) {
            return Launcher.report(error);
        }
        String declared = options.basis().defaults().testSelectors();
        takeKeywordFilters(declared);
        tests.verbose = options.isVerbose();
        TestHistory history = newHistory();
        tests.history = history;
        boolean passed = TestRunner.run(folders, tests);
        return history.isIncomplete() ? runAgain() : passed ? SUCCESS : FAILURE;
    }

    private TestHistory newHistory() {
        return new TestHistory(CacheStore.open(), Launch.describeOptions(), options.usesCache());
    }

    /** Files cannot be unloaded, so only a new process can take them in the order of a full run. */
    private static int runAgain() throws IOException {
        CoreVars.warn("cress: the changes reach what this run left out, so the tests start again");
        List<String> arguments = new ArrayList<>(Launch.commandLine());
        arguments.replaceAll(argument -> argument.startsWith(RoundLink.OPTION) ? "--changed" : argument);
        return Launch.processFor(arguments).inheritIO().start().onExit().join().exitValue();
    }

    /** A filter such as {@code :integration} names one of a project's {@code :test-selectors}, or else metadata. */
    private void takeKeywordFilters(String declared) {
        List<String> names =
                filters.stream().filter(filter -> filter.startsWith(":")).toList();
        filters.removeAll(names);
        if (declared.isEmpty()) {
            names.forEach(name -> tests.included.add(keyword(name)));
            return;
        }
        // A test that is asked for by name or by metadata runs whatever the default selector says of it.
        boolean byName = !filters.isEmpty() && filters.stream().allMatch(filter -> filter.contains("/"));
        if (names.isEmpty() && (byName || !tests.included.isEmpty())) {
            return;
        }
        IFn accepts = (IFn) Objects.requireNonNull(
                Bundled.function("cress.cli.leiningen.selectors", "predicate").invoke(declared, names));
        tests.select(test -> Boolean.TRUE.equals(accepts.invoke(test)), names + declared);
    }

    /** A server or a pool that a test left running must not hold up a build. */
    @Override
    public boolean waitsForThreads() {
        return false;
    }

    private static String filter(String text) {
        if (text.matches(".*\\.cljc?") && Files.exists(Path.of(text))) {
            throw new UsageError("`" + text + "` is a file; choose tests by namespace, as in: cress test my.app-test");
        }
        return text;
    }

    private boolean takeFolder(Arguments arguments) {
        String folder = arguments.takeValue("--dir");
        if (folder != null && !Files.isDirectory(Path.of(folder))) {
            throw new CommandFailure("there is no folder named " + folder);
        }
        return folder != null && folders.add(Path.of(folder));
    }

    private boolean takeReport(Arguments arguments) {
        String file = arguments.takeValue("--junit");
        if (file != null) {
            tests.junitXml = Path.of(file);
        }
        return file != null;
    }

    /** Takes the options of the Cognitect test runner, and Kaocha's for the same. */
    private boolean takeMetadata(Arguments arguments) {
        return takeKeyword(arguments, tests.included, "--include", "-i", "--focus-meta")
                || takeKeyword(arguments, tests.excluded, "--exclude", "-e", "--skip-meta");
    }

    private static boolean takeKeyword(Arguments arguments, List<Keyword> keywords, String... spellings) {
        for (String option : spellings) {
            String name = arguments.takeValue(option);
            if (name != null) {
                return keywords.add(keyword(name));
            }
        }
        return false;
    }

    private static Keyword keyword(String text) {
        String name = text.startsWith(":") ? text.substring(1) : text;
        if (name.isEmpty() || name.startsWith("-") || name.startsWith(":")) {
            throw new UsageError("expected a keyword such as :integration, not `" + text + "`");
        }
        return Keyword.intern(name);
    }

    private boolean takeFlag(Arguments arguments) {
        String slowest = arguments.takePrefixed("--slowest=");
        if (slowest != null) {
            tests.slowest = count(slowest);
        } else if (arguments.takeFlag("--slowest")) {
            boolean hasCount = !arguments.isEmpty() && arguments.peek().matches("-?\\d.*");
            tests.slowest = hasCount ? count(arguments.take("a count")) : USUAL_SLOWEST;
        } else if (arguments.takeFlag("--changed")) {
            tests.onlyChanged = true;
        } else if (arguments.takeFlag("--fail-fast")) {
            tests.failFast = true;
        } else {
            return options.takeWatch(arguments);
        }
        return true;
    }

    private static int count(String text) {
        if (!text.matches("[1-9]\\d{0,8}")) {
            throw new UsageError("--slowest takes a number of tests, not `" + text + "`");
        }
        return Integer.parseInt(text);
    }

    /** When none of the folders exists, all are returned, so that the message can say where tests belong. */
    static List<Path> usualFolders(Basis basis) {
        List<Path> declared = basis.defaults().testFolders();
        List<Path> usual = declared.isEmpty() ? List.of(Path.of("test"), Path.of("tests")) : declared;
        List<Path> present = new ArrayList<>();
        for (Path folder : usual) {
            if (folder.toFile().isDirectory()) {
                present.add(folder);
            }
        }
        return present.isEmpty() ? usual : present;
    }
}
