package cress.compiler.loader;

import cress.compiler.analyzer.CompilerOptions;
import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.TopLevel;
import cress.compiler.ast.TypeSpec;
import cress.compiler.classloading.LiveUnit;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.emitter.Entry;
import cress.compiler.emitter.TypeEmitter;
import cress.compiler.image.Hashes;
import cress.compiler.image.Step;
import cress.compiler.passes.LastUses;
import cress.compiler.replay.LazyRoot;
import cress.compiler.replay.Recording;
import cress.compiler.source.LoadedFile;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentList;
import cress.lang.RT;
import cress.lang.Util;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.base.Frames;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.LoadContext;
import cress.runtime.link.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes an analyzed top-level form take effect, and records the step that will do so again. Definitions, imports and
 * calls with constant arguments are steps in themselves; any other form is emitted as a function and called.
 */
final class Installer {
    /** A form of this size is emitted at once, while it can still be analyzed again if it is too large. */
    private static final int LARGE_FORM = 800;

    /** An entry, and its place in a live unit. */
    private record Placed(Entry entry, LiveUnit unit, int id) {}

    /**
     * A form whose code has been placed, but which has had no effect yet.
     *
     * @param root the function that a top-level {@code def} gives its var, or that computes a lazy root
     * @param code what is left to run
     */
    record Prepared(
            TopLevel form, @Nullable Placed root, @Nullable Placed code) {
        /** Returns the loader of the form's deftypes, which are all in one entry. */
        ClassLoader typeDefiner() {
            return Objects.requireNonNull(root != null ? root : code).unit().loader;
        }

        boolean runsCode() {
            return code != null || constantCall(form.expr()) != null || form.expr() instanceof Expr.Import;
        }
    }

    private final @Nullable LoadedFile origin;
    private final Set<String> rootNames = new HashSet<>();
    private @Nullable LiveUnit open;
    private String sourceName = "";
    private boolean locatesFailures;
    private int entryCount;

    Installer(@Nullable LoadedFile origin) {
        this.origin = origin;
    }

    /** With {@code locate}, an exception from a form is wrapped in an error that says which form it was. */
    void beginFile(String display, boolean locate) {
        sourceName = Frames.sourceName(display);
        locatesFailures = locate;
        open = null;
    }

    int entryCount() {
        return entryCount;
    }

    void setEntryCount(int count) {
        entryCount = count;
    }

    Prepared prepare(TopLevel form, Set<Class<?>> usedTypes) {
        Expr expr = form.expr();
        if (isTrivial(expr)) {
            return new Prepared(form, null, null);
        }
        LastUses lastUses = CompilerOptions.keepsLocals() ? LastUses.NONE : LastUses.in(form);
        List<Entry> entries = new ArrayList<>();
        Expr.Fn rest = form.thunk();
        Expr.Fn root = rootOf(form);
        if (root != null && expr instanceof Expr.Def def) {
            entries.add(new Entry(
                    form, root, def.lazy() ? null : def.var(), lastUses, entryCount, rootNames.add(root.name())));
            rest = def.meta() instanceof Expr.Constant ? null : settingMetaOnly(form.thunk(), def);
        }
        if (rest != null) {
            entries.add(new Entry(form, rest, null, lastUses, entryCount + entries.size(), false));
        }
        List<Placed> placed = new ArrayList<>();
        for (Entry entry : entries) {
            placed.add(place(entry, usedTypes));
        }
        entryCount += entries.size();
        return new Prepared(
                form, root == null ? null : placed.get(0), rest == null ? null : placed.get(placed.size() - 1));
    }

    /** A form that defines types is not divided, lest they end up in the entry that computes the metadata. */
    private static Expr.@Nullable Fn rootOf(TopLevel form) {
        if (!(form.expr() instanceof Expr.Def def) || !(def.init() instanceof Expr.Fn fn) || !isLinkable(fn)) {
            return null;
        }
        return form.types().isEmpty() || def.meta() instanceof Expr.Constant ? fn : null;
    }

    private static boolean isTrivial(Expr expr) {
        if (expr instanceof Expr.Def def) {
            return def.meta() instanceof Expr.Constant && (def.init() == null || def.init() instanceof Expr.Constant);
        }
        return expr instanceof Expr.Constant
                || expr instanceof Expr.VarRef
                || expr instanceof Expr.Import
                || constantCall(expr) != null;
    }

    /** Returns the var and then the arguments, if the expression is a call of a var with constants. */
    private static @Nullable ISeq constantCall(Expr expr) {
        if (!(expr instanceof Expr.Invoke call)) {
            return null;
        }
        ISeq items = PersistentList.EMPTY;
        for (int i = call.args().size() - 1; i >= 0; i--) {
            if (!(call.args().get(i) instanceof Expr.Constant constant)) {
                return null;
            }
            items = items.cons(constant.value());
        }
        Object callee = call.fn() instanceof Expr.VarRef ref
                ? ref.var()
                : call.fn() instanceof Expr.Constant constant ? constant.value() : null;
        return callee instanceof Var ? items.cons(callee) : null;
    }

    /** A direct call passes no function object, so the function must not name itself. */
    private static boolean isLinkable(Expr.Fn fn) {
        return fn.arities().isEmpty() || !fn.arities().get(0).self().isReferenced();
    }

    private static Expr.Fn settingMetaOnly(Expr.Fn thunk, Expr.Def def) {
        Expr declaration = new Expr.Def(def.span(), def.var(), def.meta(), null, false);
        Body body =
                new Body(def.span(), thunk.arities().get(0).self(), List.of(), false, Object.class, declaration, false);
        return new Expr.Fn(def.span(), thunk.name(), List.of(body), List.of(), false);
    }

