package cress.conformance.cache;

import cress.compiler.cache.CacheStore;
import cress.compiler.loader.Linkage;
import cress.compiler.loader.LoadedLibraries;
import cress.compiler.loader.ProgramBindings;
import cress.compiler.loader.Session;
import cress.lang.MultiFn;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lib.testing.TestOptions;
import cress.lib.testing.TestRunner;
import cress.lib.testing.changes.TestHistory;
import cress.runtime.DeclaredDataReaders;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.LazyConstants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Edits a {@link RandomProject} again and again, and after each edit holds a cached run of all its tests,
 * and a run of the changed ones, against a run without the cache. The runs share a process, each in a session of its own. Its arguments are a folder, a seed and the number of edits, and it
 * needs {@code java.base/java.util} opened in order to change its own environment.
 */
public final class RandomEdits {
    private static final int EDITS_OF_A_PROJECT = 100;

    private final Path folder;
    private final CacheStore cache;
    private final Map<String, Integer> counts = new TreeMap<>();
    private final Var hierarchy = CoreVars.var("global-hierarchy");
    private final Object emptyHierarchy = hierarchy.deref();

    /** What each test gave when it last ran with a history. */
    private final Map<String, Map<String, String>> valuesByOptions = new HashMap<>();

    private Map<String, String> lastValues = Map.of();

    private record Run(boolean passed, String output, String log) {
        Map<String, String> values() {
            Map<String, String> values = new TreeMap<>();
            output.lines()
                    .filter(line -> line.startsWith("value t"))
                    .forEach(line -> values.put(line.split(" ")[1], line));
            return values;
        }

        /** The messages of errors may hold the names of generated classes and loaders. */
        List<String> outline() {
            return output.lines()
                    .filter(line -> line.matches("[\\d ]*(value|Testing|FAIL|ERROR|Ran|failures).*|[\\d ]+"))
                    .toList();
        }

        Set<String> problems() {
            return output.lines()
                    .filter(line -> line.matches("(FAIL|ERROR) .*"))
                    .collect(Collectors.toSet());
        }
    }

    private RandomEdits(Path folder) {
        this.folder = folder;
        this.cache = new CacheStore(folder.resolve("cache").toFile());
    }

    public static void main(String[] args) throws IOException {
        URLConnection.setDefaultUseCaches("jar", false);
        Session.start();
        Linkage.requireIfPresent("clojure.test");
        RandomEdits edits = new RandomEdits(Path.of(args[0]));
        Random random = new Random(Long.parseLong(args[1]));
        RandomProject project = null;
        for (int round = 0; round < Integer.parseInt(args[2]); round++) {
            project = round % EDITS_OF_A_PROJECT == 0 ? new RandomProject(edits.folder, random) : project;
            edits.compare("edit " + round + ", of " + project.edit(), random.nextBoolean(), round % 7 == 6);
            if (round % 500 == 499) {
                System.out.println("# " + (round + 1) + " edits: " + edits.counts);
            }
        }
        edits.counts.forEach((what, count) -> System.out.println(what + "=" + count));
        System.exit(0);
    }

    /** Whichever of the two cached runs comes first meets the cache as the edit left it. The full one may keep its passes too. */
    private void compare(String edit, boolean changedFirst, boolean keepsAll) throws IOException {
        Run changed = changedFirst ? runChanged() : null;
        if (changedFirst) {
            lastValues.putAll(changed.values());
        }
        Run cached = run(cache, keepsAll ? new TestOptions() : null);
        if (keepsAll) {
            lastValues.putAll(cached.values());
        }
        changed = changedFirst ? changed : runChanged();
        Run uncached = run(null, null);
        lastValues.putAll(changed.values());
        if (!cached.outline().equals(uncached.outline())) {
            fail(edit, "cached", cached, uncached);
        }
        if (changed.passed() != uncached.passed()
                || !changed.problems().equals(uncached.problems())
                || !lastValues.entrySet().containsAll(uncached.values().entrySet())) {
            fail(edit + ", with the last values " + lastValues.values(), "changed", changed, uncached);
        }
        counts.merge(uncached.output().contains("ERROR") ? "failedRuns" : "soundRuns", 1, Integer::sum);
        counts.merge("testsRun", changed.values().size(), Integer::sum);
        counts.merge("testsSkipped", uncached.values().size() - changed.values().size(), Integer::sum);
        (changedFirst ? changed : cached)
                .log()
                .lines()
                .filter(line -> line.matches("cress: (cached|compiled|expanded) .*"))
                .forEach(line -> {
                    String[] words = line.split(" ");
                    counts.merge(words[1] + (words[2].equals("line") ? "Forms" : "Files"), 1, Integer::sum);
                });
    }

