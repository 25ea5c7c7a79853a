package cress.compiler.replay;

import cress.compiler.cache.CacheEntry;
import cress.compiler.classloading.LiveUnit;
import cress.compiler.emitter.EmittedUnit;
import cress.compiler.emitter.Entry;
import cress.compiler.emitter.Linker;
import cress.compiler.emitter.UnitEmitter;
import cress.compiler.image.ByteSink;
import cress.compiler.image.ImageWriter;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Source;
import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.Var;
import cress.runtime.base.Frames;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import cress.runtime.link.CodeUnit;
import cress.runtime.link.Definition;
import cress.runtime.link.FnInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects the entries of a file, and in the end emits them again, into as few classes as will do. */
final class StoredUnits implements Linker {
    /** Less than a live unit takes, since a program loads and verifies only the stored classes that it touches. */
    private static final int MOST_FORMS = 2500;

    /** An entry, and where it came from. The definition is null unless a var's callers may link to it. */
    private record Planned(
            Entry entry, String sourceName, @Nullable Definition definition) {}

    /** The entries of one stored class. */
    private static final class Group {
        final String className;
        final String sourceName;
        final List<Entry> entries = new ArrayList<>();
        int forms;

        Group(String className, String sourceName) {
            this.className = className;
            this.sourceName = sourceName;
        }
    }

    private final LoadedFile file;

    /** The file's mode changes if its last form fails, which may be while this is being emitted. */
    private final LoadedFile.Mode mode;

    private final List<Planned> plan = new ArrayList<>();
    private int[] places = new int[0];

    /** The program may have removed one by the time its code is emitted. */
    private final Map<String, Namespace> namespaces = new HashMap<>();

    /** The functions of other files that the code calls directly, by their class. */
    private final Map<String, Map<Var, FnInfo>> linked = new LinkedHashMap<>();

    private final Map<String, LoadedFile> linkedFiles = new HashMap<>();

    StoredUnits(LoadedFile file) {
        this.file = file;
        this.mode = file.mode();
    }

    void add(Entry entry, String sourceName, @Nullable Definition definition) {
        String name = entry.form().namespace();
        Namespace known = NameInternals.find(name);
        namespaces.put(name, known != null ? known : CoreVars.currentNamespace());
        plan.add(new Planned(entry, sourceName, definition));
    }

    /** Returns for each entry, by ordinal, the index of its unit and then its id there. */
    int[] places() {
        return places;
    }

    List<EmittedUnit> emit() {
        List<EmittedUnit> units = new ArrayList<>();
        for (Group group : group()) {
            units.add(emit(group));
        }
        return units;
    }

    private EmittedUnit emit(Group group) {
        // Annotations name their classes as the namespace does.
        Namespace ns = namespaces.get(group.entries.get(0).form().namespace());
        Var.pushThreadBindings(new Var[] {CoreVars.NS}, new Object[] {ns});
        try {
            return UnitEmitter.emit(group.className, group.sourceName, group.entries, this, file.isBundled());
        } finally {
            Var.popThreadBindings();
        }
    }

    private List<Group> group() {
        places = new int
                [plan.isEmpty() ? 0 : 2 * (plan.get(plan.size() - 1).entry().ordinal() + 1)];
        List<Group> groups = new ArrayList<>();
        Map<String, Group> open = new HashMap<>();

        for (Planned planned : plan) {
            Entry entry = planned.entry();
            Var var = entry.var();
            boolean apart = file.isBundled() && var != null && var.isMacro();
            String debuggerTag = entry.debuggerTag(Source.isFileKey(file.key()));
            String kind = entry.form().namespace() + " " + planned.sourceName() + " " + apart + debuggerTag;
            Group group = open.get(kind);
            if (group == null
                    || group.forms + entry.form().size() > MOST_FORMS
                    || group.entries.size() == LiveUnit.MOST_ENTRIES) {
                String tag = group == null && !debuggerTag.isEmpty() ? debuggerTag : Integer.toString(groups.size());
                group = new Group(className(entry.form().namespace(), tag), planned.sourceName());
                groups.add(group);
                open.put(kind, group);
            }
            int id = group.entries.size();
            group.entries.add(entry);
            group.forms += entry.form().size();
            places[2 * entry.ordinal()] = groups.indexOf(group);
            places[2 * entry.ordinal() + 1] = id;
            if (planned.definition() != null) {
                file.storedTargets.put(planned.definition(), new Target(group.className, entry.info(id)));
            }
        }
        return groups;
    }

    /** Several files may add to one namespace, so all but its own put their name into that of the class. */
    private String className(String namespace, String tag) {
        boolean own = Names.pathOf(namespace).equals(file.key()) || tag.startsWith("script");
        return Frames.unitClassName(
                namespace, own ? tag : Integer.toHexString(file.key().hashCode()) + "_" + tag);
    }

    @Override
    public @Nullable Target targetOf(Var var) {
        Definition definition = Definition.of(var);
        if (definition == null || !(definition.unit().origin() instanceof LoadedFile origin)) {
            return null;
        }
        if (origin != file && !(origin.isFinished() && (origin.isBundled() || file.dependsOn(origin)))) {
            return null;
        }
        if (mode == LoadedFile.Mode.COMPILED_AHEAD && origin.mode() != mode && !origin.isBundled()) {
            // A library that was compiled separately may be replaced by another version, with other methods.
            return null;
        }
        CodeUnit unit = definition.unit();
        Target target = origin.storedTargets.get(definition);
        boolean isRelinked = origin != file && !origin.isBundled() && mode == LoadedFile.Mode.RECORDED;
        if (target == null && (isRelinked || !(unit instanceof LiveUnit))) {
            target = new Target(unit.className(), unit.fnInfo(definition.id()));
        }
        if (target != null && isRelinked) {
            linked.putIfAbsent(target.className(), new LinkedHashMap<>());
            Objects.requireNonNull(linked.get(target.className())).put(var, target.info());
            linkedFiles.put(target.className(), origin);
        }
        return target;
    }

    /** Returns what {@link Links} needs to find those functions again, wherever they are by then. */
    Map<String, CacheEntry.Link> links(ImageWriter image) {
        Map<String, CacheEntry.Link> links = new LinkedHashMap<>();
        for (Map.Entry<String, Map<Var, FnInfo>> unit : linked.entrySet()) {
            ByteSink out = new ByteSink();
            for (Map.Entry<Var, FnInfo> function : unit.getValue().entrySet()) {
                out.writeCount(image.indexOf(function.getKey()));
                out.writeString(function.getValue().method());
                out.writeString(String.join(" ", function.getValue().signatures()));
            }
            LoadedFile origin = Objects.requireNonNull(linkedFiles.get(unit.getKey()));
            links.put(unit.getKey(), new CacheEntry.Link(origin.key(), origin.fingerprint(), out.toArray()));
        }
        return links;
    }
}
