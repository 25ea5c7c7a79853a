package cress.compiler.check;

import cress.compiler.analyzer.Review;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.ToolWarning;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.lint.CheckSettings;
import cress.compiler.lint.Linter;
import cress.compiler.loader.Examiner;
import cress.compiler.loader.Libraries;
import cress.compiler.loader.Session;
import cress.compiler.report.ErrorReport;
import cress.compiler.report.Headline;
import cress.compiler.source.Source;
import cress.compiler.source.SourceTree;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.base.Frames;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Loads a project's namespaces, and gathers what is wrong with the code in its own folders. */
public final class ProjectCheck implements Examiner {
    final Damage damage = new Damage();

    private final List<File> folders;
    private final boolean reflection;
    private final boolean boxedMath;
    private final Set<String> ownFiles = ConcurrentHashMap.newKeySet();
    private final AtomicInteger namespacesBegun = new AtomicInteger();
    private final Map<String, Finding> findings = new TreeMap<>();
    private final Linter linter;

    /** @param folders the project's own, as the class path has them */
    public ProjectCheck(List<File> folders, boolean reflection, boolean boxedMath, CheckSettings settings) {
        this.folders = folders;
        this.reflection = reflection;
        this.boxedMath = boxedMath;
        this.linter = new Linter(settings, this::ownTexts);
    }

    /** Includes the files that are not loaded, so that what is found in one does not depend on which others are checked. */
    private List<String> ownTexts() {
        List<String> texts = new ArrayList<>();
        try {
            for (File folder : folders) {
                for (File source : SourceTree.sourcesIn(folder).values()) {
                    texts.add(SourceTree.textOf(source));
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return texts;
    }

    /** Returns the file of each namespace in the folders. With {@code warn}, one that is in the wrong place is a finding. */
    public Map<String, File> namespaces(boolean warn) throws IOException {
        Map<String, File> namespaces = new TreeMap<>();
        for (File folder : folders) {
            List<CompileError> misplaced = new ArrayList<>();
            int before = namespaces.size();
            for (Map.Entry<String, File> file : SourceTree.sourcesIn(folder).entrySet()) {
                if (!SourceTree.isScratch(file.getValue().getName())) {
                    String text = SourceTree.textOf(file.getValue());
                    String name = SourceTree.namespaceOf(file.getKey(), text);
                    if (name != null) {
                        namespaces.putIfAbsent(name, file.getValue());
                    } else if (FormText.opensNamespace(text, 0)) {
                        misplaced.add(misplaced(file.getKey(), file.getValue()));
                    }
                }
            }
            // A folder without any namespace holds resources, such as templates.
            for (CompileError warning : warn && namespaces.size() > before ? misplaced : List.<CompileError>of()) {
                addWarning(warning);
            }
        }
        return namespaces;
    }

    private static CompileError misplaced(String path, File file) {
        return CompileError.warning(
                WarningKind.MISPLACED_FILE,
                Span.at(file.getPath(), 1, 0),
                "the `ns` of this file does not match its path, so it is not checked",
                "move the file, or begin it with (ns " + SourceTree.impliedNamespace(path) + " ...)",
                null);
    }

    /** Requires each namespace. Call this once the session has its class path and bindings. */
    public void load(Map<String, File> namespaces) {
        Session.current().examineWith(this);
        for (Map.Entry<String, File> namespace : namespaces.entrySet()) {
            namespacesBegun.incrementAndGet();
            try {
                Libraries.require(RT.list(Symbol.intern(null, namespace.getKey())));
            } catch (Throwable error) {
                failed(error, Span.at(namespace.getValue().getPath(), 1, 0));
            }
        }
    }

    public int namespacesBegun() {
        return namespacesBegun.get();
    }

    /** Adds an error, and returns true, if the thread that has these frames is ending the process. */
    public boolean noteExit(StackTraceElement[] frames) {
        boolean isExiting = false;
        Span place = null;
        for (StackTraceElement frame : frames) {
            isExiting |= frame.getClassName().equals("java.lang.Runtime")
                    && frame.getMethodName().equals("exit");
            String file = Frames.sourceOf(frame);
            if (place == null && file != null && frame.getLineNumber() > 0) {
                place = Span.at(file, frame.getLineNumber(), 0);
            }
        }
        if (isExiting) {
            String problem = "this ends the process while the code is loading, so the rest is not checked";
            add(Finding.error(new CompileError(Phase.COMPILATION, place, problem, "call it from `-main`", null)));
        }
        return isExiting;
    }

    /** Returns them in the order of their files and lines. */
    public synchronized List<Finding> findings() {
        Map<String, Finding> all = new TreeMap<>(findings);
        for (String file : ownFiles) {
            for (CompileError warning : linter.fileWarnings(file)) {
                if (linter.isWanted(warning)) {
                    Finding finding = Finding.warning(warning);
                    all.put(finding.key(), finding);
                }
            }
        }
        return new ArrayList<>(all.values());
    }

    private void addWarning(CompileError warning) {
        if (linter.isWanted(warning)) {
            add(Finding.warning(warning));
        }
    }

    private synchronized void add(Finding finding) {
        findings.putIfAbsent(finding.key(), finding);
    }

    /** Reports an error, unless it only follows from another. The place serves if it has none of its own. */
    void failed(Throwable error, Span place) {
        if (damage.explains(error)) {
            return;
        }
        CompileError located = CompileError.whileRunning(place, error);
        Headline headline = ErrorReport.headline(located);
        if (headline.span() == null || headline.span().line() == 0) {
            Throwable cause = located.getCause() instanceof CompileError ? null : located.getCause();
            located = new CompileError(Phase.COMPILATION, place, headline.message(), headline.hint(), cause);
        }
        add(Finding.error(located));
    }

    @Override
    public boolean covers(Source source) {
        for (File folder : folders) {
            File own = folder.getPath().equals(".") ? new File(source.resource()) : new File(folder, source.resource());
            if (source.jar() == null && own.getPath().equals(source.display())) {
                ownFiles.add(source.display());
                linter.read(source.display(), source.text());
                return true;
            }
        }
        return false;
    }

    @Override
    public String variant() {
        return "\ncheck" + (reflection ? " reflection" : "") + (boxedMath ? " boxed-math" : "");
    }

    @Override
    public Examination begin(Source source) {
        // An editor's text takes the place of the file's.
        linter.read(source.display(), source.text());
        return new FileCheck(this, source, new Review(reflection, boxedMath, linter.inspectorsFor(source.display())));
    }

    @Override
    public void warned(CompileError warning) {
        ToolWarning kind = ToolWarning.kindOf(warning.problem());
        // A project that denies reflection has not thereby asked to fail on advice.
        boolean isAdvice = kind != null && kind.isAdvice();
        if (!isAdvice && warning.source != null && ownFiles.contains(warning.source)) {
            addWarning(warning);
        }
    }

    @Override
    public void noted(Note note) {
        linter.noted(note);
    }
}
