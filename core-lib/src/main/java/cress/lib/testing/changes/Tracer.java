package cress.lib.testing.changes;

import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.graph.Input;
import cress.compiler.graph.Node;
import cress.compiler.host.Purity;
import cress.compiler.inputs.Reexpansion;
import cress.compiler.loader.LoadListener;
import cress.compiler.loader.LoadedLibraries;
import cress.compiler.loader.Session;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Source;
import cress.lang.AReference;
import cress.lang.Delay;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lang.Volatile;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import cress.runtime.functions.MemoTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Puts what {@code Effects} reports, from any thread, down to the form that is loading or the test that is running. */
final class Tracer implements Effects.Observer, LoadListener {
    /** A Java method that is named like this may change the JVM's state. */
    private static final List<String> SETTERS = List.of("/set", "/add", "/put", "/register", "/install", "/clear");

    /** Whatever a form makes beyond this many references is taken to be the platform's. */
    private static final int MOST_CREATIONS = 10_000;

    /** Whether an activity differs from the one that it replaced, since this was last cleared. */
    volatile boolean hasNews;

    private final Session session;
    private final Ledger ledger;
    private final Keys keys;
    private final LazyReads lazyReads = new LazyReads();
    private final Activity platform = Activity.PLATFORM;
    private final Frame bundled = new Frame(platform, null, null, List.of());
    private final Map<Object, Activity> creators = new ConcurrentHashMap<>();
    private final Map<Var, Activity> pendingVars = new ConcurrentHashMap<>();
    private final Set<Var> mutableVars = ConcurrentHashMap.newKeySet();
    private final Map<String, Frame> javaUsers = new ConcurrentHashMap<>();

    /** The forms that started a thread, for which any other thread may be working. */
    private final Set<Activity> threadStarters = new HashSet<>();

    private final ThreadLocal<@Nullable Frame> frames = new ThreadLocal<>();
    private final Thread runner = Thread.currentThread();

    /** What the runner's thread is loading, which other threads are taken to be helping. */
    private volatile @Nullable Frame foreground;

    private volatile @Nullable Frame running;

    Tracer(Session session, Ledger ledger) {
        this.session = session;
        this.ledger = ledger;
        this.keys = new Keys(session, ledger);
    }

    private void enter(@Nullable Frame frame) {
        frames.set(frame);
        if (Thread.currentThread() == runner && (frame == null || frame.activity != platform)) {
            foreground = frame;
        }
    }

    /** Returns a frame of the platform when the runner or the standard library is at work. */
    private Frame frame() {
        Frame own = frames.get();
        Frame frame = own != null ? own : foreground;
        frame = frame != null ? frame : running;
        return frame != null ? frame : bundled;
    }

    @Override
    public void beginMaking() {
        enter(new Frame(platform, frames.get(), null, List.of()));
    }

    @Override
    public void endMaking() {
        enter(Objects.requireNonNull(frames.get()).outer);
    }

    /** A fixture may run the tests on a thread of its own, so their frames belong to no thread. */
    void beginTest(Activity test) {
        running = new Frame(test, running, null, List.of());
    }

    void endTest() {
        Frame frame = Objects.requireNonNull(running);
        beginMaking();
        for (Map.Entry<Var, List<@Nullable Object>> var : frame.changedVars.entrySet()) {
            List<@Nullable Object> after = stateOf(var.getKey());
            if (after.get(0) != var.getValue().get(0)
                    || after.get(1) != var.getValue().get(1)) {
                provide(frame, var.getKey());
            }
        }
        close(frame);
        endMaking();
        running = frame.outer;
    }

    private static List<@Nullable Object> stateOf(Var var) {
        return Arrays.asList(var.getRawRoot(), var.meta());
    }

    private synchronized void close(Frame frame) {
        if (frame.reads.isEmpty()) {
            return;
        }
        frame.activity.uses.addAll(frame.reads);
        for (Activity helped : frame.helped) {
            for (Key key : helped == frame.activity ? Set.<Key>of() : frame.reads) {
                if (key.kind != InputKind.META) {
                    ledger.isChanged |= helped.lateUses.add(key);
                }
            }
        }
    }

    @Override
    public synchronized void required(String key) {
        Activity activity = frame().activity;
        if (activity != platform && activity.requires.add(key) && activity.test != null) {
            use(ledger.key(InputKind.SOURCE, key));
        }
    }

