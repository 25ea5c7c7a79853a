package cress.compiler.replay;

import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Span;
import cress.compiler.image.ByteSource;
import cress.compiler.image.Image;
import cress.compiler.image.Remarks;
import cress.compiler.image.Step;
import cress.compiler.inputs.Reexpansion;
import cress.compiler.source.LoadedFile;
import cress.lang.ISeq;
import cress.lang.NameInternals;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.LatentVars;
import cress.runtime.environment.LazyConstants;
import cress.runtime.environment.LoadContext;
import cress.runtime.link.CodeUnit;
import java.io.Writer;
import java.util.List;
import java.util.Objects;

/** Runs the steps of an image, which does to the process what compiling and running the source did. */
public final class Replay implements LatentVars {
    private final Image image;
    private final LoadedFile file;
    private final StepActions actions;

    public Replay(Image image, LoadedFile file, StepActions actions) {
        this.image = image;
        this.file = file;
        this.actions = actions;
        image.setOrigin(file);
        LazyConstants.register(image);
        file.units.addAll(image.units());
        file.setMode(LoadedFile.Mode.REPLAYED);
        if (image.hasLatentVars()) {
            NameInternals.addLatentVars(CoreVars.CORE, this);
        }
    }

    /** Runs the steps between two positions. Returns whether any of the program's code ran. */
    public boolean run(int from, int to) {
        ByteSource in = image.stepsFrom(from);
        int end = in.position() + to - from;
        boolean ranCode = false;
        while (in.position() < end) {
            image.reach(to - (end - in.position()));
            ranCode |= perform(Step.read(in), in);
        }
        return ranCode;
    }

    private boolean perform(Step step, ByteSource in) {
        return switch (step) {
            case INTERN, DECLARE, DEFINE_VALUE, DEFINE_FN, DEFINE_LAZY -> {
                Var var = image.intern(in.readCount());
                file.definesIn(var.ns);
                define(step, var, in);
                yield false;
            }
            case RUN, CALL, IMPORT -> {
                execute(step, in);
                yield step != Step.IMPORT;
            }
            case TYPE -> {
                registerType(in.readString(), in.readLong());
                yield false;
            }
            case REQUIRE -> {
                actions.require(Symbol.intern(null, in.readString()));
                yield true;
            }
            case WARN -> {
                actions.warn(Remarks.readWarning(in));
                yield false;
            }
            case NOTE -> {
                actions.note(Remarks.readNote(in));
                yield false;
            }
            case CHANGE -> {
                ISeq change = listAt(in);
                Delta.applyTo(((Var) Objects.requireNonNull(change.first())).deref(), RT.second(change));
                yield true;
            }
            case EXPAND -> {
                expandQuietly(listAt(in));
                yield true;
            }
            case END -> throw new IllegalStateException("only the steps of a latent var have an end mark");
        };
    }

    @Override
    public boolean has(String name) {
        return image.latentSteps(name) != null;
    }

    @Override
    public List<String> names() {
        return image.latentNames();
    }

    @Override
    public void define(Var var) {
        ByteSource steps = Objects.requireNonNull(image.latentSteps(String.valueOf(var.sym)));
        for (Step step = Step.read(steps); step != Step.END; step = Step.read(steps)) {
            steps.readCount();
            define(step, var, steps);
        }
    }

    private void define(Step step, Var var, ByteSource in) {
        int flags = in.readCount();
        if (step == Step.INTERN) {
            var.setDynamic(var.isDynamic() || flags != 0);
            return;
        }
        VarInternals.deferMeta(var, image.deferredAt(in.skipBlock()), flags);
        if (step == Step.DEFINE_VALUE) {
            VarInternals.deferRoot(var, image.deferredAt(in.skipBlock()));
        } else if (step != Step.DECLARE) {
            int entry = in.readCount();
            int shape = in.readCount();
            CodeUnit unit = image.unitOfEntry(entry);
            int id = image.idOfEntry(entry);
            VarInternals.deferRoot(
                    var, step == Step.DEFINE_FN ? unit.newDefinition(id, shape) : LazyRoot.of(var, unit, id));
        }
    }

    private void execute(Step step, ByteSource in) {
        int line = in.readCount();
        int column = in.readCount();
        LoadContext.running(line);
        try {
            if (step == Step.RUN) {
                int entry = in.readCount();
                file.definesIn(CoreVars.currentNamespace());
                image.unitOfEntry(entry).newFn(image.idOfEntry(entry)).invoke();
            } else if (step == Step.CALL) {
                ISeq call = listAt(in);
                ((Var) Objects.requireNonNull(call.first())).applyTo(call.next());
            } else {
                actions.importClass(in.readString());
            }
        } catch (Throwable e) {
            throw CompileError.whileRunning(Span.at(file.display, line, column), e);
        }
    }

    /** What a macro prints belongs to the build, and so may whatever it now fails for lack of. */
    private void expandQuietly(ISeq call) {
        Var.pushThreadBindings(new Var[] {CoreVars.OUT}, new Object[] {Writer.nullWriter()});
        try {
            Reexpansion made = Reexpansion.of(call);
            if (made.failure() != null) {
                CoreVars.warn("warning: the macro " + made.macro().toSymbol() + " failed to rebuild its state in "
                        + file.describe() + ": " + made.failure());
            }
        } finally {
            Var.popThreadBindings();
        }
    }

    private ISeq listAt(ByteSource in) {
        return (ISeq) Objects.requireNonNull(image.constantAt(in.skipBlock()));
    }

    private void registerType(String name, long layout) {
        if (image.loader() instanceof GeneratedLoader loader) {
            loader.pin(name, loader);
        }
        Classes.register(name, image.loader(), layout);
    }
}
