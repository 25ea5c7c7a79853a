package cress.lib.testing.changes;

import cress.compiler.image.Hashes;
import cress.compiler.inputs.World;
import cress.runtime.environment.InputKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows changes through the graph. An activity depends on all the providers of each key that it uses. Those include forms
 * that only add to something, which is what covers multimethods, protocols and registries.
 */
final class Impact {
    /** The files of a full run. */
    final List<FileRecord> program = new ArrayList<>();

    private final Ledger ledger;
    private final List<FileRecord> roots;
    private final List<Activity> order = new ArrayList<>();
    private final Key platform;

    /** @param roots the test namespaces, in the order in which they are loaded */
    Impact(Ledger ledger, List<FileRecord> roots) {
        this.ledger = ledger;
        this.roots = roots;
        this.platform = ledger.key(InputKind.SETTINGS, "");
    }

    /** Takes in the activities as they are now. Marks the tests and the files that this, or those keys, can affect. */
    void update(List<Key> changedOutside) {
        arrange();
        index();
        List<Key> changed = new ArrayList<>(changedOutside);
        changed.add(renumber());
        for (Key key : ledger.keys) {
            long signature = 1;
            long shape = 0;
            for (int i = 0; i < key.providers.size(); i++) {
                Activity provider = key.providers.get(i);
                long version = provider.id + (key.kind == InputKind.META ? provider.line : 0);
                signature = key.kind == InputKind.NAMESPACE ? 3 : Hashes.mix(signature, version) | 1;
                shape = provider.shape == 0 ? shape : Hashes.mix(shape, provider.shape);
            }
            if (key.signature != Key.NEW && key.signature != signature) {
                changed.add(key);
            }
            for (Activity user : key.signature != Key.NEW && key.shape != shape ? key.users : List.<Activity>of()) {
                user.file.isStale |= user.test == null && !user.file.isLoaded;
            }
            key.signature = signature;
            key.shape = shape;
        }
        Set<Key> seen = new HashSet<>();
        for (Key cause : changed) {
            spread(cause, seen);
        }
        // What a test loads for itself can be loaded only by running the test.
        BitSet stale = staleFiles();
        for (FileRecord file : program) {
            Key loading = file.closure.intersects(stale) ? ledger.find(InputKind.SOURCE, file.key) : null;
            if (loading != null) {
                spread(loading, seen);
            }
        }
    }

    /** Returns a key for the activities that have changed places with any other, and so may meet other state. */
    private Key renumber() {
        Key reordering = new Key(InputKind.OUTSIDE, "depends on an order that changed");
        int[] earliestAfter = new int[order.size() + 1];
        earliestAfter[order.size()] = Integer.MAX_VALUE;
        for (int i = order.size() - 1; i >= 0; i--) {
            int old = order.get(i).position;
            earliestAfter[i] = old < 0 ? earliestAfter[i + 1] : Math.min(old, earliestAfter[i + 1]);
        }
        int latestBefore = -1;
        for (int i = 0; i < order.size(); i++) {
            Activity activity = order.get(i);
            int old = activity.position;
            boolean hasMoved = old >= 0 && (old < latestBefore || old > earliestAfter[i + 1]);
            if (hasMoved && activity.runsCode) {
                reordering.users = with(reordering.users, activity);
            }
            if (hasMoved && !activity.needs.isEmpty()) {
                reordering.needers = with(reordering.needers, activity);
            }
            latestBefore = Math.max(latestBefore, old);
            activity.position = i;
        }
        return reordering;
    }

    private void spread(Key cause, Set<Key> seen) {
        for (Deque<Key> pending = new ArrayDeque<>(List.of(cause)); !pending.isEmpty(); ) {
            Key key = pending.pop();
            if (!seen.add(key)) {
                continue;
            }
            for (Activity needer : key.needers) {
                needer.file.isStale |= !needer.file.isLoaded;
            }
            for (Activity user : key.users) {
                if (user.test != null && user.reasonToRun == null) {
                    user.reasonToRun = cause.kind.describeChange(cause.name);
                }
                user.file.isStale |= user.test == null && user.runsCode && !user.file.isLoaded;
                addProvided(user, pending);
            }
        }
    }

    BitSet staleFiles() {
        BitSet stale = new BitSet();
        for (FileRecord file : program) {
            stale.set(file.index, file.isStale);
        }
        return stale;
    }

