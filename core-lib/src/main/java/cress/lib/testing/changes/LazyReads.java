package cress.lib.testing.changes;

import cress.compiler.source.LoadedFile;
import cress.lang.LazySeq;
import cress.runtime.base.Frames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A lazy seq keeps what it has read for whoever comes later, and may lie anywhere. So a read that is made while one is being
 * realized also counts for the forms whose functions are realizing it, which all its consumers reach.
 */
final class LazyReads {
    /** The forms of each file that is loaded or loading, by its name in stack frames. */
    private final Map<String, List<Activity>> forms = new HashMap<>();

    void addFile(LoadedFile file, List<Activity> itsForms) {
        forms.put(file.display, itsForms);
    }

    /** Returns the forms whose functions this thread is running for the sake of a lazy seq. */
    List<Activity> realizers() {
        List<Activity> found = new ArrayList<>();
        int lazy = 0;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String className = frame.getClassName();
            String file = className.startsWith("cress.") ? null : Frames.sourceOf(frame);
            if (className.equals(LazySeq.class.getName())
                    || className.startsWith("cress.runtime.seq.") && className.contains("Step")) {
                lazy = found.size();
            } else if (file != null) {
                addFormsAt(forms.getOrDefault(file, List.of()), frame.getLineNumber(), found);
            }
        }
        return found.subList(0, lazy);
    }

    private static void addFormsAt(List<Activity> candidates, int line, List<Activity> found) {
        int start = 0;
        for (Activity form : candidates) {
            start = form.line <= line ? Math.max(start, form.line) : start;
        }
        for (Activity form : candidates) {
            if (start > 0 && form.line == start) {
                found.add(form);
            }
        }
    }
}
