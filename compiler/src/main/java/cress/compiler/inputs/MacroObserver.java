package cress.compiler.inputs;

import cress.compiler.analyzer.MacroLocals;
import cress.compiler.graph.Input;
import cress.compiler.source.LoadedFile;
import cress.lang.APersistentMap;
import cress.lang.AReference;
import cress.lang.IDeref;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Sorted;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.dispatch.Supertypes;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import cress.runtime.link.Definition;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hears what the macros and data readers of one top-level form do. What they read becomes inputs of the form; what they
 * change, or read in a way that cannot be checked, puts the call in doubt.
 */
final class MacroObserver implements Effects.Observer {
    /** Made before anything is heard, lest making it count as the doing of the process's first macro. */
    private static final Var LOCALS = MacroLocals.CURRENT;

    @Nullable
    MacroCall running;

    private final MacroCalls calls;
    private final Recorder recorder;
    private final Checker checker;
    private final Map<Object, MacroCall> created = new IdentityHashMap<>(2);
    private final Set<Object> changed = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private final Set<Object> caches = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private final Map<Object, Var> holders = new IdentityHashMap<>(2);
    private boolean listedNamespaces;

    MacroObserver(MacroCalls calls, Recorder recorder) {
        this.calls = calls;
        this.recorder = recorder;
        this.checker = recorder.checker;
    }

    /** Starts to observe this thread on behalf of a macro or, if that is null, the reader. */
    MacroCall begin(@Nullable Var macro) {
        MacroCall call = new MacroCall(macro, running, recorder);
        running = call;
        if (macro != null && !call.isOfCore()) {
            record(InputKind.SETTINGS, "");
        }
        Effects.observeWith(this);
        return call;
    }

    void end(MacroCall call) {
        running = call.outer;
        Effects.observeWith(running == null ? null : this);
        if (running == null && !(created.isEmpty() && changed.isEmpty())) {
            // What one call has made or changed is outside state to the next.
            created.clear();
            changed.clear();
        }
    }

    private MacroCall call() {
        return Objects.requireNonNull(running);
    }

    /** A call has been taken out of the form's inputs, to be made again. */
    void startAfresh(boolean hadEffects) {
        listedNamespaces = false;
        recorder.startAfresh(hadEffects);
    }

    void findUnseenChanges(MacroCall call) {
        for (Map.Entry<Var, @Nullable Object> read : call.mutableReads.entrySet()) {
            Object value = Objects.requireNonNull(read.getValue());
            ValueHash now = new ValueHash(value, checker.world.caches);
            if (now.result() != checker.hashOf(value).result() && !changed.contains(value)) {
                noteChange(value, "the object in " + read.getKey().toSymbol());
            }
        }
    }

    @Override
    public @Nullable Object expand(Var macro, @Nullable ISeq args) {
        return macro.ns == CoreVars.CORE ? macro.fn().applyTo(args) : calls.expand(macro, macro, args);
    }

    void countReport() {
        if (running != null) {
            running.reports++;
        }
    }

    private void record(InputKind kind, String name) {
        call().reports++;
        if (!recorder.read(kind, name)) {
            call().doubt("used " + name + ", which may differ between runs", false);
        }
    }

    @Override
    public void read(InputKind kind, String name) {
        boolean isOwn = recorder.context != 0 && name.equals(recorder.namespace.toString());
        switch (kind) {
            case OUTSIDE -> untracked(name);
            case TIME_ZONE -> recorder.hasDate = true;
            case NAME -> readName(name);
            case FILE, ATTRIBUTES, RESOURCE, ENVIRONMENT, PROPERTY -> readOutside(kind, name);
            case NAMESPACE, ALIASES -> {
                // The form's context, or the list of namespaces, stands for these.
                if (!isOwn && !name.equals("clojure.core") && !listedNamespaces) {
                    record(kind, name);
                } else if (listedNamespaces && kind == InputKind.ALIASES) {
                    call().reports++;
                }
            }
            case CLASS -> {
                // What the macros learn of a class that the form itself defines is no input.
                if (!recorder.types.contains(name)) {
                    record(kind, name);
                }
            }
            default -> {
                listedNamespaces |= kind == InputKind.NAMESPACES;
                record(kind, name);
            }
        }
    }

    private void readName(String name) {
        MacroCall call = call();
        if (call.outer != null || call.macro != null && !call.isOfCore()) {
            record(InputKind.NAME, name);
        } else {
            // The result follows from the form and the name, and hashing it would tie the form to its line.
            recorder.read(InputKind.NAME, name);
            recorder.digest(checker.now(InputKind.NAME, name).hash());
        }
    }

    /** A memoized function may keep what comes of these for the macros of later forms. */
    private void readOutside(InputKind kind, String name) {
        record(kind, name);
        if (recorder.hasInputs) {
            Effects.Observer observer = Effects.observeWith(null);
            try {
                call().outsideInputs.add(checker.now(kind, name));
            } finally {
                Effects.observeWith(observer);
            }
        }
    }

    /** The analyzer checks a call against its spec, which may use any code, so such a call is made on every run. */
    void readSpec(Var macro) {
        if (recorder.hasInputs) {
            String name = Input.nameOf(macro);
            record(InputKind.SPEC, name);
            if (checker.now(InputKind.SPEC, name).hash() != Input.ABSENT) {
                call().doubt("has a spec", false);
            }
        }
    }

