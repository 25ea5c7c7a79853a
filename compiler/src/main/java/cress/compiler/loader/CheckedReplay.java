package cress.compiler.loader;

import cress.compiler.cache.CacheEntry;
import cress.compiler.cache.StoredForm;
import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.graph.Input;
import cress.compiler.graph.Node;
import cress.compiler.image.Image;
import cress.compiler.image.PackedConstant;
import cress.compiler.inputs.Checker;
import cress.compiler.inputs.Recorder;
import cress.compiler.inputs.Reexpansion;
import cress.compiler.replay.Links;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Source;
import cress.lang.Symbol;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.InputKind;
import cress.runtime.link.CodeUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Loads a file from its cache entry, checking at each form that compiling it would give what is stored. */
final class CheckedReplay extends FileReplay {
    private final Source source;
    private final Checker checker;
    private final GeneratedLoader loader;
    private final EntryUpkeep upkeep;
    private final @Nullable Examiner examiner;

    /** The macro calls that checking the present form has made. */
    private final List<Reexpansion> made = new ArrayList<>();

    /** The node of the present form whose inputs hold. */
    private @Nullable Node holding;

    CheckedReplay(
            Session session,
            LoadedFile file,
            Source source,
            CacheEntry entry,
            EntryUpkeep upkeep,
            @Nullable Examiner examiner) {
        super(session, file, new Image(entry.image(), 0));
        this.source = source;
        this.checker = new Checker(session.world, file);
        this.loader = new GeneratedLoader(file);
        this.upkeep = upkeep;
        this.examiner = examiner;
        loader.addClasses(entry.classes());
        if (!entry.links().isEmpty()) {
            loader.linkWith(new Links(file, image, entry.links()));
        }
        for (CodeUnit unit : image.units()) {
            loader.link(unit);
        }
        image.setLoader(loader);
        file.setFingerprint(entry.fingerprint());
    }

    void run() {
        try {
            run(upkeep.forms);
            upkeep.run();
        } catch (Throwable e) {
            if (examiner == null || current == null) {
                throw e;
            }
            // Only compiling can go on after an error.
            upkeep.discard();
            file.setMode(LoadedFile.Mode.UNTRACKED);
            session.say("compiled", file, "its stored code failed");
            Compilation.unrecorded(file)
                    .examine(source, examiner.begin(source), current.place().offset());
        }
    }

    @Override
    String text() {
        return source.text();
    }

    @Override
    Compilation newCompilation() {
        // A file that is being examined is not stored before all of it has run.
        return examiner == null
                ? Compilation.beside(image, file, checker, upkeep, null)
                : Compilation.beside(image, file, checker, null, examiner.begin(source));
    }

    @Override
    @Nullable
    String objectionTo(StoredForm form) {
        session.beginForm(file);
        if (form.trust() != StoredForm.Trust.STORED) {
            return form.reason();
        }
        if (form.context() != 0 && form.context() != session.world.context()) {
            return "the names in " + CoreVars.currentNamespace() + " or the compiler's flags changed";
        }
        Input changed = null;
        for (int i = 0; i < form.nodes().size() && made.isEmpty() && (i == 0 || changed != null); i++) {
            holding = form.nodes().get(i);
            changed = firstChanged(holding);
        }
        if (changed == null && !form.reason().isEmpty()) {
            session.say("expanded line " + form.node().line + " of", file, form.reason());
        }
        if (changed != null) {
            // The checks may have interned vars and made macro calls, which the analysis then must not repeat.
            compilation().resume(form.context(), new ArrayList<>(made));
        }
        made.clear();
        return changed == null ? null : changed.describeChange();
    }

    private @Nullable Input firstChanged(Node node) {
        List<List<Input>> details = null;
        for (int i = 0; i < node.inputs.size(); i++) {
            if (!holds(node.inputs.get(i))) {
                details = details != null ? details : node.details();
                if (details.get(i).isEmpty()) {
                    return node.inputs.get(i);
                }
                for (Input detail : details.get(i)) {
                    if (!checker.holds(detail)) {
                        return detail;
                    }
                }
            }
        }
        return null;
    }

    private boolean holds(Input input) {
        if (input.kind() == InputKind.EXPANSION) {
            return expandsAlike(input);
        }
        if (input.kind() == InputKind.LIBRARY) {
            return loads(input.name());
        }
        return checker.holds(input) && (input.kind() != InputKind.CLASS || isPinned(input.name()));
    }

    private boolean expandsAlike(Input input) {
        Reexpansion call = Reexpansion.of(PackedConstant.unpack(input.name()));
        if (call.canStandIn()) {
            made.add(call);
        }
        ranCode();
        return call.meets(input);
    }

    /** Returns false if it fails, which is for the macro that asked for it to deal with. */
    private boolean loads(String library) {
        Symbol name = Symbol.intern(null, library);
        if (!LoadedLibraries.contains(name)) {
            ranCode();
            try {
                require(name);
            } catch (Exception failure) {
                return false;
            }
        }
        return true;
    }

    private boolean isPinned(String className) {
        ClassLoader definer = Classes.definerOf(className);
        return definer == null || loader.pin(className, definer);
    }

    @Override
    @Nullable
    String misfit(StoredForm form, FormAnalysis analysis) {
        Recorder now = Objects.requireNonNull(analysis.recorder);
        boolean fits = now.context == form.context() && now.hash() == form.node().hash && now.whyNotStored() == null;
        for (String name : now.uses) {
            fits = fits && isPinned(name);
        }
        if (!fits) {
            upkeep.missed(form, now);
        }
        if (fits ? now.doubt() == null && form.reason().endsWith(Recorder.UNCACHED_CODE) : examiner != null) {
            upkeep.discard();
        }
        return fits ? null : "its expansion changed, and " + form.reason();
    }

    @Override
    void replaying(StoredForm form, @Nullable FormAnalysis analysis, boolean last) {
        Recorder recorder = analysis == null ? null : analysis.recorder;
        Node node = recorder == null
                ? Objects.requireNonNull(holding)
                : recorder.toNode(form.node().line, form.node().runsCode);
        if (recorder == null) {
            for (int i = 0; i < node.inputs.size(); i++) {
                checker.link(node.inputs.get(i));
            }
        } else if (form.trust() == StoredForm.Trust.STORED && recorder.doubt() == null) {
            upkeep.accept(form, node);
        }
        session.add(
                file,
                node,
                recorder == null
                        ? !form.reason().isEmpty()
                        : recorder.doubt() != null || recorder.whyRepeated() != null);
        if (last) {
            upkeep.run();
        }
    }

    @Override
    void ranCode() {
        checker.unsettle();
    }
}
