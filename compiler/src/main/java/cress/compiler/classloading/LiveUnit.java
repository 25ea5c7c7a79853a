package cress.compiler.classloading;

import cress.compiler.emitter.EmittedUnit;
import cress.compiler.emitter.Entry;
import cress.compiler.emitter.Linker;
import cress.compiler.emitter.UnitEmitter;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Source;
import cress.lang.Var;
import cress.runtime.base.Frames;
import cress.runtime.link.CodeUnit;
import cress.runtime.link.Definition;
import cress.runtime.link.FnInfo;
import cress.runtime.link.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A unit compiled for this process. It collects top-level forms until some code in it is needed, and only then becomes
 * a class: a run of definitions costs one class, or none if nothing calls them.
 */
public final class LiveUnit extends CodeUnit implements Linker {
    /** A unit stays well inside the limits of a class file, and its switches inside what the JIT compiles. */
    public static final int MOST_FORMS = 8000;

    public static final int MOST_ENTRIES = 400;

    private static final AtomicLong COUNT = new AtomicLong();

    public final GeneratedLoader loader;
    private final String namespace;
    private final String debuggerTag;
    private final String className;
    private final String sourceName;
    private final @Nullable LoadedFile origin;
    private final List<Entry> entries = new ArrayList<>();
    private final List<FnInfo> fns = new CopyOnWriteArrayList<>();
    private volatile @Nullable Object @Nullable [] slots;
    private int entryCount;
    private int forms;

    /** Makes an empty unit that will take this entry. */
    public LiveUnit(Entry first, String sourceName, @Nullable LoadedFile origin) {
        this.origin = origin;
        this.namespace = first.form().namespace();
        this.debuggerTag = tagOf(first);
        this.className =
                Frames.unitClassName(namespace, debuggerTag.isEmpty() ? "live" + COUNT.incrementAndGet() : debuggerTag);
        this.sourceName = sourceName;
        this.loader = new GeneratedLoader(origin);
    }

    private String tagOf(Entry entry) {
        return entry.debuggerTag(origin != null && Source.isFileKey(origin.key()));
    }

    /** Returns the entry's id, or -1 if it has to go into another unit. */
    public synchronized int add(Entry entry) {
        boolean full = forms + entry.form().size() > MOST_FORMS || entryCount == MOST_ENTRIES;
        if (slots != null
                || (full && entryCount > 0)
                || !entry.form().namespace().equals(namespace)
                || !tagOf(entry).equals(debuggerTag)) {
            return -1;
        }
        entries.add(entry);
        fns.add(entry.info(entryCount));
        forms += entry.form().size();
        return entryCount++;
    }

    /** Emits the classes, unless that has been done. Nothing can be added afterwards. */
    public synchronized @Nullable Object[] emit() {
        @Nullable Object[] emitted = slots;
        if (emitted == null) {
            loader.link(this);
            EmittedUnit unit =
                    UnitEmitter.emit(className, sourceName, entries, this, origin != null && origin.isBundled());
            fns.addAll(unit.fns().subList(entryCount, unit.fns().size()));
            loader.addClasses(unit.classes());
            entries.clear();
            emitted = unit.constants().toArray();
            slots = emitted;
        }
        return emitted;
    }

    @Override
    public @Nullable Target targetOf(Var var) {
        Definition definition = Definition.of(var);
        if (definition == null || !mayCallDirectly(definition.unit().origin())) {
            return null;
        }
        CodeUnit namesake = loader.unitNamed(definition.unit().className());
        if (namesake != null && namesake != definition.unit()) {
            // Names for a debugger are not unique.
            return null;
        }
        loader.link(definition.unit());
        return new Target(definition.unit().className(), definition.unit().fnInfo(definition.id()));
    }

    /** A file calls other code than its dependencies' through vars, so that the cache notices when a macro does. */
    private boolean mayCallDirectly(@Nullable Origin callee) {
        if (origin == null || origin.mode() == LoadedFile.Mode.UNTRACKED || callee == origin) {
            return true;
        }
        return callee instanceof LoadedFile file && (file.isBundled() || origin.dependsOn(file));
    }

    @Override
    public String className() {
        return className;
    }

    @Override
    public int fnCount() {
        emit();
        return fns.size();
    }

    @Override
    public FnInfo fnInfo(int id) {
        return fns.get(id);
    }

    @Override
    public Class<?> loadClass() {
        emit();
        try {
            return Class.forName(className, false, loader);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public @Nullable Object[] constantSlots() {
        @Nullable Object[] emitted = slots;
        return emitted != null ? emitted : emit();
    }

    @Override
    public @Nullable Origin origin() {
        return origin;
    }

    @Override
    protected Object makeConstant(int index) {
        throw new IllegalStateException("a live unit has its constants from the start");
    }

    @Override
    protected synchronized int entryCount() {
        return entryCount;
    }
}