    private Placed place(Entry entry, Set<Class<?>> usedTypes) {
        TopLevel form = entry.form();
        boolean large = form.size() >= LARGE_FORM;
        // Earlier code in a unit must not find a redefined type's new class under the old name.
        boolean redefines =
                !form.types().isEmpty() && Classes.definerOf(form.types().get(0).className()) != null;
        LiveUnit unit = large || redefines || (open != null && !pins(open, usedTypes)) ? null : open;
        int id = unit == null ? -1 : unit.add(entry);
        boolean fresh = unit == null || id < 0;
        if (unit == null || id < 0) {
            unit = new LiveUnit(entry, sourceName, origin);
            id = unit.add(entry);
            pins(unit, usedTypes);
        }
        if (large || !form.types().isEmpty()) {
            unit.emit();
        }
        if (fresh && origin != null) {
            // Ahead of any stored unit, whose function of the same place is then not in use.
            origin.units.add(0, unit);
        }
        open = unit;
        return new Placed(entry, unit, id);
    }

    /** Returns false if one of the names means another class in the unit. */
    private static boolean pins(LiveUnit unit, Set<Class<?>> types) {
        for (Class<?> type : types) {
            if (!unit.loader.pin(type.getName(), type.getClassLoader())) {
                return false;
            }
        }
        return true;
    }

    /** Returns the form's value. The action, if any, runs after all is recorded and before any code does. */
    @Nullable
    Object install(
            Prepared prepared, Set<Var> interned, @Nullable Recording recording, @Nullable Runnable beforeRunning) {
        Expr expr = prepared.form().expr();
        Placed code = prepared.code();
        ISeq call = constantCall(expr);
        Expr.Def definition = expr instanceof Expr.Def def && (code == null || prepared.root() != null) ? def : null;
        recordInterned(interned, definition, recording);
        for (TypeSpec type : prepared.form().types()) {
            long layout = Hashes.of(TypeEmitter.stub(type));
            Classes.register(type.className(), prepared.typeDefiner(), layout);
            if (recording != null) {
                recording.type(type.className(), layout, null);
            }
        }
        if (definition != null) {
            define(definition, prepared.root(), recording);
        }
        if (recording != null) {
            record(expr, code, call, recording);
        }
        if (beforeRunning != null) {
            beforeRunning.run();
        }
        if (code == null && definition != null) {
            return definition.var();
        }
        if (origin != null) {
            LoadContext.running(expr.span().line());
        }
        try {
            return run(expr, code, call);
        } catch (Throwable e) {
            throw locatesFailures ? CompileError.whileRunning(expr.span(), e) : Util.sneakyThrow(e);
        }
    }

    private void recordInterned(Set<Var> interned, Expr.@Nullable Def definition, @Nullable Recording recording) {
        for (Var var : interned) {
            if (origin != null) {
                origin.definesIn(var.ns);
            }
            if (recording != null && (definition == null || var != definition.var())) {
                recording.intern(var);
            }
        }
    }

    private void define(Expr.Def def, @Nullable Placed root, @Nullable Recording recording) {
        Var var = def.var();
        IPersistentMap meta =
                def.meta() instanceof Expr.Constant constant && constant.value() instanceof IPersistentMap known
                        ? known
                        : var.isDynamic() ? RT.map(Keyword.intern(null, "dynamic"), true) : PersistentArrayMap.EMPTY;
        Step step = Step.DECLARE;
        Object operand = null;
        if (root != null) {
            Definition linked = def.lazy()
                    ? null
                    : root.unit().newDefinition(root.id(), root.entry().info(0).shape());
            VarInternals.deferRoot(var, linked != null ? linked : LazyRoot.of(var, root.unit(), root.id()));
            step = def.lazy() ? Step.DEFINE_LAZY : Step.DEFINE_FN;
            operand = root.entry();
            if (recording != null) {
                recording.entry(root.entry(), sourceName, linked);
            }
        } else if (def.init() instanceof Expr.Constant constant) {
            var.bindRoot(constant.value());
            step = Step.DEFINE_VALUE;
            operand = constant.value();
        }
        var.setMeta(meta);
        var.setDynamic((VarInternals.flagsOf(meta) & Var.DYNAMIC) != 0);
        if (recording != null) {
            recording.define(step, var, meta, operand);
        }
    }

    private void record(Expr expr, @Nullable Placed code, @Nullable ISeq call, Recording recording) {
        if (code != null) {
            recording.entry(code.entry(), sourceName, null);
            if (!(expr instanceof Expr.DefType)) {
                recording.run(expr.span(), code.entry());
            }
        } else if (call != null) {
            recording.call(expr.span(), call);
        } else if (expr instanceof Expr.Import imported) {
            recording.importClass(expr.span(), imported.className());
        }
    }

    private @Nullable Object run(Expr expr, @Nullable Placed code, @Nullable ISeq call) {
        if (code != null && !(expr instanceof Expr.DefType)) {
            if (origin != null) {
                origin.definesIn(CoreVars.currentNamespace());
            }
            return code.unit().newFn(code.id()).invoke();
        }
        if (call != null) {
            return ((Var) Objects.requireNonNull(call.first())).applyTo(call.next());
        }
        if (expr instanceof Expr.Import imported) {
            return Linkage.importClass(imported.className());
        }
        return expr instanceof Expr.VarRef ref
                ? ref.var().deref()
                : expr instanceof Expr.Constant constant ? constant.value() : null;
    }
}
