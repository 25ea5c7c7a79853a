package cress.lsp.analysis;

import cress.lsp.text.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the analysis is, for the thread that has to tell why it never came back, and the forms that did so before. */
public final class Progress {
    /**
     * A top-level form that ended a worker.
     *
     * @param form its text, or nothing if the file was being replayed
     */
    public record Culprit(String path, String form, String problem) {}

    record Place(ProjectFile file, @Nullable Node form) {}

    private final List<Culprit> culprits = new ArrayList<>();
    private volatile @Nullable Place place;
    private volatile long steps;

    /** Returns a number that changes whenever another form is begun. */
    public long steps() {
        return steps;
    }

    /** Only the thread that analyzes calls this. */
    public void step() {
        steps = steps + 1;
    }

    @Nullable
    Place place() {
        return place;
    }

    void moveTo(@Nullable Place newPlace) {
        place = newPlace;
        step();
    }

    /** Returns the project's form that is loading, if one is. */
    public @Nullable Culprit blame(String problem) {
        Place now = place;
        Node form = now == null ? null : now.form();
        return now == null ? null : new Culprit(now.file().file().getPath(), form == null ? "" : form.text(), problem);
    }

    public void add(Culprit culprit) {
        culprits.add(culprit);
    }

    public List<Culprit> culpritsIn(ProjectFile file) {
        List<Culprit> found = new ArrayList<>();
        for (Culprit culprit : culprits) {
            if (culprit.path().equals(file.file().getPath())) {
                found.add(culprit);
            }
        }
        return found;
    }

    void pardon() {
        culprits.clear();
    }

    /** Returns the text with blanks in place of the culprits. Nothing can be compiled without the {@code ns} form. */
    String harmlessText(ProjectFile file) {
        StringBuilder text = new StringBuilder(file.textToLoad().content());
        for (Culprit culprit : culpritsIn(file)) {
            for (Node form : file.textToLoad().root().children()) {
                int end = !form.is(culprit.form()) ? 0 : form.head().equals("ns") ? text.length() : form.end();
                for (int i = form.start(); i < end; i++) {
                    text.setCharAt(i, text.charAt(i) == '\n' ? '\n' : ' ');
                }
            }
        }
        return text.toString();
    }
}
