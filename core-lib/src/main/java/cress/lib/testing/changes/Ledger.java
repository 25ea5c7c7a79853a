package cress.lib.testing.changes;

import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import cress.runtime.environment.InputKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cache entry that keeps the graph of a project's forms and tests. Each pass in it stands for the graph that it has. */
final class Ledger {
    private static final InputKind[] KINDS = InputKind.values();

    final Map<String, FileRecord> files = new LinkedHashMap<>();
    final List<Key> keys = new ArrayList<>();

    /** The files of the class path, other than sources, as the last run found them. */
    final Map<String, Long> resources = new HashMap<>();

    /** How many runs in a row have found that they left out too much. */
    int incompleteRuns;

    /** Whether it differs from what is stored. */
    boolean isChanged;

    private final Map<InputKind, Map<String, Key>> byName = new HashMap<>();

    Key key(InputKind kind, String name) {
        Key key = find(kind, name);
        if (key == null) {
            key = new Key(kind, name);
            byName.putIfAbsent(kind, new HashMap<>());
            Objects.requireNonNull(byName.get(kind)).put(name, key);
            keys.add(key);
        }
        return key;
    }

    @Nullable
    Key find(InputKind kind, String name) {
        return byName.getOrDefault(kind, Map.of()).get(name);
    }

    FileRecord file(String key) {
        FileRecord file = files.get(key);
        if (file == null) {
            file = new FileRecord(key);
            files.put(key, file);
        }
        return file;
    }

    static Ledger read(@Nullable ByteSource in) {
        Ledger ledger = new Ledger();
        if (in == null) {
            return ledger;
        }
        ledger.incompleteRuns = in.readCount();
        for (int count = in.readCount(); count > 0; count--) {
            ledger.resources.put(in.readString(), in.readLong());
        }
        for (int count = in.readCount(); count > 0; count--) {
            Key key = ledger.key(KINDS[in.readByte()], in.readString());
            key.hash = in.readLong();
            key.signature = in.readLong();
            key.shape = in.readLong();
        }
        for (int count = in.readCount(); count > 0; count--) {
            FileRecord file = ledger.file(in.readString());
            file.sourceHash = in.readLong();
            file.isStale = in.readByte() != 0;
            file.isRoot = in.readByte() != 0;
            for (int activities = in.readCount(); activities > 0; activities--) {
                Activity activity = ledger.readActivity(in, file);
                (activity.test == null ? file.forms : file.tests).add(activity);
            }
        }
        return ledger;
    }

    private Activity readActivity(ByteSource in, FileRecord file) {
        boolean isTest = in.readByte() != 0;
        Activity activity = new Activity(file, isTest ? in.readString() : null);
        activity.reasonToRun = isTest && in.readByte() != 0 ? TestHistory.NOT_KNOWN_TO_PASS : null;
        activity.id = in.readLong();
        activity.shape = in.readLong();
        activity.stamp = in.readLong();
        activity.line = in.readCount();
        activity.position = in.readCount() - 1;
        activity.runsCode = in.readByte() != 0;
        readKeys(in, activity.uses);
        readKeys(in, activity.lateUses);
        readKeys(in, activity.needs);
        readKeys(in, activity.provides);
        for (int count = in.readCount(); count > 0; count--) {
            activity.requires.add(in.readString());
        }
        return activity;
    }

    private void readKeys(ByteSource in, Set<Key> into) {
        for (int count = in.readCount(); count > 0; count--) {
            into.add(keys.get(in.readCount()));
        }
    }

    /** Leaves out the files that a full run no longer loads, and the keys that only they had. */
    ByteSink encode(List<FileRecord> program) {
        Map<Key, Integer> table = new LinkedHashMap<>();
        ByteSink body = new ByteSink();
        body.writeCount(program.size());
        for (FileRecord file : program) {
            body.writeString(file.key);
            body.writeLong(file.sourceHash);
            body.writeByte(file.isStale ? 1 : 0);
            body.writeByte(file.isRoot ? 1 : 0);
            body.writeCount(file.forms.size() + file.tests.size());
            for (List<Activity> activities : List.of(file.forms, file.tests)) {
                for (Activity activity : activities) {
                    write(body, activity, table);
                }
            }
        }
        ByteSink out = new ByteSink();
        out.writeCount(incompleteRuns);
        out.writeCount(resources.size());
        for (Map.Entry<String, Long> resource : resources.entrySet()) {
            out.writeString(resource.getKey());
            out.writeLong(resource.getValue());
        }
        out.writeCount(table.size());
        for (Key key : table.keySet()) {
            out.writeByte(key.kind.ordinal());
            out.writeString(key.name);
            out.writeLong(key.hash);
            out.writeLong(key.signature);
            out.writeLong(key.shape);
        }
        out.writeRaw(body.toArray());
        return out;
    }

    private static void write(ByteSink out, Activity activity, Map<Key, Integer> table) {
        out.writeByte(activity.test == null ? 0 : 1);
        if (activity.test != null) {
            out.writeString(activity.test);
            out.writeByte(activity.reasonToRun == null ? 0 : 1);
        }
        out.writeLong(activity.id);
        out.writeLong(activity.shape);
        out.writeLong(activity.stamp);
        out.writeCount(activity.line);
        out.writeCount(activity.position + 1);
        out.writeByte(activity.runsCode ? 1 : 0);
        write(out, activity.uses, table);
        write(out, activity.lateUses, table);
        write(out, activity.needs, table);
        write(out, activity.provides, table);
        out.writeCount(activity.requires.size());
        for (String required : activity.requires) {
            out.writeString(required);
        }
    }

    private static void write(ByteSink out, Set<Key> keys, Map<Key, Integer> table) {
        out.writeCount(keys.size());
        if (!keys.isEmpty()) {
            for (Key key : keys) {
                Integer known = table.putIfAbsent(key, table.size());
                out.writeCount(known != null ? known : table.size() - 1);
            }
        }
    }
}
