package cress.lib.testing.changes;

import cress.compiler.cache.BuildId;
import cress.compiler.cache.CacheStore;
import cress.compiler.graph.Input;
import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import cress.compiler.image.Hashes;
import cress.compiler.loader.Session;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.SourceTree;
import cress.runtime.base.Names;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import cress.runtime.process.Sandbox;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Knows which tests have passed with the code and the inputs that they have now, and what has to be loaded to find out. It
 * goes by the graph that the last run left, and mends that as files are loaded again.
 */
public final class TestHistory {
    static final String NOT_KNOWN_TO_PASS = "it is not known to pass";

    /** After this many runs in a row that left out too much, the next leaves out nothing. */
    private static final int MOST_INCOMPLETE_RUNS = 2;

    private final Session session = Session.current();
    private final CacheStore cache;
    private final String project;
    private final boolean isKept;

    /** The tests that have failed since they last passed, whichever tests were chosen then. */
    private final Set<String> failures = new TreeSet<>();

    private final Map<String, FileRecord> roots = new LinkedHashMap<>();
    private final Set<Activity> ran = new HashSet<>();
    private final List<Activity> passed = new ArrayList<>();
    private final List<Activity> batch = new ArrayList<>();
    private final Set<FileRecord> tried = new HashSet<>();
    private Ledger ledger = new Ledger();
    private Impact impact = new Impact(ledger, List.of());
    private Tracer tracer = new Tracer(session, ledger);
    private final List<Key> changedOutside = new ArrayList<>();
    private Set<FileRecord> wanted = Set.of();
    private String ledgerKey = "";
    private boolean skips;

    private boolean isIncomplete;

    /**
     * For the current session, which has yet to load any test.
     *
     * @param jvmOptions a text that differs when they do
     * @param isKept if false, no pass is relied on or stored, though a failure still cancels one
     */
    public TestHistory(CacheStore cache, String jvmOptions, boolean isKept) {
        this.cache = cache;
        this.isKept = isKept;
        this.project = String.join(
                "\n",
                BuildId.current(),
                System.getProperty("java.version"),
                jvmOptions,
                Sandbox.describe(),
                new File("").getAbsolutePath(),
                session.roots().toString());
        ByteSource in = cache.readContent(failuresKey());
        for (int count = in == null ? 0 : in.readCount(); in != null && count > 0; count--) {
            failures.add(in.readString());
        }
    }

    private String ledgerKey(String choice) {
        return "passed tests\n" + project + '\n' + choice;
    }

    /** Goes through a copy of the stored graph to no purpose, so that the JVM has compiled that code when it is needed. */
    public void warmUp(String choice) {
        Ledger copy = Ledger.read(cache.readContent(ledgerKey(choice)));
        List<FileRecord> copiedRoots = new ArrayList<>();
        for (FileRecord file : copy.files.values()) {
            file.isStale = session.world.hashOf(InputKind.SOURCE, file.key) != 0;
            if (file.isRoot) {
                copiedRoots.add(file);
            }
        }
        Impact trial = new Impact(copy, copiedRoots);
        trial.update(List.of());
        trial.new Company(trial.atRisk());
        copy.encode(trial.program);
    }

    private String failuresKey() {
        return "failed tests\n".concat(project);
    }

