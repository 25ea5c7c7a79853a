package cress.lib.testing;

import cress.compiler.loader.Libraries;
import cress.lang.AFn;
import cress.lang.Keyword;
import cress.lang.LazySeq;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lib.testing.changes.TestHistory;
import cress.runtime.environment.CoreVars;
import cress.runtime.process.StandardStreams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs the {@code clojure.test} tests in some folders. Call it once the session has its class path and bindings. */
public final class TestRunner {
    private static final Keyword TEST = Keyword.intern(null, "test");
    private static final String HOOK = "test-ns-hook";
    private static final Keyword LINE = Keyword.intern(null, "line");

    private final TestOptions options;
    private final Filters filters;
    private final @Nullable TestHistory history;
    private final Results results = new Results();
    private final Reporter reporter = new Reporter(results);
    private int skippedNamespaces;
    private int skippedTests;

    private TestRunner(TestOptions options) {
        this.options = options;
        this.filters = new Filters(options.filters);
        this.history = options.history;
    }

    /** As {@link #run(List, TestOptions)}, with only these options. */
    public static boolean run(List<Path> testFolders, List<String> filters, @Nullable Path junitXml)
            throws IOException {
        TestOptions options = new TestOptions();
        options.filters.addAll(filters);
        options.junitXml = junitXml;
        return run(testFolders, options);
    }

    /**
     * Reports to {@code *out*}, and returns whether there were tests, every filter chose some, and none of them failed.
     * The result does not count if the history is then {@linkplain TestHistory#isIncomplete incomplete}.
     *
     * @param testFolders folders on the class path
     */
    public static boolean run(List<Path> testFolders, TestOptions options) throws IOException {
        Libraries.require(RT.list(Symbol.intern(null, "clojure.test")));
        TestRunner runner = new TestRunner(options);
        runner.runAll(runner.load(TestSources.in(testFolders)));
        StandardStreams.flush();
        if (options.history != null && options.history.isIncomplete()) {
            return false;
        }
        if (options.junitXml != null) {
            JunitXml.write(runner.results.cases(), options.junitXml);
        }
        return !runner.results.hasProblems() && runner.foundTests(testFolders);
    }

    private boolean foundTests(List<Path> testFolders) {
        List<String> unmatched = filters.unmatched();
        for (String filter : unmatched) {
            CoreVars.warn("cress: no test matches `" + filter + "`");
        }
        boolean foundAny = results.testCount() > 0 || skippedNamespaces > 0;
        if (unmatched.isEmpty() && !foundAny) {
            String folders = testFolders.stream().map(Path::toString).collect(Collectors.joining(" or "));
            String kind = options.included.isEmpty() && options.excluded.isEmpty() ? "" : " with that metadata";
            CoreVars.warn("cress: no tests" + kind + " were found" + (folders.isEmpty() ? "" : " in " + folders));
        }
        return unmatched.isEmpty() && foundAny;
    }

    private boolean isStopped() {
        return options.failFast && results.hasProblems();
    }

    /** All are loaded before any runs, since a library may add to the reporting as it loads. Returns their chosen tests. */
    private Map<Namespace, List<Var>> load(TestSources sources) throws IOException {
        for (Map.Entry<String, String> misplaced : sources.misplaced().entrySet()) {
            if (filters.mayChoose(misplaced.getKey()) && !isStopped()) {
                reporter.misplaced(misplaced.getKey(), misplaced.getValue());
            }
        }
        List<String> names = new ArrayList<>(sources.namespaces());
        names.removeIf(name -> !filters.mayChoose(name));
        if (history != null) {
            history.begin(names, options.describeSelection(), options.onlyChanged);
        }
        Map<Namespace, List<Var>> loaded = new LinkedHashMap<>();
        for (String name : names) {
            if (history != null && !history.needsLoading(name)) {
                passOver(name, history.testsOf(name));
            } else if (!isStopped()) {
                load(name, loaded);
            }
        }
        for (Map.Entry<Namespace, List<Var>> namespace : loaded.entrySet()) {
            namespace.setValue(chosenIn(namespace.getKey()));
            if (history != null) {
                history.setTests(namespace.getKey().toString(), namesOf(namespace.getValue()));
            }
        }
        if (history != null) {
            history.loaded();
        }
        return loaded;
    }

    private void load(String name, Map<Namespace, List<Var>> loaded) {
        try {
            Libraries.require(RT.list(Symbol.intern(null, name)));
            loaded.put(Libraries.theNamespace(Symbol.intern(null, name)), List.of());
        } catch (Throwable error) {
            reporter.failedOutsideTests(name, "loading", error);
            if (history != null) {
                history.failedToLoad(name);
            }
        }
    }

