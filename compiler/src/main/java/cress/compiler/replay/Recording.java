package cress.compiler.replay;

import cress.compiler.ast.TopLevel;
import cress.compiler.cache.CacheEntry;
import cress.compiler.cache.StoredForm;
import cress.compiler.cache.StoredForms;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.Span;
import cress.compiler.emitter.EmittedUnit;
import cress.compiler.emitter.Entry;
import cress.compiler.graph.Input;
import cress.compiler.graph.Node;
import cress.compiler.image.ByteSink;
import cress.compiler.image.Hashes;
import cress.compiler.image.ImageWriter;
import cress.compiler.image.Mentions;
import cress.compiler.image.NotStorable;
import cress.compiler.image.Remarks;
import cress.compiler.image.Step;
import cress.compiler.inputs.Recorder;
import cress.compiler.inputs.StateChange;
import cress.compiler.passes.ConstantsIn;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.LoadedFiles;
import cress.compiler.source.Source;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.link.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes down what compiling a file does, as its forms and their steps, and in the end gives its stored form. */
public final class Recording {
    private final LoadedFile file;
    private final boolean forCache;
    private final ImageWriter image;
    private final StoredUnits units;
    private final List<FormDraft> forms = new ArrayList<>();
    private final Map<String, byte[]> generatedClasses = new LinkedHashMap<>();
    private final Set<Symbol> libraries = new HashSet<>();
    private final Set<String> unstoredClasses = new HashSet<>();
    private @Nullable FormDraft latest;
    private String resource = "";
    private List<Input> classFiles = List.of();
    private byte[] encodedForms = {};

    public Recording(LoadedFile file) {
        this.file = file;
        this.forCache = file.mode() == LoadedFile.Mode.RECORDED;
        this.image = new ImageWriter(file.key().equals(LoadedFiles.CORE), !forCache);
        this.units = new StoredUnits(file);
    }

    /** Finds what the form's constants mention, and tells the recorder if one of them cannot be stored. */
    public static Mentions examineConstants(TopLevel form, Recorder recorder, boolean aheadOfTime) {
        Mentions mentions = new Mentions(aheadOfTime);
        try {
            for (Object constant : ConstantsIn.expression(form.expr())) {
                mentions.add(constant);
            }
        } catch (NotStorable e) {
            recorder.cannotStore(String.valueOf(e.getMessage()));
        }
        recorder.digest(mentions.hash());
        return mentions;
    }

    /** Starts a form, with the steps that stand for what its macros did. */
    public FormDraft begin(
            StoredForm.Place place, Span span, Recorder recorder, Node node, @Nullable FormDraft enclosing) {
        endLatest();
        FormDraft draft = new FormDraft(place, recorder, node, image.position());
        (enclosing == null ? forms : enclosing.parts).add(draft);
        latest = draft;
        if (forCache) {
            draft.doubt = recorder.doubt();
        } else if (draft.isStored()) {
            freeze(draft, span);
        }
        return draft;
    }

    private void endLatest() {
        if (latest != null) {
            latest.end = image.position();
        }
    }

    private void freeze(FormDraft draft, Span span) {
        for (Symbol library : draft.recorder.libraries) {
            // A macro may probe for a library that is not there.
            if (Namespace.find(library) != null && libraries.add(library)) {
                image.step(Step.REQUIRE).writeString(library.toString());
            }
        }
        FrozenChanges frozen = new FrozenChanges();
        for (StateChange change : draft.recorder.changes) {
            int known = frozen.steps().size();
            if (!frozen.add(change)
                    || !areStorable(frozen.steps().subList(known, frozen.steps().size()))) {
                repeatCalls(draft, change.cause());
                return;
            }
        }
        for (FrozenChanges.Planned planned : frozen.steps()) {
            if (planned.step() == Step.IMPORT) {
                importClass(span, planned.operand().toString());
            } else if (planned.step() == Step.CALL) {
                call(span, (ISeq) planned.operand());
            } else {
                image.step(planned.step());
                image.constant(planned.operand());
            }
        }
    }

    private void repeatCalls(FormDraft draft, String cause) {
        if (!draft.recorder.callsMakeAllChanges()) {
            draft.doubt = cause;
            return;
        }
        for (ISeq call : draft.recorder.changingCalls) {
            image.step(Step.EXPAND);
            image.constant(call);
        }
    }