    @Override
    public void readVar(Var var, @Nullable Object value) {
        if (var == LOCALS && call().isOfCore()) {
            // Only the locals of other macros are watched.
            call().needsItsSurroundings();
        }
        if (var == CoreVars.NS || var == CoreVars.FILE || isBoundByMacro(var) || var.ns == null) {
            return;
        }
        Definition definition = Definition.of(var);
        if (definition != null && definition.is(value) && definition.unit().origin() instanceof LoadedFile origin) {
            runsCodeOf(origin, var);
        } else if (call().isOfCore() && isProtocol(value)) {
            // Core's macros read what a protocol declares, and not how it has been extended.
            Object type = RT.get(value, Keyword.intern(null, "on-interface"));
            read(InputKind.CLASS, type instanceof Class<?> named ? named.getName() : "");
        } else {
            readValue(var, value);
        }
    }

    private boolean isBoundByMacro(Var var) {
        if (!VarInternals.isBoundSince(var, call().outermost().bindings)) {
            return false;
        }
        for (MacroCall call = running;
                call != null && !VarInternals.isBoundSince(var, call.bindings);
                call = call.outer) {
            call.standsAlone = false;
        }
        return true;
    }

    private static boolean isProtocol(@Nullable Object value) {
        return value instanceof APersistentMap map
                && !(value instanceof Sorted)
                && map.containsKey(Keyword.intern(null, "on-interface"));
    }

    private void runsCodeOf(LoadedFile origin, Var var) {
        if (origin.isBundled()) {
            return;
        }
        call().reports++;
        if (origin.mode() == LoadedFile.Mode.UNTRACKED || !recorder.readCode(var, origin)) {
            call().doubt("used " + var.toSymbol() + Recorder.UNCACHED_CODE, false);
        }
    }

    void readValue(Var var, @Nullable Object value) {
        if (value instanceof IDeref) {
            holders.put(value, var);
        }
        if (examine(value, var, "value").canChangeUnseen()) {
            call().mutableReads.put(var, value);
        }
        record(InputKind.VALUE, Input.nameOf(var));
    }

    private ValueHash examine(@Nullable Object value, Object owner, String part) {
        Effects.Observer observer = Effects.observeWith(null);
        try {
            ValueHash hash = checker.hashOf(value);
            if (hash.result() == Input.UNKNOWN || owner instanceof Var var && World.mapping(Input.nameOf(var)) != var) {
                call().doubt("used " + owner + ", whose " + part + " may differ between runs", false);
            }
            for (LoadedFile origin : hash.origins) {
                record(InputKind.FILE_CODE, origin.key());
            }
            caches.addAll(hash.caches);
            call().caches.addAll(hash.caches);
            recorder.hasDate |= hash.hasDate();
            return hash;
        } finally {
            Effects.observeWith(observer);
        }
    }

    @Override
    public void readMeta(AReference owner) {
        if (owner instanceof Var var && var.ns == null) {
            return;
        }
        call().reports++;
        if (recorder.isNew(owner)) {
            Effects.Observer observer = Effects.observeWith(null);
            try {
                examine(owner.meta(), owner, "metadata");
            } finally {
                Effects.observeWith(observer);
            }
            record(InputKind.META, owner instanceof Var var ? Input.nameOf(var) : owner.toString());
        }
    }

    /** What reflection tells of a class comes from its supertypes too. */
    @Override
    public void readClass(Class<?> type) {
        if (type.isArray()) {
            readClass(type.getComponentType());
            return;
        }
        boolean isGenerated = Classes.generated(type.getName()) != null;
        if (!isGenerated && !World.isLibraryClass(type)) {
            return;
        }
        read(isGenerated ? InputKind.CLASS : InputKind.JAVA_CLASS, type.getName());
        for (Class<?> parent : Supertypes.direct(type)) {
            readClass(parent);
        }
    }

    @Override
    public void usedJava(String member) {
        LibraryCode library = checker.world.libraryCode(member.substring(0, member.indexOf('/')));
        if (!library.isPure()) {
            untracked("used " + member);
            return;
        }
        for (String className : library.classes()) {
            record(InputKind.JAVA_CLASS, className);
        }
    }

    @Override
    public void untracked(String reason) {
        call().doubt(reason, true);
    }

    @Override
    public void created(Object reference) {
        created.put(reference, call());
    }

    @Override
    public void changed(InputKind part, Object subject) {
        if (part == InputKind.BOUND && isBoundByMacro((Var) subject)) {
            return;
        }
        Object target = part == InputKind.NAME ? Objects.requireNonNull(((Var) subject).ns) : subject;
        call().reports++;
        MacroCall creator = created.get(target);
        // What the calling macro made is not there when this one runs by itself.
        call().standsAlone &= creator == null || creator == running || creator.outer == running;
        if (part == InputKind.FILE) {
            untracked("changes a file");
        } else if (caches.contains(target)) {
            checker.world.caches.noteChange(target);
        } else if (creator == null) {
            noteChange(target, part == InputKind.CLASS ? "the program's classes" : describe(target));
        }
    }

    private String describe(Object reference) {
        Var holder = holders.get(reference);
        if (holder != null || reference instanceof Var) {
            return holder != null ? "the state in " + holder.toSymbol() : reference.toString();
        }
        return reference instanceof Namespace || reference instanceof Symbol
                ? "the namespace " + reference
                : "an outside " + reference.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private void noteChange(Object target, String what) {
        call().doubt("changed " + what, true);
        if (changed.add(target) && !recorder.hasInputs) {
            Effects.Observer observer = Effects.observeWith(null);
            try {
                String cause = call().describe("changed " + what);
                recorder.changes.add(new StateChange(target, holders.get(target), StateChange.stateOf(target), cause));
            } finally {
                Effects.observeWith(observer);
            }
        }
    }
}
