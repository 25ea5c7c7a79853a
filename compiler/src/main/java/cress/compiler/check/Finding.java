package cress.compiler.check;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Edit;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.launch.Launcher;
import cress.compiler.report.ErrorReport;
import cress.compiler.report.Headline;
import org.jspecify.annotations.Nullable;

/** An error or a warning. {@code display} is its whole report, as a run would show it. An error has no kind or fix. */
public record Finding(
        boolean isError,
        Headline headline,
        String display,
        @Nullable WarningKind kind,
        @Nullable Edit fix) {
    static Finding error(Throwable error) {
        String display = ErrorReport.render(error, ErrorReport.isColourWanted(), Launcher.showsJvmTraces());
        return new Finding(true, ErrorReport.headline(error), display, null, null);
    }

    static Finding warning(CompileError warning) {
        String display = ErrorReport.renderNamedWarning(warning, ErrorReport.isColourWanted());
        return new Finding(false, ErrorReport.headline(warning), display, warning.kind(), warning.fix());
    }

    /** Returns a text that sorts by place, and that only the same finding has. */
    String key() {
        Span span = headline.span();
        String place = span == null
                ? ""
                : span.file() + '\0' + (char) (span.line() >> 16) + (char) span.line() + (char) span.column();
        return place + headline.message();
    }
}
