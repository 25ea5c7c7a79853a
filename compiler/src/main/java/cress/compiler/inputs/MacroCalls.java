package cress.compiler.inputs;

import cress.compiler.analyzer.MacroLocals;
import cress.compiler.graph.Input;
import cress.compiler.image.NotStorable;
import cress.compiler.image.PackedConstant;
import cress.compiler.reader.SourceReader;
import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.RT;
import cress.lang.Util;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import cress.runtime.environment.LoadContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the macro calls of one top-level form, and settles each as it ends. A call that is in doubt becomes an input of its
 * own, to be {@linkplain Reexpansion made again}, if it can be; otherwise the doubt passes to the macro that made the call,
 * and in the end to the form.
 */
public final class MacroCalls {
    /**
     * A macro that does more than this is too slow to run each time for the sake of the memoized functions that it uses. A
     * usual one reports a dozen reads, and a code walker thousands.
     */
    private static final int REPORTS_OF_A_CHEAP_MACRO = 500;

    /** For each stored form whose expansion was used, the form in the source that it stands for. */
    public final Map<Object, Object> standIns = new IdentityHashMap<>(0);

    /** The calls that a replay has already made for this form, which must not have their effects twice. */
    public final Deque<Reexpansion> made = new ArrayDeque<>(0);

    private final Recorder recorder;
    private final Checker checker;
    private final MacroObserver observer;

    MacroCalls(Recorder recorder) {
        this.recorder = recorder;
        this.checker = recorder.checker;
        this.observer = new MacroObserver(this, recorder);
    }

    boolean isRunning() {
        return observer.running != null;
    }

    void countReport() {
        observer.countReport();
    }

    public @Nullable Object read(SourceReader reader) {
        MacroCall call = observer.begin(null);
        try {
            Object form = reader.read();
            settle(call, null, null, form == SourceReader.EOF ? null : form);
            return form;
        } finally {
            end(call);
        }
    }

    /** The value of a var is built into the code. */
    public void embed(Var var) {
        MacroCall call = observer.begin(null);
        try {
            Object value = var.deref();
            observer.readValue(var, value);
            settle(call, null, null, value);
        } finally {
            end(call);
        }
    }

    /** Calls a macro, or the inline function of a var. */
    public @Nullable Object expand(Var owner, IFn expander, @Nullable ISeq args) {
        if (observer.running == null && owner.ns != CoreVars.CORE && expander == owner) {
            // The code does not call a macro, whose part in it is the expansion.
            recorder.uses.remove(Input.nameOf(owner));
        }
        MacroCall call = observer.begin(owner);
        try {
            if (call.outer == null && wasMade(owner, args)) {
                return resultOf(made.remove(), args, call);
            }
            ISeq given = args;
            if (expander != owner) {
                call.standsAlone = false;
                observer.readMeta(owner);
            } else if (!call.isOfCore()) {
                given = WatchedLocals.in(args, call);
                observer.readSpec(owner);
            }
            call.standsAlone &= recorder.namespace == CoreVars.currentNamespace();
            Object result = apply(expander == owner ? owner.fn() : expander, given, given != args);
            settle(call, args, given, result);
            return result;
        } finally {
            end(call);
        }
    }

    /** A code walker finds the locals in a var rather than in its arguments, and is watched there too. */
    private static @Nullable Object apply(IFn expander, @Nullable ISeq args, boolean hasWatchedLocals) {
        if (!hasWatchedLocals) {
            return expander.applyTo(args);
        }
        MacroLocals.push((IPersistentMap) RT.second(args));
        try {
            return expander.applyTo(args);
        } finally {
            Var.popThreadBindings();
        }
    }

    private boolean wasMade(Var macro, @Nullable ISeq args) {
        Reexpansion next = made.peek();
        FunctionCaches caches = checker.world.caches;
        return next != null
                && next.macro() == macro
                && new FormHash(null, caches).of(RT.first(args))
                        == new FormHash(null, caches).of(next.args().first());
    }