    private void passOver(String namespace, List<String> tests) {
        for (String test : tests) {
            filters.choose(namespace, test);
        }
        if (!tests.isEmpty()) {
            skippedNamespaces++;
            tell("skipped " + namespace);
        }
    }

    private void tell(String news) {
        if (options.verbose) {
            StandardStreams.flush();
            CoreVars.warn("cress: " + news);
        }
    }

    /** Returns the chosen tests, or only the namespace's hook if that is called in their place. */
    private List<Var> chosenIn(Namespace namespace) {
        String name = namespace.toString();
        List<Var> all = testsIn(namespace);
        List<Var> chosen = new ArrayList<>();
        for (Var test : all) {
            if (filters.choose(name, String.valueOf(test.sym)) && options.selects(test)) {
                chosen.add(test);
            }
        }
        Var hook = namespace.findInternedVar(Symbol.intern(null, HOOK));
        boolean callsHook = hook != null
                && filters.chooseWhole(name)
                && chosen.size() == all.size()
                && (!all.isEmpty() || options.selects(hook));
        return hook != null && callsHook ? List.of(hook) : chosen;
    }

    private static List<String> namesOf(List<Var> tests) {
        List<String> names = new ArrayList<>();
        for (Var test : tests) {
            names.add(String.valueOf(test.sym));
        }
        return names;
    }

    private void runAll(Map<Namespace, List<Var>> namespaces) {
        reporter.listen();
        try {
            for (Map.Entry<Namespace, List<Var>> namespace : namespaces.entrySet()) {
                if (!isStopped() && (history == null || !history.isIncomplete())) {
                    run(namespace.getKey(), changedAmong(namespace.getKey().toString(), namespace.getValue()));
                }
            }
            if (history != null) {
                history.end(isStopped());
            }
            if (history == null || !history.isIncomplete()) {
                summarize();
            }
        } finally {
            reporter.stopListening();
        }
    }

    private void summarize() {
        reporter.listSlowest(options.slowest);
        reporter.summarize();
        if (options.onlyChanged) {
            String others = skippedTests == 0
                    ? ""
                    : ", and " + skippedTests + (skippedTests == 1 ? " test" : " tests") + " in others";
            reporter.say("Skipped " + skippedNamespaces + " unchanged test namespace"
                    + (skippedNamespaces == 1 ? "" : "s") + others + ".");
        }
        if (isStopped()) {
            reporter.say("Stopped at the first failure.");
        }
    }

    private List<Var> changedAmong(String namespace, List<Var> tests) {
        if (history == null || !options.onlyChanged) {
            return tests;
        }
        List<Var> changed = new ArrayList<>();
        for (Var test : tests) {
            String reason = history.reasonToRun(namespace, String.valueOf(test.sym));
            if (reason != null) {
                changed.add(test);
                tell("testing " + test.toSymbol() + ": " + reason);
            }
        }
        if (changed.isEmpty()) {
            passOver(namespace, namesOf(tests));
        } else {
            skippedTests += tests.size() - changed.size();
        }
        return changed;
    }

    private void run(Namespace namespace, List<Var> tests) {
        if (tests.isEmpty()) {
            return;
        }
        Turns turns = new Turns(namespace.toString(), tests, results, history, options.failFast);
        try {
            if (HOOK.equals(String.valueOf(tests.get(0).sym))) {
                turns.invoke();
                ClojureTest.var("test-ns").invoke(namespace);
            } else {
                ClojureTest.var("count-events").invoke(namespace, new AFn() {
                    @Override
                    public @Nullable Object invoke() {
                        return ClojureTest.var("test-with-fixtures").invoke(namespace, new LazySeq(turns));
                    }
                });
            }
        } catch (Throwable error) {
            reporter.failedOutsideTests(namespace.toString(), "running the fixtures of", error);
        } finally {
            turns.end();
        }
    }

    /** Returns them in the order of the source. */
    private static List<Var> testsIn(Namespace namespace) {
        List<Var> tests = new ArrayList<>();
        if (CoreVars.var("ns-interns").invoke(namespace) instanceof Map<?, ?> interns) {
            for (Object mapping : interns.values()) {
                if (mapping instanceof Var var && var.meta().valAt(TEST) != null) {
                    tests.add(var);
                }
            }
        }
        tests.sort(Comparator.comparingLong(TestRunner::lineOf).thenComparing(Var::toString));
        return tests;
    }

    private static long lineOf(Var var) {
        return var.meta().valAt(LINE) instanceof Number line ? line.longValue() : 0;
    }
}
