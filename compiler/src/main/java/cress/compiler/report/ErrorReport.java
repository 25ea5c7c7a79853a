package cress.compiler.report;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.ToolWarning;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.report.Diagnostic.Place;
import cress.lang.IExceptionInfo;
import cress.lang.IPersistentMap;
import cress.lang.Var;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.CoreVars;
import cress.runtime.print.Printer;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Renders errors and warnings of every phase in one display. The text ends with a newline. */
public final class ErrorReport {
    /** ex-data may be huge or endless, so only so much of it is shown. */
    private static final long DATA_LENGTH = 20;

    private static final long DATA_LEVEL = 5;
    private static final int DATA_CHARACTERS = 2_000;
    private static final int MAX_CAUSES = 20;

    private final StringBuilder text = new StringBuilder();
    private final Palette palette;
    /** The form whose evaluation threw, if that is known. */
    private @Nullable Place topLevelForm;

    private @Nullable Diagnostic head;

    private ErrorReport(boolean colour) {
        this.palette = new Palette(colour);
    }

    /** Whether standard error is a terminal, and the user has not turned colour off with NO_COLOR. */
    public static boolean isColourWanted() {
        return Palette.suitsStandardError();
    }

    /** With {@code jvmTrace}, the JVM's own stack trace follows the report. */
    public static String render(Throwable error, boolean colour, boolean jvmTrace) {
        ErrorReport report = new ErrorReport(colour);
        report.add(chainOf(error));
        if (jvmTrace) {
            StringWriter trace = new StringWriter();
            error.printStackTrace(new PrintWriter(trace));
            report.text.append('\n').append(trace);
        }
        return report.text.toString();
    }

    public static String renderWarning(CompileError warning, boolean colour) {
        return diagnosticOf(warning, false).render(new Palette(colour));
    }

    /** Puts the name of its kind after the message, except where tools expect Clojure's wording. */
    public static String renderNamedWarning(CompileError warning, boolean colour) {
        WarningKind kind = warning.kind();
        boolean isNamed = kind != null && ToolWarning.kindOf(warning.problem()) == null;
        String message = warning.problem() + (kind != null && isNamed ? " [" + kind.label() + "]" : "");
        return new Diagnostic(false, placeOf(warning), message, warning.hint()).render(new Palette(colour));
    }

    public static Headline headline(Throwable error) {
        ErrorReport report = new ErrorReport(false);
        report.add(chainOf(error));
        return Headline.of(Objects.requireNonNull(report.head));
    }

    private static Diagnostic diagnosticOf(CompileError error, boolean isError) {
        return new Diagnostic(isError, placeOf(error), error.problem(), error.hint());
    }

    private void addHead(Diagnostic diagnostic) {
        head = diagnostic;
        text.append(diagnostic.render(palette));
    }

