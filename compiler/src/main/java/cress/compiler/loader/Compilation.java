package cress.compiler.loader;

import cress.compiler.analyzer.Environment;
import cress.compiler.analyzer.Review;
import cress.compiler.analyzer.Witness;
import cress.compiler.ast.TypeSpec;
import cress.compiler.cache.StoredForm;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.Span;
import cress.compiler.emitter.CodeTooLarge;
import cress.compiler.graph.Node;
import cress.compiler.image.Hashes;
import cress.compiler.image.Image;
import cress.compiler.image.Mentions;
import cress.compiler.inputs.Checker;
import cress.compiler.inputs.Recorder;
import cress.compiler.inputs.Reexpansion;
import cress.compiler.reader.SourceMap;
import cress.compiler.reader.SourceReader;
import cress.compiler.replay.FormDraft;
import cress.compiler.replay.Recording;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Source;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.LoadContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compiles and runs top-level forms one after another: those of one file, or one that was given to {@code eval}. */
final class Compilation implements LoadContext.Compiling {
    private static final int GENSYM_STARTS = 900_000;
    private static final long GENSYMS_OF_A_FORM = 10_000;

    final @Nullable LoadedFile origin;

    private final @Nullable LoadContext context;
    private final @Nullable Runnable beforeLastStep;
    private final Installer installer;

    /** The numbers that the file's forms have started their gensyms from. */
    private final Set<Integer> gensymStarts = new HashSet<>();

    /** How many of its forms have begun with each head. */
    private final Map<String, Integer> heads = new HashMap<>();

    private @Nullable Checker checker;
    private @Nullable Recording recording;
    private @Nullable Recovery recovery;
    private @Nullable Review review;
    private @Nullable Witness witness;
    private @Nullable ClassLoader storedClasses;
    private @Nullable FormAnalysis inProgress;
    private String file = "NO_SOURCE_PATH";
    private String display = file;
    private boolean isPlaced;
    private boolean hasChangeableConstant;
    private long resumedContext;
    private List<Reexpansion> resumedCalls = List.of();

    /** For forms that belong to no file. */
    Compilation() {
        this(null, null, null, null);
    }

    private Compilation(
            @Nullable LoadedFile origin,
            @Nullable Checker checker,
            @Nullable Recording recording,
            @Nullable Runnable beforeLastStep) {
        this.origin = origin;
        this.context = origin == null ? null : LoadContext.current();
        this.checker = checker;
        this.recording = recording;
        this.beforeLastStep = beforeLastStep;
        this.installer = new Installer(origin);
        if (origin != null && context != null) {
            context.setCompiling(this);
        }
    }

    /** For a whole file. The action runs once it is compiled, before its last form, which may never return. */
    static Compilation ofFile(Session session, LoadedFile file, @Nullable Runnable beforeLastStep) {
        return file.mode() == LoadedFile.Mode.UNTRACKED
                ? unrecorded(file)
                : new Compilation(file, new Checker(session.world, file), new Recording(file), beforeLastStep);
    }

    static Compilation unrecorded(LoadedFile file) {
        return new Compilation(file, null, null, null);
    }

    /** For the forms of a stored file that have to be analyzed again. Without a checker they are not followed. */
    static Compilation beside(
            Image image,
            LoadedFile file,
            @Nullable Checker checker,
            @Nullable Runnable beforeLastStep,
            Examiner.@Nullable Examination examination) {
        Compilation compilation = new Compilation(file, checker, null, beforeLastStep);
        if (examination != null) {
            compilation.review = examination.review();
            compilation.witness = examination.witness();
        }
        compilation.storedClasses = image.loader();
        compilation.beginFile(image.resource(), file.display, true);
        return compilation;
    }

    /** Returns that of the file which this thread is loading. */
    static @Nullable Compilation current() {
        LoadContext context = LoadContext.current();
        return context != null && context.compiling() instanceof Compilation compilation ? compilation : null;
    }

    private void beginFile(String resource, String shownAs, boolean locatesFailures) {
        file = resource;
        display = shownAs;
        installer.beginFile(shownAs, locatesFailures);
    }

