package cress.compiler.loader;

import cress.compiler.analyzer.Environment;
import cress.compiler.analyzer.Review;
import cress.compiler.ast.TypeSpec;
import cress.compiler.cache.CacheEntry;
import cress.compiler.cache.StoredForm;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Span;
import cress.compiler.emitter.CodeTooLarge;
import cress.compiler.image.Hashes;
import cress.compiler.image.Image;
import cress.compiler.image.Mentions;
import cress.compiler.reader.SourceMap;
import cress.compiler.reader.SourceReader;
import cress.compiler.replay.FormDraft;
import cress.compiler.replay.Recording;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Source;
import cress.compiler.validation.Checker;
import cress.compiler.validation.Dependencies;
import cress.compiler.validation.FormWatch;
import cress.compiler.validation.Reexpansion;
import cress.compiler.validation.Reliance;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.LoadContext;
import cress.runtime.environment.CoreVars;
import cress.runtime.names.Names;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compiles and runs top-level forms one after another: those of one file, or one that was given to {@code eval}. */
final class Compilation implements LoadContext.Compiling {
    final @Nullable LoadedFile origin;

    private final @Nullable LoadContext context;
    private final @Nullable Runnable beforeLastStep;
    private final Installer installer;
    private @Nullable Dependencies dependencies;
    private @Nullable Recording recording;
    private @Nullable Recovery recovery;
    private @Nullable ClassLoader storedClasses;
    private @Nullable FormAnalysis inProgress;
    private String file = "NO_SOURCE_PATH";
    private String display = file;

    /** For forms that belong to no file. */
    Compilation() {
        this(null, null, null, null);
    }

    private Compilation(
            @Nullable LoadedFile origin,
            @Nullable Dependencies dependencies,
            @Nullable Recording recording,
            @Nullable Runnable beforeLastStep) {
        this.origin = origin;
        this.context = origin == null ? null : LoadContext.current();
        this.dependencies = dependencies;
        this.recording = recording;
        this.beforeLastStep = beforeLastStep;
        this.installer = new Installer(origin);
        if (origin != null && context != null) {
            context.setCompiling(this);
            // Each file counts from a start of its own, so that the gensyms in two files' macros do not capture each
            // other.
            context.setGensyms((100_000 + Math.floorMod(Hashes.of(origin.key()), 900_000)) * 10_000L);
        }
    }

    /** For a whole file. The action runs once it is compiled, before its last form, which may never return. */
    static Compilation ofFile(Session session, LoadedFile file, @Nullable Runnable beforeLastStep) {
        return file.mode() == LoadedFile.Mode.UNTRACKED
                ? unrecorded(file)
                : new Compilation(
                        file,
                        new Dependencies(file, new Checker(session.conditions)),
                        new Recording(file),
                        beforeLastStep);
    }

    static Compilation unrecorded(LoadedFile file) {
        return new Compilation(file, null, null, null);
    }

