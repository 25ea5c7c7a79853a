package cress.lib.testing.changes;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The loading of one top-level form, or the running of one test: its node's edges, and what it was seen to do. */
final class Activity {
    /** Stands for the runner and the standard library, of whose work nothing is recorded. */
    static final Activity PLATFORM = new Activity(new FileRecord(""), null);

    final FileRecord file;

    /** The name of the test, or null for a form. */
    final @Nullable String test;

    /** What its code names, and what it read as it ran. */
    final Set<Key> uses = new LinkedHashSet<>(4);

    /** What others read while they ran code of its making that runs only once, such as a delay's. */
    Set<Key> lateUses = new LinkedHashSet<>(0);

    /** What compiling it read. A change there may change its id, which only loading it again will tell. */
    final Set<Key> needs = new LinkedHashSet<>(0);

    /** What it defines or changes. */
    final Set<Key> provides = new LinkedHashSet<>(2);

    /** The keys of the files that it asked for. */
    final Set<String> requires = new LinkedHashSet<>(0);

    /** Changes with its code. */
    long id;

    /** Changes with what the compiler can learn of the vars and types that it provides. */
    long shape;

    /** Changes with the inputs of its node. */
    long stamp;

    int line;
    boolean runsCode;

    /** For a test, why it has to run, or null while its last pass stands. */
    @Nullable
    String reasonToRun;

    /** Its place in a full run, or -1 if it has had none yet. */
    int position = -1;

    Activity(FileRecord file, @Nullable String test) {
        this.file = file;
        this.test = test;
    }

    /** Whether putting one in the place of the other leaves all that others depend on as it is. */
    boolean isLike(Activity other) {
        return id == other.id
                && shape == other.shape
                && line == other.line
                && provides.equals(other.provides)
                && (requires.isEmpty()
                        ? other.requires.isEmpty()
                        : List.copyOf(requires).equals(List.copyOf(other.requires)));
    }

    /** Whether it also has all the edges of the other. */
    boolean covers(Activity other) {
        return isLike(other)
                && runsCode == other.runsCode
                && (other.uses.isEmpty() || uses.containsAll(other.uses))
                && (other.needs.isEmpty() || needs.containsAll(other.needs));
    }
}