    /** What has no position of its own takes that of the top-level form which is being loaded. */
    @Nullable
    Object evaluate(@Nullable Object form) {
        Object stated = RT.get(RT.meta(form), Keyword.intern("clojure.core", "eval-file"));
        String name = String.valueOf(stated != null ? stated : CoreVars.FILE.deref());
        Compilation loading = current();
        FormAnalysis expanding = loading == null ? null : loading.inProgress;
        int line = expanding != null ? expanding.span().line() : LoadContext.runningLine();
        beginFile(name, name, false);
        return complete(analyze(form, SourceMap.NONE, Span.at(name, line, 1), true, null, 0), null, false);
    }

    /** Returns an environment in which to analyze a form that is not to be compiled. */
    static Environment forInspection() {
        Span nowhere = Span.at("NO_SOURCE_PATH", 0, 0);
        return new Compilation().begin(0, SourceMap.NONE, nowhere, true, null);
    }

    /** Returns the value of the last form. The consumer, if any, gets the value of each. */
    @Nullable
    Object compileText(String text, String resource, String shownAs, @Nullable Consumer<@Nullable Object> values) {
        beginFile(resource, shownAs, true);
        SourceReader reader = new SourceReader(text, shownAs);
        Object result = null;
        boolean inContext = !SourceLayout.opensNamespace(text);
        while (true) {
            FormAnalysis form = analyzeNext(reader, text, inContext);
            if (form.isEndOfText()) {
                if (form.recorder != null && form.recorder.doubt() != null) {
                    // A data reader has had an effect in a form that is discarded.
                    complete(form, null, false);
                }
                return result;
            }
            result = complete(form, null, SourceLayout.isBlankFrom(text, reader.offset()));
            if (values != null) {
                values.accept(result);
            }
            inContext = true;
        }
    }

    /** As {@link #compileText}, but goes on after a form that fails. */
    @Nullable
    Object examine(Source source, Examiner.Examination examination, int offset) {
        review = examination.review();
        witness = examination.witness();
        beginFile(source.resource(), source.display(), true);
        Recovery examining = new Recovery(this, source, examination);
        recovery = examining;
        return examining.compileFrom(offset);
    }

    /** A file in which a form has failed is not stored. */
    void stopRecording() {
        Objects.requireNonNull(origin).setMode(LoadedFile.Mode.UNTRACKED);
        checker = null;
        recording = null;
    }

    boolean isRecording() {
        return recording != null;
    }

    /** Returns the value of the reader's next form, or {@link SourceReader#EOF}. */
    @Nullable
    Object compileNext(SourceReader reader, String name) {
        beginFile(name, name, true);
        FormAnalysis form = analyzeNext(reader, "", true);
        return form.isEndOfText() ? SourceReader.EOF : complete(form, null, false);
    }

    /** Goes to where a stored form was compiled, so that it comes out the same. */
    void moveTo(StoredForm.Place place) {
        Objects.requireNonNull(context).setGensyms(place.gensyms());
        installer.setEntryCount(place.entries());
        isPlaced = true;
    }

    /** A replay has made these macro calls for the next form, beginning in that context. */
    void resume(long formContext, List<Reexpansion> calls) {
        resumedContext = formContext;
        resumedCalls = calls;
    }

    private FormAnalysis begin(
            int offset,
            Function<Object, @Nullable Span> spans,
            Span enclosing,
            boolean inContext,
            @Nullable Recorder whole) {
        StoredForm.Place place =
                new StoredForm.Place(offset, context == null ? 0 : context.gensyms(), installer.entryCount());
        Recorder recorder = null;
        if (checker != null) {
            if (!isPlaced) {
                Session.current().beginForm(Objects.requireNonNull(origin));
            }
            long formContext = resumedContext != 0
                    ? resumedContext
                    : Session.current().world.context();
            recorder = new Recorder(checker, inContext ? formContext : 0, whole);
            recorder.macros.made.addAll(resumedCalls);
            resume(0, List.of());
        }
        isPlaced = false;
        return new FormAnalysis(origin, file, place, recorder, review, witness, spans, enclosing);
    }