    /** A file that is loaded a second time, or by its file name, counts as part of whatever loads it. */
    @Override
    public synchronized void fileBegins(LoadedFile file) {
        Frame outer = frame();
        if (file.isBundled()) {
            ledger.files.remove(file.key());
            beginMaking();
        } else if (!file.isReload && !Source.isFileKey(file.key())) {
            FileRecord record = ledger.file(file.key());
            List<Activity> forms = new ArrayList<>();
            lazyReads.addFile(file, forms);
            enter(new Frame(new Activity(record, null), frames.get(), file, forms));
        } else {
            outer.activity.runsCode |= outer.activity != platform;
            enter(new Frame(outer.activity, frames.get(), null, List.of()));
        }
    }

    @Override
    public synchronized void formBegins(LoadedFile file) {
        Frame last = frames.get();
        if (last != null && last.file == file) {
            endForm(last);
            Frame frame = new Frame(new Activity(last.activity.file, null), last.outer, file, last.forms);
            frame.isForm = true;
            // The first forms leave the namespace that the file was loaded from.
            if (last.forms.size() > 2) {
                keys.addContext(frame.activity);
            }
            enter(frame);
        }
    }

    @Override
    public void formIsKnown(Node node, boolean macrosRunAgain) {
        Frame frame = frame();
        if (frame.isForm && frame.node == null) {
            frame.node = node;
            frame.macrosRunAgain = macrosRunAgain;
            Activity form = frame.activity;
            form.id = node.hash;
            for (int i = 0; i < node.inputs.size(); i++) {
                form.stamp += node.inputs.get(i).hashCode();
            }
            List<Activity> old = form.file.forms;
            Activity known = form.file.isStale || frame.forms.size() >= old.size() ? null : old.get(frame.forms.size());
            frame.known = known != null && known.id == form.id && known.stamp == form.stamp ? known : null;
        }
    }

    /** Decoding a node's edges is most of the work, and an unchanged form has them from the last run. */
    private void endForm(Frame frame) {
        Activity form = frame.activity;
        Node node = frame.node;
        if (frame.isForm && node == null && form.provides.isEmpty() && form.requires.isEmpty()) {
            // It is the end of the text, which only compiling comes to.
            return;
        }
        beginMaking();
        if (node != null) {
            form.line = node.line;
            form.runsCode |= node.runsCode || frame.macrosRunAgain;
        }
        if (frame.creations > 0) {
            form.uses.add(keys.stateOf(form));
        }
        form.shape = keys.shapeOf(form.provides);
        close(frame);
        Activity known = frame.known;
        boolean isKnown = known != null && known.covers(form) && form.lateUses.isEmpty();
        if (node != null && !isKnown) {
            keys.addEdges(node, form);
            form.uses.addAll(frame.macrosRunAgain ? form.needs : Set.of());
            ledger.isChanged = true;
        }
        if (known != null && isKnown) {
            // Whatever has got hold of this run's activity adds to the one that is kept.
            form.lateUses = known.lateUses;
        }
        frame.forms.add(known != null && isKnown ? known : form);
        endMaking();
    }

    @Override
    public synchronized void fileEnds(LoadedFile file, boolean succeeded) {
        Frame frame = Objects.requireNonNull(frames.get());
        if (frame.file != file) {
            if (frame.activity != platform) {
                close(frame);
            }
            enter(frame.outer);
            return;
        }
        FileRecord record = frame.activity.file;
        if (frame.isForm) {
            ledger.isChanged |= record.sourceHash != file.sourceHash;
            record.sourceHash = file.sourceHash;
        } else if (succeeded) {
            // Code that was compiled ahead of time has no nodes to say what it uses. Clojure's does not report its I/O
            // either.
            frame.activity.id = file.fingerprint() + file.sourceHash;
            frame.activity.runsCode = true;
            frame.activity.uses.add(ledger.key(InputKind.NAMESPACES, ""));
            if (file.units.isEmpty()) {
                keys.addRead(
                        InputKind.OUTSIDE,
                        "uses " + file.describe() + ", which Clojure compiled",
                        false,
                        frame.activity.uses);
            }
        }
        endForm(frame);
        record.isLoaded = succeeded;
        replaceForms(record, frame.forms);
        record.isStale = !succeeded;
        enter(frame.outer);
    }

