package cress.compiler.loader;

import cress.compiler.analyzer.Analyzer;
import cress.compiler.analyzer.Environment;
import cress.compiler.analyzer.Review;
import cress.compiler.analyzer.Witness;
import cress.compiler.ast.TopLevel;
import cress.compiler.ast.TypeSpec;
import cress.compiler.cache.StoredForm;
import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.classloading.StubLoader;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.emitter.CodeTooLarge;
import cress.compiler.image.Hashes;
import cress.compiler.inputs.Recorder;
import cress.compiler.reader.SourceReader;
import cress.compiler.replay.SpannedForms;
import cress.compiler.source.LoadedFile;
import cress.lang.IFn;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.environment.Gensyms;
import cress.runtime.link.Definition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The reading and analysis of one top-level form, and what that has done before the form itself runs. */
final class FormAnalysis implements Environment {
    /** A class that a macro generated. */
    record Generated(ClassLoader definer, byte[] bytes) {}

    final StoredForm.Place place;
    final @Nullable Recorder recorder;
    final Set<Var> interned = new LinkedHashSet<>();
    final Map<String, Generated> generated = new LinkedHashMap<>();
    final List<CompileError> warnings = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    final Set<Keyword> keywords = new LinkedHashSet<>();
    final Set<Class<?>> usedTypes = new LinkedHashSet<>();

    private final @Nullable LoadedFile origin;
    private final String file;
    private final @Nullable Review review;
    private final @Nullable Witness witness;
    private Function<Object, @Nullable Span> spans;
    private Span span;
    private @Nullable Object form;
    private @Nullable TopLevel analyzed;
    private boolean endOfText;

    FormAnalysis(
            @Nullable LoadedFile origin,
            String file,
            StoredForm.Place place,
            @Nullable Recorder recorder,
            @Nullable Review review,
            @Nullable Witness witness,
            Function<Object, @Nullable Span> spans,
            Span enclosing) {
        this.origin = origin;
        this.file = file;
        this.place = place;
        this.recorder = recorder;
        this.review = review;
        this.witness = witness;
        this.spans = spans;
        this.span = enclosing;
    }

    /** Returns the reader's next form, which at the end of the text is nil. */
    @Nullable
    Object read(SourceReader reader) {
        if (witness != null) {
            witness.reading(reader.offset());
        }
        Object read = recorder == null ? reader.read() : recorder.macros.read(reader);
        spans = reader.spans();
        if (witness != null) {
            witness.read(reader.spans());
        }
        endOfText = read == SourceReader.EOF;
        return endOfText ? null : read;
    }

    boolean isEndOfText() {
        return endOfText;
    }

    /** Expands the form and, unless that makes it a {@code do}, analyzes it. */
    void analyze(@Nullable Object written) {
        Analyzer analyzer = new Analyzer(this, false);
        form = written;
        span = analyzer.spanOf(form, span);
        if (recorder != null) {
            recorder.line = span.line();
        }
        try {
            for (Object next = analyzer.expandOnce(form, span); next != form; next = analyzer.expandOnce(form, span)) {
                form = next;
                span = analyzer.spanOf(form, span);
            }
            analyzed = parts() == null ? toRun(analyzer.analyzeTopLevel(form, span)) : null;
        } catch (StackOverflowError e) {
            throw new CompileError(
                    Phase.COMPILE_SYNTAX_CHECK,
                    span,
                    "this form is nested too deeply, or a macro in it expands without end",
                    null,
                    e);
        }
    }

    /** Analyzes it again, with its long literals and bodies spread over several functions. */
    void split() {
        // A review has shown them already, and a replay has to show the same.
        if (review == null) {
            warnings.clear();
        }
        analyzed = toRun(new Analyzer(this, true).analyzeTopLevel(form, span));
    }

    private TopLevel toRun(TopLevel whole) {
        return witness == null ? whole : witness.toRun(whole, span);
    }

    CompileError tooLarge(CodeTooLarge cause) {
        String name = RT.second(form) instanceof Symbol symbol ? "`" + symbol + "`" : "this form";
        return new CompileError(
                Phase.COMPILATION,
                span,
                name + " compiles to more code than the JVM allows in one method",
                "move parts of it into functions of their own",
                cause);
    }

    /** Returns the forms of a {@code do}, which are top-level forms themselves, or null if this is another form. */
    @Nullable
    ISeq parts() {
        return form instanceof ISeq list && Symbol.intern(null, "do").equals(list.first()) ? list.next() : null;
    }

    @Nullable
    Object expanded() {
        return form;
    }

    TopLevel analyzed() {
        return Objects.requireNonNull(analyzed);
    }

    Span span() {
        return span;
    }

    Function<Object, @Nullable Span> spans() {
        return spans;
    }

    void noteGenerated(String name, ClassLoader definer, byte[] bytes) {
        generated.put(name, new Generated(definer, bytes));
        if (recorder != null) {
            recorder.defineClass(name, bytes);
        }
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public @Nullable Span spanOf(Object part) {
        return spans.apply(part);
    }

    @Override
    public @Nullable Object expand(Var owner, IFn expander, @Nullable ISeq args) {
        if (recorder == null) {
            return expander.applyTo(args);
        }
        Object expansion = recorder.macros.expand(owner, expander, args);
        Map<Object, Object> standIns = recorder.macros.standIns;
        if (!standIns.isEmpty()) {
            spans = SpannedForms.extended(spans, standIns);
            standIns.clear();
        }
        return expansion;
    }

    @Override
    public void useVar(Var var) {
        if (recorder != null) {
            recorder.useVar(var);
        } else if (Definition.of(var) != null && Effects.observer() != null) {
            // A macro is evaluating this form, and its direct call will read no var.
            var.deref();
        }
    }

    @Override
    public void useValue(Var var) {
        if (recorder != null) {
            recorder.macros.embed(var);
        }
    }

    @Override
    public void useClass(Class<?> type) {
        if (type.getClassLoader() instanceof StubLoader) {
            return;
        }
        if (type.getClassLoader() instanceof GeneratedLoader && !type.isArray()) {
            usedTypes.add(type);
        }
        if (recorder != null) {
            recorder.useClass(type);
        }
    }

    @Override
    public void interned(Var var) {
        interned.add(var);
        if (recorder != null) {
            recorder.interned(var);
        }
    }

    @Override
    public void warn(CompileError warning) {
        warnings.add(warning);
        if (recorder != null) {
            recorder.warn(warning);
        }
        if (review != null) {
            // At once, since the form may yet fail.
            Loader.showWarning(warning);
        }
    }

    @Override
    public void note(Note note) {
        notes.add(note);
        if (recorder != null) {
            recorder.digest(Hashes.of(note.kind() + note.name()));
        }
        Objects.requireNonNull(Session.current().examiner()).noted(note);
    }

    @Override
    public boolean hasResource(String name) {
        if (recorder != null) {
            recorder.useResource(name);
        }
        return Environment.super.hasResource(name);
    }

    @Override
    public @Nullable Review review() {
        return review;
    }

    @Override
    public @Nullable Witness witness() {
        return witness;
    }

    @Override
    public String newClassName(String kind) {
        return Names.munge(CoreVars.currentNamespace().toString()) + "$" + kind + "$" + Gensyms.next();
    }

    @Override
    public Class<?> stubFor(TypeSpec spec) {
        return new StubLoader(spec).define();
    }

    @Override
    public boolean isDependency() {
        return origin != null && origin.isInJar;
    }

    @Override
    public boolean isTrusted() {
        return origin != null && origin.isBundled();
    }
}
