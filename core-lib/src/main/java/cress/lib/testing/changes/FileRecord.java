package cress.lib.testing.changes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a file from the last time that it was loaded. */
final class FileRecord {
    final String key;
    List<Activity> forms = new ArrayList<>();

    /** The chosen tests of its namespace, in their order. */
    List<Activity> tests = new ArrayList<>();

    long sourceHash;

    /** Whether loading it may now go otherwise. */
    boolean isStale = true;

    /** Whether it was loaded as a test namespace, so that its tests are known. */
    boolean isRoot;

    /** Whether this process has loaded it. */
    boolean isLoaded;

    // These are made anew whenever the graph changes.

    /** Its number among the files of a full run, or -1 if that no longer loads it. */
    int index = -1;

    /** The numbers of the files that loading it loads, with its own. */
    BitSet closure = new BitSet();

    /** The test namespace whose loading is the first to load it, unless only a test does. */
    @Nullable
    FileRecord firstRoot;

    @Nullable
    Activity firstTest;

    FileRecord(String key) {
        this.key = key;
    }
}
