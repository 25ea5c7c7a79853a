package cress.compiler.loader;

import cress.compiler.cache.StoredForm;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.Span;
import cress.compiler.image.Hashes;
import cress.compiler.image.Image;
import cress.compiler.inputs.Recorder;
import cress.compiler.reader.SourceMap;
import cress.compiler.reader.SourceReader;
import cress.compiler.replay.Replay;
import cress.compiler.replay.SpannedForms;
import cress.compiler.replay.StepActions;
import cress.compiler.source.LoadedFile;
import cress.lang.RT;
import cress.lang.Symbol;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Loads a file from its image, form by form. A form whose stored code can be trusted is replayed. Any other is analyzed
 * again, so that its macros have their effects, and is compiled only if its stored code does not fit the result.
 */
abstract class FileReplay implements StepActions {
    /** The forms of a {@code do} that is being loaded. Those of a trusted one are decoded only if one is needed. */
    final class Parts {
        private final StoredForm whole;
        private final @Nullable Recorder recorder;
        private @Nullable Object @Nullable [] forms;
        private Function<Object, @Nullable Span> spans = SourceMap.NONE;
        private Span span = Span.at(file.display, 1, 1);

        Parts(StoredForm whole, @Nullable FormAnalysis analysis) {
            this.whole = whole;
            this.recorder = analysis == null ? null : analysis.recorder;
            if (analysis != null) {
                forms = RT.toArray(analysis.parts());
                spans = analysis.spans();
                span = analysis.span();
            }
        }

        FormAnalysis analyze(int index, boolean inContext) {
            @Nullable Object[] all = forms;
            if (all == null) {
                SpannedForms stored = SpannedForms.fromConstant(image.literal(whole.partsLiteral()), file.display);
                all = RT.toArray(stored.forms());
                forms = all;
                spans = stored;
                span = stored.span();
            }
            return compilation()
                    .analyze(all[index], spans, span, inContext, recorder, Hashes.mix(whole.node().hash, index));
        }
    }

    final Session session;
    final LoadedFile file;
    final Image image;

    /** The outermost form that is being loaded. */
    @Nullable
    StoredForm current;

    private final Replay replay;
    private @Nullable Compilation compilation;
    private @Nullable SourceReader reader;
    private @Nullable String sourceText;

    FileReplay(Session session, LoadedFile file, Image image) {
        this.session = session;
        this.file = file;
        this.image = image;
        this.replay = new Replay(image, file, this);
    }

    abstract String text();

    abstract Compilation newCompilation();

    /** Returns why the form has to be analyzed again, or null if it need not be. */
    abstract @Nullable String objectionTo(StoredForm form);

    /** Returns why the form's stored code does not fit its new analysis, or null if it does. */
    abstract @Nullable String misfit(StoredForm form, FormAnalysis analysis);

    /** Called as the form's stored code is about to run, after an analysis if it needed one. The last form may never return. */
    void replaying(StoredForm form, @Nullable FormAnalysis analysis, boolean last) {}

    void ranCode() {}

    /** The forms need not cover all the steps. Those between them are always trusted. */
    final void run(List<StoredForm> forms) {
        int position = 0;
        for (int i = 0; i < forms.size(); i++) {
            StoredForm form = forms.get(i);
            replay(position, form.steps().start());
            current = form;
            load(form, null, 0, i == forms.size() - 1);
            position = form.end();
        }
        replay(position, image.stepsLength());
        image.reach(Integer.MAX_VALUE);
    }

    private void replay(int from, int to) {
        if (from < to && replay.run(from, to)) {
            ranCode();
        }
    }

    private void load(StoredForm form, @Nullable Parts siblings, int index, boolean last) {
        String objection = objectionTo(form);
        FormAnalysis analysis = objection == null ? null : analyze(form, siblings, index);
        if (analysis != null) {
            String misfit = form.trust() == StoredForm.Trust.LIVE ? objection : shapeMisfit(form, analysis);
            misfit = misfit != null ? misfit : misfit(form, analysis);
            String what = (misfit == null ? "expanded" : "compiled") + " line " + form.node().line + " of";
            session.say(what, file, misfit == null || form.trust() == StoredForm.Trust.STORED ? objection : misfit);
            if (misfit != null) {
                compilation().complete(analysis, null, last);

                return;
            }
        }
        List<StoredForm> parts = form.parts();
        replaying(form, analysis, last && parts == null);
        replay(
                analysis == null ? form.steps().start() : form.steps().analyzed(),
                form.steps().end());
        if (parts != null) {
            Parts forms = new Parts(form, analysis);
            for (int i = 0; i < parts.size(); i++) {
                load(parts.get(i), forms, i, last && i == parts.size() - 1);
            }
        }
    }

    private static @Nullable String shapeMisfit(StoredForm form, FormAnalysis analysis) {
        List<StoredForm> parts = form.parts();
        return (parts == null ? 0 : parts.size()) == RT.count(analysis.parts()) ? null : "its expansion changed";
    }

    FormAnalysis analyze(StoredForm form, @Nullable Parts siblings, int index) {
        compilation().moveTo(form.place());
        if (siblings != null) {
            return siblings.analyze(index, form.context() != 0);
        }
        sourceText = sourceText != null ? sourceText : text();
        SourceReader source = reader != null ? reader : new SourceReader(sourceText, file.display);
        reader = source;
        source.seek(form.place().offset());
        return compilation().analyzeNext(source, sourceText, form.context() != 0);
    }

    final Compilation compilation() {
        if (compilation == null) {
            compilation = newCompilation();
        }
        return compilation;
    }

    @Override
    public final void require(Symbol library) {
        Libraries.require(RT.list(library));
    }

    @Override
    public final void importClass(String name) {
        Linkage.importClass(name);
    }

    @Override
    public final void warn(CompileError warning) {
        Loader.showWarning(warning);
    }

    @Override
    public final void note(Note note) {
        Objects.requireNonNull(session.examiner()).noted(note);
    }
}