    /** Each form counts from a number that its own text gives, so that an edit of another does not change its code. */
    private void startGensyms(LoadContext loading, String head) {
        int earlier = heads.getOrDefault(head, 0);
        heads.put(head, earlier + 1);
        long seed = Hashes.mix(Objects.requireNonNull(origin).key().hashCode(), head.hashCode());
        int start = Math.floorMod(Hashes.mix(seed, earlier), GENSYM_STARTS);
        while (!gensymStarts.add(start)) {
            start++;
        }
        loading.setGensyms((GENSYM_STARTS / 9 + start) * GENSYMS_OF_A_FORM);
    }

    /** Reads and analyzes a form. Without {@code inContext}, it means the same in any namespace. */
    FormAnalysis analyzeNext(SourceReader reader, String text, boolean inContext) {
        if (context != null && !isPlaced) {
            startGensyms(context, SourceLayout.headAt(text, reader.offset()));
        }
        FormAnalysis form = begin(reader.offset(), SourceMap.NONE, Span.at(display, 1, 1), inContext, null);
        setInProgress(form);
        try {
            form.analyze(form.read(reader));
        } finally {
            setInProgress(null);
        }
        if (form.recorder != null) {
            String written = text.substring(SourceLayout.skipBlank(text, form.place.offset()), reader.offset());
            form.recorder.digest(Hashes.of(written) + form.place.gensyms());
        }
        return finishAnalysis(form);
    }

    /** The identity of a part of a {@code do} stands in for the text that it lacks. */
    FormAnalysis analyze(
            @Nullable Object written,
            Function<Object, @Nullable Span> spans,
            Span enclosing,
            boolean inContext,
            @Nullable Recorder whole,
            long identity) {
        FormAnalysis form = begin(0, spans, enclosing, inContext, whole);
        if (form.recorder != null) {
            form.recorder.digest(identity + form.place.gensyms());
        }
        setInProgress(form);
        try {
            form.analyze(written);
        } finally {
            setInProgress(null);
        }
        return finishAnalysis(form);
    }

    private void setInProgress(@Nullable FormAnalysis form) {
        inProgress = form;
        if (context != null) {
            context.setAnalyzing(form != null);
        }
    }

    private FormAnalysis finishAnalysis(FormAnalysis form) {
        Recorder recorder = form.recorder;
        if (recorder == null) {
            return form;
        }
        if (form.parts() == null) {
            boolean aheadOfTime = Objects.requireNonNull(origin).mode() == LoadedFile.Mode.COMPILED_AHEAD;
            Mentions mentions = Recording.examineConstants(form.analyzed(), recorder, aheadOfTime);
            form.keywords.addAll(mentions.keywords);
            hasChangeableConstant |= mentions.hasDate;
            for (Class<?> type : mentions.classes) {
                form.useClass(type);
            }
            for (TypeSpec type : form.analyzed().types()) {
                recorder.defineClass(type.className(), null);
            }
        }
        recorder.finish();
        return form;
    }

    /** Runs an analyzed form, and returns its value. Each form of a {@code do} is compiled after the one before it has run. */
    @Nullable
    Object complete(FormAnalysis form, @Nullable FormDraft enclosing, boolean last) {
        ISeq parts = form.parts();
        Installer.Prepared prepared = parts == null ? prepare(form) : null;
        Recorder recorder = form.recorder;
        FormDraft draft = null;
        if (origin != null && recorder != null && checker != null) {
            Node node = recorder.toNode(form.span().line(), prepared != null && prepared.runsCode());
            Session.current().add(origin, node, recorder.doubt() != null || recorder.whyRepeated() != null);
            draft = record(form, recorder, node, prepared, enclosing);
        }
        for (CompileError warning : form.warnings) {
            Loader.showWarning(warning);
        }
        if (prepared != null) {
            return install(prepared, form, draft, last);
        }
        Object result = null;
        boolean inContext = recorder == null || recorder.context != 0;
        int index = 0;
        for (ISeq rest = parts; rest != null; rest = rest.next()) {
            try {
                long identity = Hashes.mix(recorder == null ? 0 : recorder.hash(), index++);
                FormAnalysis part = analyze(rest.first(), form.spans(), form.span(), inContext, recorder, identity);
                result = complete(part, draft, last && rest.next() == null);
            } catch (Throwable e) {
                if (recovery == null) {
                    throw e;
                }
                recovery.failed(e, rest.first());
            }
            inContext = true;
        }
        return result;
    }

