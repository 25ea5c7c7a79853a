package cress.compiler.report;

import cress.compiler.diagnostic.CompileError;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Renders errors and warnings. The text ends with a newline. */
public final class ErrorReport {
    private ErrorReport() {}

    public static String render(Throwable error, boolean colour, boolean jvmTrace) {
        StringWriter text = new StringWriter();
        if (error instanceof CompileError positioned) {
            text.write(line(positioned, "error"));
        }
        error.printStackTrace(new PrintWriter(text, true));
        return text.toString();
    }

    public static String renderWarning(CompileError warning, boolean colour) {
        return line(warning, "warning");
    }

    private static String line(CompileError error, String severity) {
        String hint = error.hint() == null ? "" : "hint: " + error.hint() + "\n";
        return (error.span() == null ? "" : error.span() + ": ") + severity + ": " + error.problem() + "\n" + hint;
    }
}
