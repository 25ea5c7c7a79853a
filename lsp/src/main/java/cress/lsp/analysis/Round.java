package cress.lsp.analysis;

import cress.compiler.analyzer.Review;
import cress.compiler.analyzer.Witness;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.TopLevel;
import cress.compiler.check.Finding;
import cress.compiler.check.ProjectCheck;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.SyntaxError;
import cress.compiler.graph.Node;
import cress.compiler.loader.Examiner;
import cress.compiler.loader.LoadListener;
import cress.compiler.loader.Loader;
import cress.compiler.loader.Session;
import cress.compiler.loader.UserNamespace;
import cress.compiler.reader.SourceMap;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Source;
import cress.lang.IPersistentMap;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lsp.text.Text;
import cress.runtime.environment.CoreVars;
import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One load of a file, and of those that it is the first to require. It is {@code cress check} with a {@link Witness}. */
final class Round implements Examiner, LoadListener {
    private record Loading(ProjectFile file, LoadedFile loaded, Progress.@Nullable Place outer) {}

    /** The project's files that this has loaded. */
    final Set<ProjectFile> files = new LinkedHashSet<>();

    /** Whether running code has failed, as it may if it mixes two loads of one file. */
    boolean sawCodeFail;

    private final SourceFiles sources;
    private final Progress progress;
    private final ProjectFile first;
    private final @Nullable ProjectFile wanted;
    private final ProjectCheck check;
    private final Thread thread = Thread.currentThread();
    private final Map<ProjectFile, Sightings> sightings = new HashMap<>();
    private final Deque<Loading> loading = new ArrayDeque<>();

    /** @param wanted a file that is to have an index although it is not open */
    Round(SourceFiles sources, Progress progress, ProjectCheck check, ProjectFile first, @Nullable ProjectFile wanted) {
        this.sources = sources;
        this.progress = progress;
        this.check = check;
        this.first = first;
        this.wanted = wanted;
    }

    void run() {
        Session.current().examineWith(this);
        Session.current().listenWith(this);
        Namespace start = first.nameAfter("ns") != null ? CoreVars.currentNamespace() : freshUser();
        Var.pushThreadBindings(new Var[] {CoreVars.NS}, new Object[] {start});
        try {
            Loader.loadScript(Source.ofText(
                    first.key(),
                    first.resource,
                    first.file(),
                    first.textToLoad().content()));
        } finally {
            Var.popThreadBindings();
        }
        checkPlace();
        shareOutFindings();
        sightings.forEach((file, seen) -> {
            try (Inspection inspection = new Inspection(seen, file.resource)) {
                seen.lookAgain(inspection);
            }
            file.index = Indexer.index(seen);
        });
    }

    private static Namespace freshUser() {
        Namespace old = Namespace.remove(Symbol.intern(null, Project.SCRIPT_NAMESPACE));
        if (old != null) {
            Session.current().files.forget(old);
        }
        return UserNamespace.furnished(Project.SCRIPT_NAMESPACE);
    }

    /** That takes reading every file, so it is asked only of one whose {@code ns} does not fit its path. */
    private void checkPlace() {
        if (first.kind == ProjectFile.Kind.SOURCE && first.nameAfter("ns") != null && first.namespace() == null) {
            try {
                check.namespaces(true);
            } catch (IOException unreadable) {
                // It goes without that warning.
            }
        }
    }

    /** What is wrong in a library is shown in the file that led to it. */
    private void shareOutFindings() {
        files.forEach(file -> file.findings = new ArrayList<>());
        for (Finding finding : check.findings()) {
            Span span = finding.headline().span();
            ProjectFile file = span == null ? null : sources.known(new File(span.file()));
            if (file != null && files.contains(file)) {
                file.findings.add(finding);
            } else if (finding.isError()) {
                first.findings.add(finding);
            }
        }
    }

    private @Nullable ProjectFile fileOf(Source source) {
        ProjectFile file = source.jar() != null ? null : sources.known(new File(source.display()));
        return file == null && Source.isFileKey(source.key()) ? sources.fileAt(new File(source.key())) : file;
    }

    @Override
    public boolean covers(Source source) {
        ProjectFile file = fileOf(source);
        return file != null && !file.isLibrary() && (check.covers(source) || file.kind == ProjectFile.Kind.SCRIPT);
    }