    private static void fail(String edit, String kind, Run run, Run uncached) {
        System.err.printf(
                "after %s%n%s:%n%s%nuncached:%n%s%n%s", edit, kind, run.output(), uncached.output(), run.log());
        System.exit(1);
    }

    private Run runChanged() throws IOException {
        while (true) {
            TestOptions options = new TestOptions();
            options.onlyChanged = true;
            options.verbose = true;
            Run run = run(cache, options);
            if (!options.history.isIncomplete()) {
                return run;
            }
            counts.merge("restarts", 1, Integer::sum);
        }
    }

    private Run run(CacheStore store, TestOptions options) throws IOException {
        StringWriter output = new StringWriter();
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream err = System.err;
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        Session.configure(
                Stream.of("src", "test", "rates.jar", "other.jar")
                        .map(folder::resolve)
                        .toList(),
                store,
                true);
        CoreVars.DATA_READERS.bindRoot(new DeclaredDataReaders());
        ProgramBindings.push();
        // Not the StringWriter itself, since printing to one of those is taken for making a string.
        PrintWriter out = new PrintWriter(output);
        Var testOut = Var.find(Symbol.intern("clojure.test/*test-out*"));
        Var.pushThreadBindings(RT.map(CoreVars.OUT, out, testOut, out, CoreVars.var("*err*"), new PrintWriter(log)));
        boolean passed;
        try {
            if (options != null) {
                // A process gets these as options of its JVM, and passes are kept apart by those.
                String jvmOptions = Locale.getDefault() + System.getProperty("gen.number");
                options.history = new TestHistory(cache, jvmOptions, true);
                lastValues = valuesByOptions.computeIfAbsent(jvmOptions, unused -> new TreeMap<>());
            }
            passed = TestRunner.run(List.of(folder.resolve("test")), options != null ? options : new TestOptions());
        } finally {
            Var.popThreadBindings();
            Var.popThreadBindings();
            System.setErr(err);
            forgetProject();
        }
        // A stack overflows wherever it happens to.
        String report = output.toString().replaceAll("(ERROR in \\S+) .*", "$1");
        return new Run(passed, report, log.toString(StandardCharsets.UTF_8));
    }

    /** Leaves the process as a new one would be, as far as the project can tell. */
    private void forgetProject() throws IOException {
        ((URLClassLoader) Classes.loader()).close();
        hierarchy.bindRoot(emptyHierarchy);
        MultiFn printing = (MultiFn) CoreVars.var("print-method").deref();
        for (Object type : RT.toArray(RT.keys(printing.getMethodTable()))) {
            if (String.valueOf(type).matches("(class |:)gen[./].*")) {
                printing.removeMethod(type);
            }
        }
        for (Object each : RT.toArray(Namespace.all())) {
            if (each.toString().startsWith("gen.")) {
                Namespace.remove(((Namespace) each).getName());
                RandomEdits.<Set<Symbol>>field(LoadedLibraries.class, null, "NAMES")
                        .remove(((Namespace) each).getName());
            }
        }
        RandomEdits.<Map<String, ?>>field(Classes.class, null, "GENERATED")
                .keySet()
                .removeIf(name -> name.startsWith("gen."));
        RandomEdits.<List<?>>field(LazyConstants.class, null, "HOLDERS").clear();
    }

    static void setEnvironment(String name, String value) {
        Map<String, String> view = System.getenv();
        RandomEdits.<Map<String, String>>field(view.getClass(), view, "m").put(name, value);
    }

    @SuppressWarnings("unchecked")
    private static <T> T field(Class<?> owner, Object instance, String name) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return (T) field.get(instance);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