    private void replaceForms(FileRecord record, List<Activity> forms) {
        Map<Long, Integer> positions = new HashMap<>();
        for (Activity old : record.forms) {
            positions.put(old.id, old.position);
        }
        for (Activity form : forms) {
            form.position = positions.getOrDefault(form.id, -1);
        }
        boolean isAlike = forms.size() == record.forms.size();
        for (int i = 0; i < record.forms.size(); i++) {
            Activity old = record.forms.get(i);
            isAlike = isAlike && (old == forms.get(i) || old.isLike(forms.get(i)));
            for (Activity form : old.lateUses.isEmpty() ? List.<Activity>of() : forms) {
                if (form.id == old.id && form != old) {
                    form.lateUses.addAll(old.lateUses);
                }
            }
        }
        hasNews |= !isAlike;
        ledger.isChanged |= !isAlike || record.isStale || !record.isLoaded;
        record.forms = forms;
    }

    private synchronized void use(@Nullable Key key) {
        Frame frame = frame();
        if (key != null && frame.activity != platform) {
            (frame.isCompiling() ? frame.activity.needs : frame.reads).add(key);
        }
        if (key != null && frames.get() == null && Thread.currentThread() != runner) {
            for (Activity starter : threadStarters) {
                ledger.isChanged |= starter.lateUses.add(key);
            }
        }
    }

    @Override
    public void read(InputKind kind, String name) {
        if (kind == InputKind.PRINTING || kind == InputKind.PROPERTY || kind == InputKind.TIME_ZONE) {
            // These are frequent, and part of the platform.
            return;
        }
        Frame frame = frame();
        if (frame.activity == platform
                && (frames.get() != null || Thread.currentThread() == runner && kind != InputKind.SOURCE)) {
            return;
        }
        // What the analyzer looks up is in the form's node.
        boolean isName = kind == InputKind.NAME || kind == InputKind.NAMESPACE || kind == InputKind.ALIASES;
        if (isName && frame.isCompiling() && !isInMacro()) {
            return;
        }
        List<Key> found = new ArrayList<>(2);
        synchronized (this) {
            boolean hadForms =
                    kind == InputKind.SOURCE && !ledger.file(name).forms.isEmpty();
            beginMaking();
            try {
                keys.addRead(kind, name, frame.hasWrittenFiles, found);
            } finally {
                endMaking();
            }
            if (kind == InputKind.SOURCE) {
                required(name);
                boolean isGone = hadForms && ledger.file(name).forms.isEmpty();
                hasNews |= isGone;
                ledger.isChanged |= isGone;
            }
            for (Key key : found) {
                use(key);
                for (Activity form : key.isOutside() ? lazyReads.realizers() : List.<Activity>of()) {
                    ledger.isChanged |= form.lateUses.add(key);
                }
            }
        }
    }

    private static boolean isInMacro() {
        return Effects.observer() != null || Reexpansion.isRunning();
    }

    @Override
    public void readMeta(AReference owner) {
        Frame frame = frame();
        boolean isOwnTest = owner instanceof Var var && String.valueOf(var.sym).equals(frame.activity.test);
        if (!isOwnTest && !(frame.isCompiling() && !isInMacro())) {
            read(InputKind.META, owner instanceof Var var ? Input.nameOf(var) : owner.toString());
        }
    }

    @Override
    public void readClass(Class<?> type) {
        if (type.getClassLoader() instanceof GeneratedLoader) {
            read(InputKind.CLASS, type.getName());
        }
    }

    @Override
    public boolean watches(Var var, @Nullable Object value) {
        Activity activity = frame().activity;
        HiddenState hidden = activity == platform || var.ns == null ? HiddenState.NONE : HiddenState.in(value);
        if (hidden == HiddenState.MUTABLE) {
            mutableVars.add(var);
        } else if (hidden == HiddenState.PENDING && activity.test == null) {
            pendingVars.put(var, activity);
        }
        return hidden != HiddenState.NONE;
    }

    /** Whoever gets hold of a mutable object may change it. */
    @Override
    public void readVar(Var var, @Nullable Object value) {
        if (mutableVars.contains(var) && value != null) {
            provide(frame(), var);
        } else if (!pendingVars.isEmpty()) {
            help(pendingVars.get(var));
        }
    }

    private void provide(Frame frame, Var var) {
        if (frame.activity != platform) {
            synchronized (this) {
                frame.activity.provides.add(keys.provided(var));
            }
        }
    }

