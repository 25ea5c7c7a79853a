package cress.lib.testing.changes;

import cress.compiler.graph.Node;
import cress.compiler.source.LoadedFile;
import cress.lang.Var;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    final Set<Key> reads = new LinkedHashSet<>(0);

    /** The activities whose work, put off until now, it may have done. */
    final Set<Activity> helped = new HashSet<>(0);

    /** For each var that a test has changed, its root and metadata before that. */
    final Map<Var, List<@Nullable Object>> changedVars = new HashMap<>(0);

    /** The form's node, once it has been checked or compiled. */
    @Nullable
    Node node;

    boolean isForm;
    boolean macrosRunAgain;
    boolean hasWrittenFiles;
    int creations;

    Frame(Activity activity, @Nullable Frame outer, @Nullable LoadedFile file, List<Activity> forms) {
        this.activity = activity;
        this.outer = outer;
        this.file = file;
        this.forms = forms;
    }

    boolean isCompiling() {
        return isForm && node == null;
    }
}
