package cress.lib.testing.changes;

import cress.compiler.graph.Node;
import cress.compiler.source.LoadedFile;
import cress.lang.Var;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An activity while it goes on. */
final class Frame {
    final Activity activity;
    final @Nullable Frame outer;

    /** The file that is loading, or null for a test. */
    final @Nullable LoadedFile file;

    /** The file's forms so far, this one included. */
    final List<Activity> forms;

    /** What it has read as it ran. */
    final Set<Key> reads;

    /** The activities whose work, put off until now, it may have done. */
    final Set<Activity> helped;

    /** For each var that a test has changed, its root and metadata before that. */
    final Map<Var, List<@Nullable Object>> changedVars;

    /** The form's node, once it has been checked or compiled. */
    @Nullable
    Node node;

    /** The form's activity from the last run, if it has the same node and nothing is known to have changed for its file. */
    @Nullable
    Activity known;

    boolean isForm;
    boolean macrosRunAgain;
    boolean hasWrittenFiles;
    int creations;

    Frame(Activity activity, @Nullable Frame outer, @Nullable LoadedFile file, List<Activity> forms) {
        this.activity = activity;
        this.outer = outer;
        this.file = file;
        this.forms = forms;
        // The platform's frames are many, and record nothing.
        boolean records = activity != Activity.PLATFORM;
        this.reads = records ? new LinkedHashSet<>() : Set.of();
        this.helped = records ? new HashSet<>() : Set.of();
        this.changedVars = records ? new ConcurrentHashMap<>() : Map.of();
    }

    boolean isCompiling() {
        return isForm && node == null;
    }
}