    private @Nullable Object resultOf(Reexpansion earlier, @Nullable ISeq args, MacroCall call) {
        Objects.requireNonNull(LoadContext.current()).setGensyms(earlier.gensyms());
        Throwable failure = earlier.failure();
        if (failure != null) {
            throw Util.sneakyThrow(failure);
        }
        standIns.put(Objects.requireNonNull(earlier.args().first()), Objects.requireNonNull(RT.first(args)));
        call.doubt("has to run each time", true);
        settle(call, args, earlier.args(), earlier.result());
        return earlier.result();
    }

    private void settle(MacroCall call, @Nullable ISeq args, @Nullable ISeq given, @Nullable Object result) {
        long hash = 0;
        // A result that follows from the arguments alone is left out of the digest.
        if (call.outer == null ? call.reports > 0 : call.doubt != null || !call.caches.isEmpty()) {
            FormHash hasher = new FormHash(given, checker.world.caches);
            hash = hasher.of(result);
            Object foreign = hasher.foreign();
            if (foreign != null) {
                call.standsAlone = false;
                call.doubt("gave " + NotStorable.describe(foreign), false);
                recorder.hasForeignObject |= call.outer == null;
            }
            if (call.outer == null) {
                recorder.digest(hash + (call.macro == null ? 0 : hasher.linesFrom(recorder.line)));
            }
            hash += hasher.linesFrom(0);
        }
        if (recorder.hasDate && call.macro != null && !call.isOfCore()) {
            recorder.read(InputKind.TIME_ZONE, "");
        }
        Effects.observeWith(null);
        observer.findUnseenChanges(call);
        settleCaches(call);
        if (call.doubt != null && call.macro != null && isolate(call, args, hash)) {
            recorder.noteRepeated(call.doubt);
            call.doubt = null;
        }
    }

    private void settleCaches(MacroCall call) {
        for (Object cache : call.caches) {
            String doubt = checker.world.caches.share(cache, call.outsideInputs, call.doubt);
            if (doubt != null || call.reports <= REPORTS_OF_A_CHEAP_MACRO) {
                call.doubt("used a memoized function", false);
            }
            for (Input input : call.outsideInputs) {
                recorder.reads.add(new Recorder.Read(input, null));
            }
        }
    }

    private boolean isolate(MacroCall call, @Nullable ISeq args, long hash) {
        boolean changesState = recorder.changes.size() > call.earlierChanges;
        boolean canRunAgain = call.outer == null || !call.hasEffects;
        ISeq described =
                call.standsAlone && canRunAgain && recorder.types.isEmpty() && (recorder.hasInputs || changesState)
                        ? Reexpansion.describe(call, args, recorder.interned)
                        : null;
        if (described == null) {
            return false;
        }
        String packed;
        try {
            packed = PackedConstant.pack(described);
        } catch (NotStorable liveArgument) {
            return false;
        }
        if (recorder.hasInputs) {
            recorder.reads.subList(call.earlierInputs, recorder.reads.size()).clear();
            recorder.reads.add(new Recorder.Read(new Input(InputKind.EXPANSION, packed, hash), null));
            observer.startAfresh(call.hasEffects);
        } else {
            recorder.changingCalls.add(described);
        }
        return true;
    }

    private void end(MacroCall call) {
        observer.end(call);
        MacroCall outer = call.outer;
        if (outer != null) {
            outer.reports += call.reports;
            outer.outsideInputs.addAll(call.outsideInputs);
            outer.hasEffects |= call.hasEffects;
            outer.doubt = outer.doubt != null ? outer.doubt : call.doubt;
        } else if (call.doubt != null) {
            recorder.doubt(call.doubt);
            recorder.hasLooseChange |= recorder.changes.size() > call.earlierChanges;
            checker.unsettle();
        }
    }
}
