package cress.compiler.loader;

import cress.compiler.cache.CacheEntry;
import cress.compiler.cache.CacheStore;
import cress.compiler.cache.StoredForm;
import cress.compiler.cache.StoredForms;
import cress.compiler.graph.Node;
import cress.compiler.image.Hashes;
import cress.compiler.inputs.Recorder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Brings a cache entry up to date with what a replay of it has learnt. */
final class EntryUpkeep implements Runnable {
    /** Enough for the main, the tests and a REPL of each of several projects, which share a library's entries. */
    private static final int MOST_ALTERNATIVES = 16;

    final List<StoredForm> forms;

    private final CacheStore cache;
    private final String key;
    private final CacheEntry entry;
    private final List<Long> misses = new ArrayList<>();
    private boolean amended;
    private boolean discarded;
    private boolean done;

    EntryUpkeep(CacheStore cache, String key, CacheEntry entry) {
        this.cache = cache;
        this.key = key;
        this.entry = entry;
        this.forms = StoredForms.decode(entry.forms());
    }

    /** The form has come out the same from other inputs, so it need not be analyzed when those are met again. */
    void accept(StoredForm form, Node node) {
        List<Node> known = form.nodes();
        known.add(0, node);
        known.subList(Math.min(known.size(), MOST_ALTERNATIVES), known.size()).clear();
        amended = true;
    }

    /**
     * The form has come out differently. If it does so in the same way twice running, the change is there to stay, and the
     * file is worth compiling anew. A form that is different each time never costs more than itself.
     */
    void missed(StoredForm form, Recorder now) {
        long miss = Hashes.mix(Hashes.mix(form.steps().start(), now.context), now.hash());
        misses.add(miss);
        if (entry.misses().contains(miss)) {
            discard();
        }
    }

    void discard() {
        if (!discarded) {
            discarded = true;
            cache.remove(key);
        }
    }

    @Override
    public void run() {
        if (!done && !discarded && (amended || !misses.equals(entry.misses()))) {
            try {
                cache.write(key, entry.amended(forms, misses));
            } catch (IOException unwritable) {
                // The next run learns the same again, which is only slower.
            }
        }
        done = true;
    }
}