    @Override
    public @Nullable Source edited(Source source) {
        ProjectFile file = fileOf(source);
        if (file == null) {
            return null;
        }
        file.index = null;
        boolean isAgain = file.loadedText != null;
        file.loadedText = file.textToLoad();
        if (!file.isOpen()
                && file != wanted
                && !isAgain
                && progress.culpritsIn(file).isEmpty()) {
            return null;
        }
        sightings.put(file, new Sightings(file.textToLoad()));
        return Source.ofText(source.key(), source.resource(), file.file(), progress.harmlessText(file));
    }

    @Override
    public String variant() {
        return check.variant() + " editor";
    }

    @Override
    public Examination begin(Source source) {
        ProjectFile file = Objects.requireNonNull(fileOf(source));
        return new FileWatch(file, check.begin(source), sightings.get(file));
    }

    @Override
    public void warned(CompileError warning) {
        check.warned(warning);
    }

    @Override
    public void noted(Note note) {
        check.noted(note);
    }

    @Override
    public void required(String key) {
        ProjectFile file = sources.withKey(key);
        if (file != null && Thread.currentThread() == thread && !loading.isEmpty()) {
            loading.getLast().file().required.add(file);
        }
    }

    @Override
    public void fileBegins(LoadedFile loaded) {
        ProjectFile file = Thread.currentThread() == thread ? sources.known(new File(loaded.display)) : null;
        if (file == null || file.isLibrary()) {
            return;
        }
        if (!loading.isEmpty() && file.kind == ProjectFile.Kind.SOURCE && file.namespace() == null) {
            file.whole = loading.getLast().file();
        }
        files.add(file);
        file.required.clear();
        loading.addLast(new Loading(file, loaded, progress.place()));
        progress.moveTo(new Progress.Place(file, null));
    }

    @Override
    public void formBegins(LoadedFile file) {
        if (Thread.currentThread() == thread) {
            progress.step();
        }
    }

    @Override
    public void formIsKnown(Node node, boolean macrosRunAgain) {}

    @Override
    public void fileEnds(LoadedFile loaded, boolean succeeded) {
        if (Thread.currentThread() != thread
                || loading.isEmpty()
                || loading.getLast().loaded() != loaded) {
            return;
        }
        Loading ended = loading.removeLast();
        ProjectFile file = ended.file();
        progress.moveTo(ended.outer());
        Sightings seen = sightings.get(file);
        if (seen != null) {
            seen.reading(seen.text.content().length());
        }
        if (file.whole != null) {
            file.whole.required.addAll(file.required);
        }
    }

    /** Follows the compiling of one file, and passes on what it hears if the file is to have an index. */
    private final class FileWatch implements Examination, Witness {
        private final ProjectFile file;
        private final Text text;
        private final Examination examination;
        private final @Nullable Sightings seen;

        FileWatch(ProjectFile file, Examination examination, @Nullable Sightings seen) {
            this.file = file;
            this.text = file.textToLoad();
            this.examination = examination;
            this.seen = seen;
        }

        @Override
        public Review review() {
            return examination.review();
        }

        @Override
        public Witness witness() {
            return this;
        }

        @Override
        public int failed(Throwable error, @Nullable Object form, int start, int end) {
            sawCodeFail |= isFromRunningCode(error);
            for (Throwable other : error.getSuppressed()) {
                sawCodeFail |= isFromRunningCode(other);
            }
            return examination.failed(error, form, start, end);
        }

        private static boolean isFromRunningCode(Throwable error) {
            return error instanceof CompileError located
                    && (located.phase() == Phase.MACROEXPANSION
                            || located.phase() == Phase.EXECUTION
                            || located.phase() == Phase.MACRO_SYNTAX_CHECK
                                    && !(error.getCause() instanceof SyntaxError));
        }

        @Override
        public void reading(int offset) {
            progress.moveTo(new Progress.Place(file, text.root().childFrom(offset)));
            if (seen != null) {
                seen.reading(offset);
            }
        }

        /** The reader may have passed over forms that are discarded, or blanked out. */
        @Override
        public void read(SourceMap spans) {
            for (Span any : spans.all().values()) {
                progress.moveTo(new Progress.Place(file, text.root().childFrom(text.startOf(any))));
                break;
            }
            if (seen != null) {
                seen.read(spans);
            }
        }

        @Override
        public void analyzed(@Nullable Object form, @Nullable IPersistentMap locals, @Nullable Expr expr) {
            if (seen != null) {
                seen.analyzed(form, locals, expr);
            }
        }

        @Override
        public void bound(Local local) {
            if (seen != null) {
                seen.bound(local);
            }
        }

        @Override
        public TopLevel toRun(TopLevel form, Span span) {
            return RunPolicy.toRun(form, span, text);
        }
    }
}
