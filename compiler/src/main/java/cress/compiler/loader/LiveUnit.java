package cress.compiler.loader;

import cress.compiler.emitter.EmittedUnit;
import cress.compiler.emitter.Entry;
import cress.compiler.emitter.Linker;
import cress.compiler.emitter.UnitEmitter;
import cress.lang.Var;
import cress.runtime.link.CodeUnit;
import cress.runtime.link.Definition;
import cress.runtime.link.FnInfo;
import cress.runtime.link.Frames;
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
final class LiveUnit extends CodeUnit implements Linker {
    /** A unit stays well inside the limits of a class file, and its switches inside what the JIT compiles. */
    static final int MOST_FORMS = 8000;

    static final int MOST_ENTRIES = 400;

    private static final AtomicLong COUNT = new AtomicLong();

    final GeneratedLoader loader;
    private final String namespace;
    private final String className;
    private final String sourceName;
    private final @Nullable LoadedFile origin;
    private final List<Entry> entries = new ArrayList<>();
    private final List<FnInfo> fns = new CopyOnWriteArrayList<>();
    private volatile @Nullable Object @Nullable [] slots;
    private int entryCount;
    private int forms;

    LiveUnit(String namespace, String sourceName, @Nullable LoadedFile origin) {
        this.namespace = namespace;
        this.className = Frames.unitClassName(namespace, "live" + COUNT.incrementAndGet());
        this.sourceName = sourceName;
        this.origin = origin;
        this.loader = new GeneratedLoader(origin);
    }

    /** Returns the entry's id, or -1 if it has to go into another unit. */
    synchronized int add(Entry entry) {
        boolean full = forms + entry.form().size() > MOST_FORMS || entryCount == MOST_ENTRIES;
        if (slots != null
                || (full && entryCount > 0)
                || !entry.form().namespace().equals(namespace)) {
            return -1;
        }
        entries.add(entry);
        fns.add(entry.info(entryCount));
        forms += entry.form().size();
        return entryCount++;
    }

    /** Emits the classes, unless that has been done. Nothing can be added afterwards. */
    synchronized @Nullable Object[] emit() {
        @Nullable Object[] emitted = slots;
        if (emitted == null) {
            EmittedUnit unit =
                    UnitEmitter.emit(className, sourceName, entries, this, origin != null && origin.isBundled());
            fns.addAll(unit.fns().subList(entryCount, unit.fns().size()));
            loader.link(this);
            loader.addClasses(unit.classes());
            entries.clear();
            emitted = unit.constants().toArray();
            slots = emitted;
        }
        return emitted;
    }

    @Override
    public @Nullable Target targetOf(Var var) {
        Definition definition = var.definition();
        // A file calls evaluated code through its var, so that the cache notices when a macro does.
        if (definition == null || (origin != null && definition.unit().origin() == null)) {
            return null;
        }
        loader.link(definition.unit());
        return new Target(definition.unit().className(), definition.unit().fnInfo(definition.id()));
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