    /**
     * Finds what has changed, and starts to follow the run.
     *
     * @param choice a text that differs whenever other tests are chosen, since one test may bear on another
     */
    public void begin(List<String> namespaces, String choice, boolean onlyChanged) throws IOException {
        if (!isKept) {
            return;
        }
        ledgerKey = ledgerKey(choice);
        ledger = Ledger.read(cache.readContent(ledgerKey));
        noteClassPath();
        skips = onlyChanged && ledger.incompleteRuns < MOST_INCOMPLETE_RUNS;
        for (FileRecord file : ledger.files.values()) {
            file.isStale |= file.sourceHash != session.world.hashOf(InputKind.SOURCE, file.key);
        }
        for (String namespace : namespaces) {
            FileRecord root = ledger.file(Names.pathOf(namespace));
            roots.put(namespace, root);
            // It may have been loaded before only for the sake of others.
            root.isStale |= !root.isRoot;
            for (Activity test : root.tests) {
                if (!failures.isEmpty() && failures.contains(namespace + "/" + test.test)) {
                    test.reasonToRun = NOT_KNOWN_TO_PASS;
                }
            }
        }
        for (Key key : ledger.keys) {
            long now = key.isOutside() ? session.world.hashOf(key.kind, key.name) : key.hash;
            if (now != key.hash || now == Input.UNKNOWN) {
                changedOutside.add(key);
                key.hash = now;
            }
        }
        impact = new Impact(ledger, List.copyOf(roots.values()));
        Set<FileRecord> chosen = new HashSet<>(roots.values());
        ledger.isChanged |= !changedOutside.isEmpty() || ledger.incompleteRuns > 0;
        for (FileRecord file : ledger.files.values()) {
            ledger.isChanged |= file.isRoot && !chosen.contains(file);
        }
        if (skips) {
            update();
            wanted = impact.new Company(impact.atRisk()).roots;
        }
        tracer = new Tracer(session, ledger);
        session.listenWith(tracer);
        Effects.traceWith(tracer);
    }

    /** A jar, a class file, a resource that nothing was seen to read, or a file that is already loaded, may bear on any test. */
    private void noteClassPath() throws IOException {
        String cacheFolder = cache.directory().toAbsolutePath().normalize() + File.separator;
        Map<String, Long> now = new HashMap<>();
        for (File root : session.roots()) {
            if (root.isFile()) {
                now.put(root.getAbsolutePath(), SourceTree.hashOfJar(root));
            }
            for (Map.Entry<String, File> entry : SourceTree.filesIn(root).entrySet()) {
                String name = entry.getKey();
                File file = entry.getValue();
                boolean isSource = SourceTree.isSource(name) && !isDataReaders(name);
                if (!isSource
                        && !SourceTree.isScratch(file.getName())
                        && !file.getAbsolutePath().startsWith(cacheFolder)) {
                    now.put(
                            name,
                            Hashes.mix(
                                    now.getOrDefault(name, 0L), session.world.hashOf(InputKind.FILE, file.getPath())));
                }
            }
        }
        for (LoadedFile untraced : session.files.all()) {
            now.put(untraced.key(), untraced.sourceHash);
        }
        Set<String> names = new HashSet<>(now.keySet());
        names.addAll(ledger.resources.keySet());
        for (String name : names) {
            if (!Objects.equals(now.get(name), ledger.resources.get(name))) {
                ledger = isDataReaders(name) || ledger.find(InputKind.RESOURCE, name) == null ? new Ledger() : ledger;
                ledger.isChanged = true;
            }
        }
        ledger.resources.clear();
        ledger.resources.putAll(now);
    }

    private static boolean isDataReaders(String resource) {
        return resource.startsWith("data_readers.clj");
    }

    private void update() {
        synchronized (tracer) {
            tracer.hasNews = false;
            impact.update(changedOutside);
            changedOutside.clear();
        }
    }

    /** Asked of each namespace in turn, since loading one tells more of what has changed for the next. */
    public boolean needsLoading(String namespace) {
        FileRecord root = roots.get(namespace);
        if (root == null || !skips || root.isStale || wanted.contains(root)) {
            return true;
        }
        if (tracer.hasNews) {
            update();
        }
        return hasWork(root, impact.staleFiles());
    }

    private static boolean hasWork(FileRecord root, BitSet stale) {
        for (Activity test : root.tests) {
            if (test.reasonToRun != null) {
                return true;
            }
        }
        return root.closure.intersects(stale);
    }

    /** Returns the chosen tests that a namespace had when it was last loaded. */
    public List<String> testsOf(String namespace) {
        List<String> names = new ArrayList<>();
        for (Activity test : Objects.requireNonNull(roots.get(namespace)).tests) {
            names.add(Objects.requireNonNull(test.test));
        }
        return names;
    }