    private boolean areStorable(List<FrozenChanges.Planned> steps) {
        try {
            for (FrozenChanges.Planned planned : steps) {
                new Mentions(true).add(planned.operand());
            }
            return true;
        } catch (NotStorable e) {
            return false;
        }
    }

    /** The steps from here on run the latest form, and are needed even if it is analyzed again. */
    public void endAnalysis(Set<Keyword> keywords) {
        Objects.requireNonNull(latest).analyzed = image.position();
        image.mention(keywords);
    }

    public void intern(Var var) {
        image.step(Step.INTERN, var, var.isDynamic() ? Var.DYNAMIC : 0);
    }

    /** A warning is shown again by a cached run, which has to print what an uncached one does. */
    public void warn(CompileError warning) {
        Span span = warning.span();
        if (forCache && span != null) {
            Remarks.writeWarning(image.step(Step.WARN), span, warning);
        }
    }

    public void note(Note note) {
        Remarks.writeNote(image.step(Step.NOTE), note);
    }

    /** Notes a deftype's class or, with its bytes, one that a macro generated. */
    public void type(String name, long layout, byte @Nullable [] bytes) {
        if (bytes != null) {
            generatedClasses.put(name, bytes);
        }
        Objects.requireNonNull(latest).types.add(name);
        if (!forCache) {
            file.typesCompiledAhead.add(name);
        }
        ByteSink out = image.step(Step.TYPE);
        out.writeString(name);
        out.writeLong(layout);
    }

    /** Notes that the file gives the name of a class a second meaning. */
    public void redefined(String className) {
        unstoredClasses.add(className);
    }

    public void entry(Entry entry, String sourceName, @Nullable Definition definition) {
        units.add(entry, sourceName, definition);
    }

    /** The operand is the value for {@link Step#DEFINE_VALUE}, and the entry for the steps that have one. */
    public void define(Step step, Var var, IPersistentMap meta, @Nullable Object operand) {
        ByteSink out = image.step(step, var, VarInternals.flagsOf(meta));
        image.constant(meta);
        if (step == Step.DEFINE_VALUE) {
            image.constant(operand);
        } else if (operand instanceof Entry entry) {
            out.writeCount(entry.ordinal());
            out.writeCount(entry.info(0).shape());
        }
    }

    public void run(Span span, Entry entry) {
        image.step(Step.RUN, span).writeCount(entry.ordinal());
    }

    public void call(Span span, ISeq varAndArgs) {
        image.step(Step.CALL, span);
        image.constant(varAndArgs);
    }

    public void importClass(Span span, String name) {
        image.step(Step.IMPORT, span).writeString(name);
    }

    /**
     * Ends the last form. Code that is compiled ahead of time is never checked, so it keeps only the forms that need the
     * compiler, and keeps them in its image, along with the text.
     */
    public void end(Source source, List<Input> usedClassFiles) {
        resource = source.resource();
        classFiles = usedClassFiles;
        endLatest();
        List<StoredForm> stored = new ArrayList<>();
        for (FormDraft form : forms) {
            if (!unstoredClasses.isEmpty()) {
                form.avoid(unstoredClasses, false);
                file.typesCompiledAhead.removeAll(unstoredClasses);
            }
            if (forCache || form.needsCompiler()) {
                stored.add(form.finish(image, forCache));
            }
        }
        encodedForms = StoredForms.encode(stored);
        if (!forCache && !stored.isEmpty()) {
            image.keepSource(source.text(), encodedForms);
        }
    }

    /** Gives the stored form, once it has ended. Any thread may do this, while the program goes on. */
    public CacheEntry emit() {
        Map<String, byte[]> classes = new LinkedHashMap<>(generatedClasses);
        for (EmittedUnit unit : units.emit()) {
            image.unit(unit.className(), unit.entryCount(), unit.constants(), unit.fns());
            classes.putAll(unit.classes());
        }
        Map<String, CacheEntry.Link> links = units.links(image);
        byte[] bytes = image.finish(resource, file.isBundled() ? 0 : file.sourceHash, units.places());
        long fingerprint = Hashes.mix(file.sourceHash, Hashes.of(bytes));

        for (byte[] code : classes.values()) {
            fingerprint = Hashes.mix(fingerprint, Hashes.of(code));
        }
        file.setFingerprint(fingerprint);
        return new CacheEntry(file.sourceHash, fingerprint, classFiles, encodedForms, links, List.of(), bytes, classes);
    }
}