    /** Puts the activities in the order of a full run, which loads all the test namespaces and then runs their tests. */
    private void arrange() {
        program.clear();
        order.clear();
        Set<FileRecord> rootSet = new HashSet<>(roots);
        for (FileRecord file : ledger.files.values()) {
            file.index = -1;
            if (!rootSet.contains(file)) {
                file.isRoot = false;
                file.tests = new ArrayList<>();
            }
        }
        for (FileRecord root : roots) {
            visit(root, root, null);
        }
        for (FileRecord root : roots) {
            for (Activity test : root.tests) {
                place(test, null, test);
            }
        }
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Activity form : order) {
                for (String required :
                        form.test == null && !form.requires.isEmpty() ? form.requires : Set.<String>of()) {
                    FileRecord other = ledger.files.get(required);
                    int before = form.file.closure.cardinality();
                    form.file.closure.or(other == null ? form.file.closure : other.closure);
                    grew |= form.file.closure.cardinality() > before;
                }
            }
        }
    }

    private void visit(FileRecord file, @Nullable FileRecord root, @Nullable Activity test) {
        if (file.index < 0) {
            file.index = program.size();
            program.add(file);
            file.closure = new BitSet();
            file.closure.set(file.index);
            file.firstRoot = root;
            file.firstTest = test;
            for (Activity form : file.forms) {
                place(form, root, test);
            }
        }
    }

    private void place(Activity activity, @Nullable FileRecord root, @Nullable Activity test) {
        for (String required : activity.requires.isEmpty() ? Set.<String>of() : activity.requires) {
            FileRecord file = ledger.files.get(required);
            if (file != null) {
                visit(file, root, test);
            }
        }

        order.add(activity);
    }

    private void index() {
        for (Key key : ledger.keys) {
            key.providers = List.of();
            key.users = List.of();
            key.needers = List.of();
        }
        List<Key> provided = new ArrayList<>();
        for (Activity activity : order) {
            provided.clear();
            addProvided(activity, provided);
            for (Key key : provided) {
                key.providers = with(key.providers, activity);
            }
            for (Key key : usesOf(activity)) {
                key.users = with(key.users, activity);
            }
            for (Key key : activity.needs.isEmpty() ? Set.<Key>of() : activity.needs) {
                key.needers = with(key.needers, activity);
            }
        }
    }

    private static List<Activity> with(List<Activity> some, Activity another) {
        List<Activity> more = some.isEmpty() ? new ArrayList<>(2) : some;
        more.add(another);
        return more;
    }

    /** Whatever runs depends on the standard library and the JVM. */
    private List<Key> usesOf(Activity activity) {
        List<Key> uses = new ArrayList<>(activity.uses);
        if (!activity.lateUses.isEmpty()) {
            uses.addAll(activity.lateUses);
        }
        if (activity.runsCode) {
            uses.add(platform);
        }
        return uses;
    }

    /** Whatever provides a var also provides its line, and the listings of its namespace and of the whole program. */
    private void addProvided(Activity activity, Collection<Key> provided) {
        for (Key key : activity.provides) {
            provided.add(key);
            if (key.kind == InputKind.CODE && key.name.indexOf('/') > 0) {
                addIfUsed(InputKind.META, key.name, provided);
                addIfUsed(InputKind.NAMES, World.namespaceOf(key.name), provided);
            }
        }
        if (activity.test == null) {
            addIfUsed(InputKind.NAMESPACES, "", provided);
        }
    }

    private void addIfUsed(InputKind kind, String name, Collection<Key> keys) {
        Key key = ledger.find(kind, name);
        if (key != null) {
            keys.add(key);
        }
    }

    /** Returns the activities that could be affected, were all the forms of the stale files to change. */
    Set<Activity> atRisk() {
        Set<Activity> found = new HashSet<>();
        Deque<Key> pending = new ArrayDeque<>();
        for (Activity activity : order) {
            if (activity.test == null ? activity.file.isStale : activity.reasonToRun != null) {
                found.add(activity);
                addProvided(activity, pending);
            }
        }
        for (Set<Key> seen = new HashSet<>(); !pending.isEmpty(); ) {
            Key key = pending.pop();
            for (List<Activity> affected :
                    seen.add(key) ? List.of(key.users, key.needers) : List.<List<Activity>>of()) {
                for (Activity activity : affected) {
                    if (found.add(activity)) {
                        addProvided(activity, pending);
                    }
                }
            }
        }
        return found;
    }

    /** What has to be loaded and run with some activities, for them to go as they would in a full run. */
    final class Company {
        /** The test namespaces that load, in its turn, code which those depend on without requiring it. */
        final Set<FileRecord> roots = new HashSet<>();

        /** The tests that leave state behind in what those reach. */
        final Set<Activity> tests = new HashSet<>();

        private final Set<Activity> seen = new HashSet<>();
        private final Deque<Activity> pending = new ArrayDeque<>();
        private final BitSet loaded = new BitSet();

        Company(Collection<Activity> activities) {
            for (Activity activity : activities) {
                add(activity);
            }
            while (!pending.isEmpty()) {
                Activity user = pending.pop();
                addLoading(user.file);
                List<Key> keys = usesOf(user);
                keys.addAll(user.needs);
                for (Key key : keys) {
                    for (int i = 0; i < key.providers.size(); i++) {
                        addProvider(user, key.providers.get(i));
                    }
                }
            }
        }

        private void add(Activity activity) {
            if (seen.add(activity)) {
                pending.add(activity);
            }
        }

        private void addLoading(FileRecord file) {
            if (loaded.get(file.index)) {
                return;
            }
            for (int i = file.closure.nextSetBit(0); i >= 0; i = file.closure.nextSetBit(i + 1)) {
                for (Activity form : loaded.get(i) ? List.<Activity>of() : program.get(i).forms) {
                    if (form.runsCode || !form.needs.isEmpty()) {
                        add(form);
                    }
                }
                loaded.set(i);
            }
        }

        private void addProvider(Activity user, Activity provider) {
            add(provider);
            if (provider.test != null) {
                if (provider != user) {
                    tests.add(provider);
                    roots.add(provider.file);
                }
            } else if (!user.file.closure.get(provider.file.index)) {
                addLoader(provider.file);
                if (user.test == null && user.runsCode && user.position < provider.position) {
                    addLoader(user.file);
                }
            }
        }

        private void addLoader(FileRecord file) {
            Activity test = file.firstTest;
            FileRecord root = test != null ? test.file : Objects.requireNonNull(file.firstRoot);
            roots.add(root);
            addLoading(root);
            if (test != null) {
                tests.add(test);
                add(test);
            }
        }
    }
}