    private void help(@Nullable Activity creator) {
        Frame frame = creator == null || creator == platform ? bundled : frame();
        if (frame.activity != platform) {
            synchronized (this) {
                frame.helped.add(creator);
            }
        }
    }

    @Override
    public void realizing(Delay delay) {
        help(creators.get(delay));
    }

    /** What a test makes is its own, unless it makes it for a delay or the like, which keeps it. */
    @Override
    public void created(Object reference) {
        Frame frame = frame();
        if (frame.activity.test == null
                && (frame.activity == platform ? frame != bundled : ++frame.creations <= MOST_CREATIONS)) {
            creators.put(reference, frame.activity);
        } else if (!frame.helped.isEmpty() && !(reference instanceof Volatile) && ++frame.creations <= MOST_CREATIONS) {
            synchronized (this) {
                Activity keeper = frame.helped.iterator().next();
                creators.put(reference, keeper);
                for (Activity helped : frame.helped) {
                    ledger.isChanged |= helped.lateUses.add(keys.stateOf(keeper));
                }
            }
        }
    }

    @Override
    public void changed(InputKind part, Object subject) {
        Frame frame = frame();
        Activity activity = frame.activity;
        if (activity == platform || part == InputKind.BOUND || part == InputKind.LIBRARIES) {
            return;
        }
        if (part == InputKind.FILE) {
            frame.hasWrittenFiles = true;
        } else if (subject instanceof Var var && var.ns != null) {
            changedVar(frame, var, part == InputKind.NAME);
        } else if (subject instanceof Namespace || subject instanceof Symbol || subject instanceof String) {
            synchronized (this) {
                activity.provides.add(keys.provided(part, subject.toString()));
            }
        } else if (subject instanceof MemoTable) {
            help(creators.get(subject));
        } else if (!LoadedLibraries.isRef(subject) && !(subject instanceof Future<?>)) {
            Activity creator = creators.getOrDefault(subject, activity.test == null ? platform : activity);
            if (creator != activity) {
                synchronized (this) {
                    activity.provides.add(creator == platform ? keys.platform : keys.stateOf(creator));
                }
            }
        }
    }

    /** A test that puts a var back as it was, as {@code with-redefs} does, has not changed it. */
    private void changedVar(Frame frame, Var var, boolean isNew) {
        if (isNew || frame.activity.test == null || frame != running) {
            provide(frame, var);
            return;
        }
        beginMaking();
        try {
            List<@Nullable Object> before = stateOf(var);
            frame.changedVars.putIfAbsent(var, before);
        } finally {
            endMaking();
        }
    }

    @Override
    public void usedJava(String member) {
        Frame frame = frame();
        if (javaUsers.get(member) == frame || frame.activity == platform) {
            return;
        }
        javaUsers.put(member, frame);
        String owner = member.substring(0, member.indexOf('/'));
        boolean isJdk = owner.startsWith("java.") || owner.startsWith("javax.");
        frame.hasWrittenFiles |= owner.startsWith("java.io.File") || owner.startsWith("java.nio.file.");
        if (member.equals("java.lang.System/getenv")) {
            read(InputKind.ENVIRONMENT, "");
        } else if (isJdk
                ? Purity.mayReadOutside(owner, member.substring(owner.length() + 1), false)
                : !isTrusted(frame, owner)) {
            read(InputKind.OUTSIDE, "calls ".concat(member));
        }
        if (owner.startsWith("java.util.concurrent.")
                || owner.equals("java.lang.Thread")
                || owner.equals("java.util.Timer")) {
            untracked("starts a thread");
        }
        boolean isGlobal =
                frame.activity.test == null || owner.equals("java.lang.System") || member.endsWith("/setDefault");
        for (String setter : isGlobal ? SETTERS : List.<String>of()) {
            if (member.contains(setter)) {
                synchronized (this) {
                    frame.activity.provides.add(keys.platform);
                }
            }
        }
    }

    /** What a library does as it loads is taken to follow from the class path. */
    private boolean isTrusted(Frame frame, String className) {
        beginMaking();
        try {
            return frame.file != null && frame.file.isInJar
                    || session.world.libraryCode(className).isContained();
        } finally {
            endMaking();
        }
    }

    @Override
    public void untracked(String reason) {
        Activity activity = reason.startsWith("starts") || reason.startsWith("sends") ? frame().activity : platform;
        if (activity != platform && activity.test == null) {
            synchronized (this) {
                threadStarters.add(activity);
            }
        }
    }
}