    /** Says which tests are chosen in a namespace that has been loaded.  */
    public void setTests(String namespace, List<String> names) {
        FileRecord root = roots.get(namespace);
        if (root == null) {
            return;
        }
        List<Activity> tests = new ArrayList<>();
        for (String name : names) {
            Activity known = find(root, name);
            tests.add(known != null ? known : newTest(root, namespace, name));
        }
        ledger.isChanged |= !tests.equals(root.tests) || root.isRoot != root.isLoaded;
        root.tests = tests;
        if (!root.forms.isEmpty()) {
            // Another file may add a test to it, or the metadata that chooses one.
            synchronized (tracer) {
                root.forms
                        .get(0)
                        .needs
                        .addAll(List.of(ledger.key(InputKind.NAMES, namespace), ledger.key(InputKind.META, namespace)));
            }
        }
        root.isRoot = root.isLoaded;
        tried.add(root);
    }

    public void failedToLoad(String namespace) {
        setTests(namespace, List.of());
    }

    private static @Nullable Activity find(FileRecord root, String name) {
        for (Activity test : root.tests) {
            if (name.equals(test.test)) {
                return test;
            }
        }
        return null;
    }

    private Activity newTest(FileRecord root, String namespace, String name) {
        Activity test = new Activity(root, name);
        test.id = Hashes.of(namespace + "/" + name);
        test.runsCode = true;
        test.reasonToRun = NOT_KNOWN_TO_PASS;
        synchronized (tracer) {
            test.uses.add(ledger.key(InputKind.CODE, namespace + "/" + name));
        }
        return test;
    }

    /** Call this once the namespaces are loaded, and their tests are set. */
    public void loaded() {
        if (skips && !tried.isEmpty()) {
            update();
            for (Activity test : checkLoading().tests) {
                test.reasonToRun =
                        test.reasonToRun != null ? test.reasonToRun : "another test needs the state that it leaves";
            }
        }
    }

    /** Finds out whether an edit has given a namespace that was passed over a part in this run. */
    private Impact.Company checkLoading() {
        List<Activity> involved = new ArrayList<>(ran);
        BitSet stale = impact.staleFiles();
        for (FileRecord root : roots.values()) {
            isIncomplete |= !tried.contains(root) && hasWork(root, stale);
            involved.addAll(tried.contains(root) ? root.forms : List.of());
            for (Activity test : root.tests) {
                if (test.reasonToRun != null) {
                    involved.add(test);
                }
            }
        }
        Impact.Company company;
        synchronized (tracer) {
            company = impact.new Company(involved);
        }
        isIncomplete |= !tried.containsAll(company.roots);
        return company;
    }

    /** Whether what was left out of this run has turned out to matter. Only another process can then give the result. */
    public boolean isIncomplete() {
        return isIncomplete;
    }

    /** Returns why a test has to run, or null if it has passed and nothing that it reaches has changed. */
    public @Nullable String reasonToRun(String namespace, String name) {
        FileRecord root = roots.get(namespace);
        Activity test = root == null || !skips ? null : find(root, name);
        return test == null ? NOT_KNOWN_TO_PASS : test.reasonToRun;
    }

    /** What happens from here until {@link #endNamespace}, outside any test, counts for each test that runs. */
    public void beginNamespace(String namespace) {
        batch.add(new Activity(roots.getOrDefault(namespace, new FileRecord("")), ""));
        tracer.beginTest(batch.get(0));
    }

    public void beginTest(String namespace, String name) {
        Activity test = newTest(batch.get(0).file, namespace, name);
        batch.add(test);
        tracer.beginTest(test);
    }

    public void endTest() {
        tracer.endTest();
    }