    /** Returns the error and then its causes. */
    public static List<Throwable> chainOf(Throwable error) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = error; link != null && !chain.contains(link); link = link.getCause()) {
            chain.add(link);
        }
        return chain;
    }

    private void add(List<Throwable> chain) {
        // Loading one file from another nests their errors, and the innermost has the fault.
        int first = 0;
        CompileError positioned = null;
        while (first < chain.size() && chain.get(first) instanceof CompileError error) {
            positioned = error;
            first++;
        }
        List<Throwable> causes = chain.subList(first, chain.size());
        if (positioned != null && (positioned.phase() != Phase.EXECUTION || causes.isEmpty())) {
            addCompileError(positioned, causes);
        } else {
            topLevelForm = positioned == null ? null : placeOf(positioned);
            addRuntimeError(causes);
        }
    }

    private void addCompileError(CompileError error, List<Throwable> causes) {
        addHead(diagnosticOf(error, true));
        if (causes.isEmpty()) {
            return;
        }
        Trace trace = Trace.of(causes.get(0)).aboveCompiler();
        if (trace.topUserFrame() != null) {
            addException("thrown:", causes.get(0), false, trace);
            causes.stream()
                    .skip(1)
                    .limit(MAX_CAUSES)
                    .forEach(cause -> addException(
                            "caused by:", cause, true, Trace.of(cause).aboveCompiler()));
        }
    }

    private void addRuntimeError(List<Throwable> chain) {
        int main = 0;
        while (main + 1 < chain.size() && isBareWrapper(chain.get(main), chain.get(main + 1))) {
            main++;
        }
        Throwable thrown = chain.get(main);
        Trace trace = Trace.of(thrown);
        Culprit culprit = new Culprit(thrown, trace);
        Explanation explanation = Explanation.of(thrown, culprit.operator());
        String hint = explanation.hint();
        if (hint == null && culprit.isInLazySequence()) {
            hint = "this happened while a lazy sequence was realized; the fault may be where it was made";
        }
        addHead(new Diagnostic(true, culprit.place(topLevelForm), explanation.message(), hint));
        addException("thrown:", thrown, false, trace);
        chain.stream()
                .skip(main + 1L)
                .limit(MAX_CAUSES)
                .forEach(cause -> addException("caused by:", cause, true, Trace.of(cause)));
        for (int i = main - 1; i >= 0; i--) {
            addException("rethrown as:", chain.get(i), false, Trace.of(chain.get(i)));
        }
    }

    /** Whether the exception says nothing but that its cause happened, as that of a failed future does. */
    private static boolean isBareWrapper(Throwable wrapper, Throwable cause) {
        String message = wrapper.getMessage();
        return !(wrapper instanceof IExceptionInfo)
                && (message == null || message.startsWith(cause.getClass().getName()));
    }

    private void addException(String label, Throwable thrown, boolean withMessage, Trace trace) {
        text.append(palette.label(label)).append(' ').append(ClassAliases.nameOf(thrown.getClass()));
        if (withMessage && thrown.getMessage() != null) {
            text.append(": ")
                    .append(Explanation.of(thrown, new Culprit(thrown, trace).operator())
                            .message());
        }
        text.append('\n');
        IPersistentMap data =
                thrown instanceof IExceptionInfo info && !(thrown instanceof CompileError) ? info.getData() : null;
        if (data != null && data.count() > 0) {
            text.append("  data: ").append(shortened(data)).append('\n');
        }
        trace.lines(topLevelForm).forEach(line -> text.append("  ").append(line).append('\n'));
    }

    private static String shortened(IPersistentMap data) {
        Var.pushThreadBindings(
                new Var[] {CoreVars.PRINT_LENGTH, CoreVars.PRINT_LEVEL, CoreVars.PRINT_DUP, CoreVars.PRINT_READABLY},
                new Object[] {DATA_LENGTH, DATA_LEVEL, false, true});
        try {
            String printed = Printer.printString(data);
            return printed.length() <= DATA_CHARACTERS ? printed : printed.substring(0, DATA_CHARACTERS) + "...";
        } catch (Exception | StackOverflowError unprintable) {
            return "(printing it threw " + unprintable.getClass().getName() + ")";
        } finally {
            Var.popThreadBindings();
        }
    }

    private static @Nullable Place placeOf(CompileError error) {
        Span span = error.span();
        if (span == null) {
            return null;
        }
        SourceFile source = SourceFile.beingCompiled(span.file());
        return new Place(source, error.phase() == Phase.READ_SOURCE ? span : wholeList(span, source));
    }

    /** A form that is known only by its metadata has a start but no end. */
    private static Span wholeList(Span span, SourceFile source) {
        String line = source.line(span.line());
        boolean isPoint = span.endLine() == span.line() && span.endColumn() == span.column() + 1;
        SourceLine.Range list = line == null || !isPoint ? null : new SourceLine(line).listAt(span.column() - 1);
        return list == null ? span : new Span(span.file(), span.line(), span.column(), span.line(), list.end() + 1);
    }
}
