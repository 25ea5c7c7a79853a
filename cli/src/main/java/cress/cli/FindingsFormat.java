package cress.cli;

import cress.compiler.check.Finding;
import cress.compiler.diagnostic.Edit;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.report.Headline;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ways in which {@code cress check} shows what it has found. */
enum FindingsFormat {
    TEXT,
    JSON,
    GITHUB;

    static FindingsFormat named(String name) {
        return switch (name) {
            case "text" -> TEXT;
            case "json" -> JSON;
            case "github" -> GITHUB;
            default -> throw new UsageError("--format takes text, json or github, not `" + name + "`");
        };
    }

    void show(List<Finding> findings, int namespaces, PrintStream out) {
        int errors = 0;
        for (Finding finding : findings) {
            errors += finding.isError() ? 1 : 0;
            if (this == TEXT) {
                System.err.println(finding.display());
            } else if (this == GITHUB) {
                out.println(annotation(finding));
            }
        }
        int warnings = findings.size() - errors;
        if (this == JSON) {
            out.println("{\"namespaces\": " + namespaces + ", \"errors\": " + errors + ", \"warnings\": " + warnings
                    + ", \"findings\": "
                    + findings.stream().map(FindingsFormat::json).collect(Collectors.joining(", ", "[", "]")) + "}");
        } else {
            out.println("Checked " + counted(namespaces, "namespace") + ": " + counted(errors, "error") + ", "
                    + counted(warnings, "warning") + ".");
        }
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String severity(Finding finding) {
        return finding.isError() ? "error" : "warning";
    }

    private static String json(Finding finding) {
        Headline headline = finding.headline();
        Span span = headline.span();
        boolean hasColumns = span != null && span.column() > 0;
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("severity", severity(finding));
        fields.put("file", span == null ? null : span.file());
        fields.put("line", span == null ? null : span.line());
        fields.put("column", span != null && hasColumns ? span.column() : null);
        fields.put("endLine", span == null ? null : span.endLine());
        fields.put("endColumn", span != null && hasColumns ? span.endColumn() : null);
        fields.put("message", headline.message());
        fields.put("hint", headline.hint());
        WarningKind kind = finding.kind();
        Edit fix = finding.fix();
        fields.put("kind", kind == null ? null : kind.label());
        fields.put("fix", fix == null ? null : fieldsOf(fix));
        return String.valueOf(Bundled.function("cress.json", "write-str").invoke(fields));
    }

    private static Map<String, Object> fieldsOf(Edit fix) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("line", fix.span().line());
        fields.put("column", fix.span().column());
        fields.put("endLine", fix.span().endLine());
        fields.put("endColumn", fix.span().endColumn());
        fields.put("text", fix.text());
        return fields;
    }

    /** Returns a workflow command of GitHub Actions, which takes columns only within one line. */
    private static String annotation(Finding finding) {
        Headline headline = finding.headline();
        Span span = headline.span();
        String place = "";
        if (span != null) {
            String file = escape(span.file()).replace(":", "%3A").replace(",", "%2C");
            place = " file=" + file + ",line=" + span.line() + ",endLine=" + span.endLine();
            if (span.column() > 0 && span.endLine() == span.line()) {
                place += ",col=" + span.column() + ",endColumn=" + Math.max(span.column(), span.endColumn() - 1);
            }
        }
        WarningKind kind = finding.kind();
        place += kind == null ? "" : ",title=" + kind.label();
        String hint = headline.hint() == null ? "" : "\nhint: " + headline.hint();
        return "::" + severity(finding) + place + "::" + escape(headline.message() + hint);
    }

    private static String escape(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }
}