    /** A failure takes effect at once, since the run may not get to its end. */
    public void endNamespace(String namespace, Set<String> failed) {
        tracer.endTest();
        Activity fixtures = batch.remove(0);
        Set<String> before = new HashSet<>(failures);
        for (Activity test : batch) {
            String name = Objects.requireNonNull(test.test);
            synchronized (tracer) {
                test.uses.addAll(fixtures.uses);
                test.provides.addAll(fixtures.provides);
                test.requires.addAll(fixtures.requires);
            }
            int index = test.file.tests.indexOf(find(test.file, name));
            if (index >= 0) {
                Activity old = test.file.tests.set(index, test);
                test.position = old.position;
                ledger.isChanged |= old.reasonToRun != null || failed.contains(name) || !old.covers(test);
                ran.add(test);
            }
            if (!failed.contains(name)) {
                passed.add(test);
                failures.remove(namespace + "/" + name);
            }
        }
        for (String name : failed) {
            failures.add(namespace + "/" + name);
            // A fixture may have kept it from beginning.
            Activity test = find(fixtures.file, name);
            if (test != null) {
                test.reasonToRun = NOT_KNOWN_TO_PASS;
                ran.add(test);
            }
        }
        batch.clear();
        if (!failures.equals(before)) {
            ByteSink out = new ByteSink();
            out.writeCount(failures.size());
            for (String failure : failures) {
                out.writeString(failure);
            }
            store(failuresKey(), out);
        }
    }

    /** Stores the graph and the passes. A run that was stopped early is not held to have left anything out. */
    public void end(boolean wasStopped) {
        if (!isKept) {
            return;
        }
        Effects.traceWith(null);
        changedOutside.addAll(skips && !tried.isEmpty() ? changedByTheRun() : List.of());
        if (ledger.isChanged || isIncomplete || !changedOutside.isEmpty()) {
            update();
            if (skips && !isIncomplete) {
                checkTests(wasStopped);
            }
            for (Activity test : isIncomplete ? List.<Activity>of() : passed) {
                test.reasonToRun = null;
            }
            for (FileRecord file : isIncomplete ? impact.program : List.<FileRecord>of()) {
                file.isStale |= file.isLoaded;
            }
            ledger.incompleteRuns = isIncomplete ? ledger.incompleteRuns + 1 : 0;
            isIncomplete &= !wasStopped;
            synchronized (tracer) {
                store(ledgerKey, ledger.encode(impact.program));
            }
        }
        for (Key key : ledger.keys) {
            if (isWorthWatching(key)) {
                session.noteLooseFile(key.name);
            }
        }
    }

    /** A folder is watched with all that it holds, so it has to be a part of the project. */
    private static boolean isWorthWatching(Key key) {
        if (key.kind != InputKind.FILE && key.kind != InputKind.ATTRIBUTES || key.hash == Input.UNKNOWN) {
            return false;
        }
        Path path = new File(key.name).toPath().toAbsolutePath().normalize();
        Path here = Path.of("").toAbsolutePath();
        return path.startsWith(here) ? !path.equals(here) : Files.isRegularFile(path);
    }

    private List<Key> changedByTheRun() {
        List<Key> changed = new ArrayList<>();
        synchronized (tracer) {
            for (Key key : ledger.keys) {
                if (key.isOutside() && key.hash != session.world.hashOf(key.kind, key.name)) {
                    changed.add(key);
                }
            }
        }
        return changed;
    }

    /** Finds out whether the tests that ran have done something that bears on one which was skipped, or need one. */
    private void checkTests(boolean wasStopped) {
        Impact.Company company = checkLoading();
        isIncomplete |= !ran.containsAll(company.tests);
        for (FileRecord root : roots.values()) {
            for (Activity test : root.tests) {
                isIncomplete |= !wasStopped && test.reasonToRun != null && !ran.contains(test);
            }
        }
    }

    private void store(String key, ByteSink content) {
        try {
            cache.writeContent(key, content);
        } catch (IOException unwritable) {
            // What is there may say that a test passed which has failed since.
            cache.remove(ledgerKey);
        }
    }
}