    /** For the forms of a stored file that have to be analyzed again. Without a checker they are not followed. */
    static Compilation beside(
            Image image, LoadedFile file, @Nullable Checker checker, @Nullable Runnable beforeLastStep) {
        Compilation compilation =
                new Compilation(file, checker == null ? null : new Dependencies(file, checker), null, beforeLastStep);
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
        return complete(analyze(form, SourceMap.NONE, Span.at(name, line, 1), true, null), null, false);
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
            FormAnalysis form = analyzeNext(reader, inContext);
            if (form.isEndOfText()) {
                Reliance reliance = form.reliance();
                if (reliance != null && reliance.doubt() != null) {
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
    Object examine(Source source, Examiner.Examination examination) {
        beginFile(source.resource(), source.display(), true);
        Recovery examining = new Recovery(this, source, examination);
        recovery = examining;
        return examining.compileAll();
    }

    /** A file in which a form has failed is not stored. */
    void stopRecording() {
        dependencies = null;
        recording = null;
    }

    boolean isRecording() {
        return recording != null;
    }

    /** Returns the value of the reader's next form, or {@link SourceReader#EOF}. */
    @Nullable
    Object compileNext(SourceReader reader, String name) {
        beginFile(name, name, true);
        FormAnalysis form = analyzeNext(reader, true);
        return form.isEndOfText() ? SourceReader.EOF : complete(form, null, false);
    }

    /** Goes to where a stored form was compiled, so that it comes out the same. */
    void moveTo(StoredForm.Place place) {
        Objects.requireNonNull(context).setGensyms(place.gensyms());
        installer.setEntryCount(place.entries());
    }

    /** A replay has made these macro calls for the next form, beginning in that context. */
    void resume(long formContext, List<Reexpansion> calls) {
        Objects.requireNonNull(dependencies).resume(formContext, calls);
    }

    private FormAnalysis begin(
            int offset,
            Function<Object, @Nullable Span> spans,
            Span enclosing,
            boolean inContext,
            @Nullable Reliance enclosingReliance) {
        StoredForm.Place place =
                new StoredForm.Place(offset, 0, context == null ? 0 : context.gensyms(), installer.entryCount());
        FormWatch watch = dependencies == null ? null : dependencies.watch(inContext, enclosingReliance);
        Review review = recovery == null ? null : recovery.review();
        return new FormAnalysis(origin, file, place, watch, review, spans, enclosing);
    }

    /** Reads and analyzes a form. Without {@code inContext}, it means the same in any namespace. */
    FormAnalysis analyzeNext(SourceReader reader, boolean inContext) {
        FormAnalysis form = begin(reader.offset(), SourceMap.NONE, Span.at(display, 1, 1), inContext, null);
        setInProgress(form);
        try {
            form.analyze(form.read(reader));
        } finally {
            setInProgress(null);
        }
        return finishAnalysis(form);
    }

    FormAnalysis analyze(
            @Nullable Object written,
            Function<Object, @Nullable Span> spans,
            Span enclosing,
            boolean inContext,
            @Nullable Reliance enclosingReliance) {
        FormAnalysis form = begin(0, spans, enclosing, inContext, enclosingReliance);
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
        if (form.watch != null) {
            if (recording != null && form.parts() == null) {
                Mentions mentions = recording.examineConstants(form.analyzed(), form.watch.reliance());
                form.keywords.addAll(mentions.keywords());
                for (Class<?> type : mentions.classes()) {
                    form.useClass(type);
                }
            }
            form.watch.finish();
        }
        return form;
    }

    /** Runs an analyzed form, and returns its value. Each form of a {@code do} is compiled after the one before it has run. */
    @Nullable
    Object complete(FormAnalysis form, @Nullable FormDraft enclosing, boolean last) {
        ISeq parts = form.parts();
        Installer.Prepared prepared = parts == null ? prepare(form) : null;
        Reliance reliance = form.reliance();
        if (origin != null && reliance != null) {
            origin.noteForm(reliance.context(), reliance.digest());
        }
        FormDraft draft = record(form, prepared, enclosing);
        for (CompileError warning : form.warnings) {
            Loader.showWarning(warning);
        }
        if (prepared != null) {
            return install(prepared, form, draft, last);
        }
        Object result = null;
        boolean inContext = reliance == null || reliance.context() != 0;
        for (ISeq rest = parts; rest != null; rest = rest.next()) {
            try {
                FormAnalysis part = analyze(rest.first(), form.spans(), form.span(), inContext, reliance);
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
            FormAnalysis form, Installer.@Nullable Prepared prepared, @Nullable FormDraft enclosing) {
        Reliance reliance = form.reliance();
        if (recording == null || reliance == null) {
            return null;
        }
        if (enclosing != null && !enclosing.isStored()) {
            enclosing.absorb(reliance);
            return enclosing;
        }
        for (Map.Entry<String, FormAnalysis.Generated> type : form.generated.entrySet()) {
            claim(type.getKey(), type.getValue().definer(), reliance);
        }
        for (TypeSpec type :
                prepared == null ? List.<TypeSpec>of() : prepared.form().types()) {
            claim(type.className(), Objects.requireNonNull(prepared).typeDefiner(), reliance);
        }
        FormDraft draft = recording.begin(form.place.onLine(form.span().line()), form.span(), reliance, enclosing);
        ISeq parts = form.parts();
        if (parts != null) {
            draft.setParts(parts, form.span(), form.spans());
        }
        if (draft.isStored()) {
            recordAnalysis(recording, form);
        }
        return draft;
    }

    private void claim(String className, ClassLoader definer, Reliance reliance) {
        if (!Objects.requireNonNull(dependencies).means(className, definer)) {
            reliance.cannotStore("it defines the class " + className + " again");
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
    }

    private @Nullable Object install(
            Installer.Prepared prepared, FormAnalysis form, @Nullable FormDraft draft, boolean last) {
        Recording steps = draft != null && draft.isStored() ? recording : null;
        Object value = installer.install(prepared, form.interned, steps, last ? beforeLastStep : null);
        if (dependencies != null && prepared.runsCode()) {
            dependencies.unsettle();
        }
        return value;
    }

    CacheEntry storedForm(Source source) {
        return Objects.requireNonNull(recording)
                .finish(source, Objects.requireNonNull(dependencies).upFront());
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
        noteLoaded(Names.pathOf(library.getName()));
        if (inProgress != null && inProgress.watch != null) {
            inProgress.watch.required(library);
        }
    }

    void noteLoaded(String key) {
        if (dependencies != null) {
            dependencies.require(key);
        }
    }
}