    private Installer.Prepared prepare(FormAnalysis form) {
        try {
            return installer.prepare(form.analyzed(), form.usedTypes);
        } catch (CodeTooLarge tooLarge) {
            setInProgress(form);
        }
        try {
            form.split();
            return installer.prepare(finishAnalysis(form).analyzed(), form.usedTypes);
        } catch (CodeTooLarge e) {
            throw form.tooLarge(e);
        } finally {
            setInProgress(null);
        }
    }

    private @Nullable FormDraft record(
            FormAnalysis form,
            Recorder recorder,
            Node node,
            Installer.@Nullable Prepared prepared,
            @Nullable FormDraft enclosing) {
        if (recording == null || enclosing != null && !enclosing.isStored()) {
            return enclosing;
        }
        for (Map.Entry<String, FormAnalysis.Generated> type : form.generated.entrySet()) {
            claim(type.getKey(), type.getValue().definer(), recorder);
        }
        for (TypeSpec type :
                prepared == null ? List.<TypeSpec>of() : prepared.form().types()) {
            claim(type.className(), Objects.requireNonNull(prepared).typeDefiner(), recorder);
        }
        FormDraft draft = recording.begin(form.place, form.span(), recorder, node, enclosing);
        ISeq parts = form.parts();
        if (parts != null) {
            draft.setParts(parts, form.span(), form.spans());
        }
        if (draft.isStored()) {
            recordAnalysis(recording, form);
        }
        return draft;
    }

    private void claim(String className, ClassLoader definer, Recorder recorder) {
        if (!Objects.requireNonNull(checker).means(className, definer)) {
            recorder.cannotStore("it defines the class " + className + " again");
            Objects.requireNonNull(recording).redefined(className);
        }
    }

    private static void recordAnalysis(Recording recording, FormAnalysis form) {
        recording.endAnalysis(form.keywords);
        for (Map.Entry<String, FormAnalysis.Generated> type : form.generated.entrySet()) {
            byte[] bytes = type.getValue().bytes();
            recording.type(type.getKey(), Hashes.of(bytes), bytes);
        }
        for (CompileError warning : form.warnings) {
            recording.warn(warning);
        }
        for (Note note : form.notes) {
            recording.note(note);
        }
    }

    private @Nullable Object install(
            Installer.Prepared prepared, FormAnalysis form, @Nullable FormDraft draft, boolean last) {
        Recording steps = draft != null && draft.isStored() ? recording : null;
        Object value = installer.install(prepared, form.interned, steps, last ? beforeLastStep : null);
        if (checker != null && prepared.runsCode()) {
            checker.unsettle();
        }
        return value;
    }

    Recording endRecording(Source source) {
        Objects.requireNonNull(recording)
                .end(source, Objects.requireNonNull(checker).classFiles());
        return recording;
    }

    boolean hasChangeableConstant() {
        return hasChangeableConstant;
    }

    /** Returns the form that is being read or analyzed, if one is. */
    @Nullable
    FormAnalysis inProgress() {
        return inProgress;
    }

    /** Returns the loader of the file's stored classes, if it is being replayed. */
    @Nullable
    ClassLoader storedClasses() {
        return storedClasses;
    }

    /** A library that is required while a form compiles has to be required at that place by a replay too. */
    void noteRequired(Symbol library) {
        if (inProgress != null && inProgress.recorder != null) {
            inProgress.recorder.required(library);
        }
    }

    @Override
    public void missedClass(String name) {
        if (inProgress != null && inProgress.recorder != null) {
            inProgress.recorder.missClass(name);
        }
    }
}
