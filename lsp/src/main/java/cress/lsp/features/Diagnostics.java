package cress.lsp.features;

import cress.compiler.check.Finding;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.reader.SourceReader;
import cress.lang.Namespace;
import cress.lang.Var;
import cress.lsp.analysis.Locations;
import cress.lsp.analysis.Locations.Location;
import cress.lsp.analysis.Progress;
import cress.lsp.analysis.Project;
import cress.lsp.analysis.ProjectFile;
import cress.lsp.text.Node;
import cress.lsp.text.Text;
import cress.runtime.environment.CoreVars;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file's findings at their places in its present text. While its brackets do not match, they are those from before. */
final class Diagnostics {
    private static final int ERROR = 1;
    private static final int WARNING = 2;
    private static final int UNNECESSARY = 1;
    private static final int DEPRECATED = 2;

    private Diagnostics() {}

    static List<Map<String, Object>> of(Project project, ProjectFile file) {
        List<Map<String, Object>> diagnostics = new ArrayList<>();
        if (file.loadedText() == null) {
            return diagnostics;
        }
        if (!file.text().isSameAs(file.loadedText()) && !file.text().isBalanced()) {
            addSyntaxError(file, diagnostics);
        }
        for (Finding finding : file.findings()) {
            Location place = placeOf(finding, file);
            if (place != null) {
                diagnostics.add(of(finding, place));
            }
        }
        for (Progress.Culprit culprit : project.progress.culpritsIn(file)) {
            for (Node form : file.text().root().children()) {
                if (form.is(culprit.form())) {
                    String hint = "it is left out until it is changed, or a file is saved";
                    int end = Math.min(form.end(), file.text().endOfLine(form.start()));
                    diagnostics.add(diagnostic(new Location(file, form.start(), end), ERROR, culprit.problem(), hint));
                }
            }
        }
        return diagnostics;
    }

    static Map<String, Object> of(Finding finding, Location place) {
        Span span = finding.headline().span();
        String origin = span == null || isIn(span, place.file()) ? "" : span + ": ";
        int severity = finding.isError() ? ERROR : WARNING;
        Map<String, Object> diagnostic = diagnostic(
                place,
                severity,
                origin + finding.headline().message(),
                finding.headline().hint());
        WarningKind kind = finding.kind();
        if (kind != null) {
            diagnostic.put("code", kind.label());
            if (kind.isUnused() || kind == WarningKind.DEPRECATED_VAR) {
                diagnostic.put("tags", List.of(kind.isUnused() ? UNNECESSARY : DEPRECATED));
            }
        }
        return diagnostic;
    }

    private static Map<String, Object> diagnostic(Location place, int severity, String message, @Nullable String hint) {
        Map<String, Object> diagnostic = new HashMap<>();
        diagnostic.put("range", place.file().text().range(place.start(), place.end()));
        diagnostic.put("severity", severity);
        diagnostic.put("source", "cress");
        diagnostic.put("message", hint == null ? message : message + "\nhint: " + hint);
        return diagnostic;
    }

    private static boolean isIn(Span span, ProjectFile file) {
        return new File(span.file()).getAbsoluteFile().equals(file.file().getAbsoluteFile());
    }

    /** Returns null if the text there has been changed since. */
    static @Nullable Location placeOf(Finding finding, ProjectFile file) {
        Text text = Objects.requireNonNull(file.loadedText());
        Span span = finding.headline().span();
        Location place = placeOf(span != null && isIn(span, file) ? span : Span.at("", 1, 0), file, text);
        return Locations.now(file, text, place.start(), place.end());
    }

    /** No more than one line is marked, lest a whole function be. */
    private static Location placeOf(Span span, ProjectFile file, Text text) {
        int start = text.startOf(span);
        int endOfLine = text.endOfLine(start);
        while (span.column() == 0 && start < endOfLine && text.content().charAt(start) <= ' ') {
            start++;
        }
        Node written = text.root().at(start);
        int end = written.start() == start && written.parent() != null ? written.end() : start;
        return new Location(
                file, start, Math.min(endOfLine, span.column() == 0 ? endOfLine : Math.max(end, text.endOf(span))));
    }

    /** The reader has the words for it. It is told to evaluate nothing. */
    private static void addSyntaxError(ProjectFile file, List<Map<String, Object>> diagnostics) {
        Namespace ns = Objects.requireNonNullElse(file.createdNamespace(), CoreVars.CORE);
        Var[] vars = {CoreVars.NS, CoreVars.READ_EVAL, CoreVars.var("*suppress-read*")};
        Var.pushThreadBindings(vars, new Object[] {ns, false, true});
        try {
            SourceReader reader =
                    new SourceReader(file.text().content(), file.file().getPath());
            Object form = null;
            while (form != SourceReader.EOF) {
                form = reader.read();
            }
        } catch (CompileError error) {
            Span span = Objects.requireNonNull(error.span());
            diagnostics.add(diagnostic(placeOf(span, file, file.text()), ERROR, error.problem(), error.hint()));
        } finally {
            Var.popThreadBindings();
        }
    }
}
