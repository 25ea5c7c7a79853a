package cress.compiler.diagnostic;

import cress.lang.IExceptionInfo;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.Symbol;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A fault in a program's text, or an exception from one of its top-level forms, with the place where it arose. */
public final class CompileError extends RuntimeException implements IExceptionInfo, ErrorKeys {
    private static final long serialVersionUID = 1L;

    // Programs read these from Clojure's CompilerException.
    public final @Nullable String source;
    public final int line;

    private final Phase phase;
    private final @Nullable Span span;
    private final String problem;
    private final @Nullable String hint;
    private @Nullable WarningKind kind;
    private @Nullable Edit fix;

    public CompileError(
            Phase phase, @Nullable Span span, String problem, @Nullable String hint, @Nullable Throwable cause) {
        super(span == null ? problem : span + ": " + problem, cause);
        this.source = span == null ? null : span.file();
        this.line = span == null ? 0 : span.line();
        this.phase = phase;
        this.span = span;
        this.problem = problem;
        this.hint = hint;
    }

    /** A form that the analyzer refuses. As in Clojure, there is a cause, and it carries the bare message. */
    public CompileError(@Nullable Span span, String problem, @Nullable String hint) {
        this(Phase.COMPILE_SYNTAX_CHECK, span, problem, hint, new RuntimeException(problem));
    }

    /** This and the next two are Clojure's constructors, for tools that compile forms themselves. */
    public CompileError(@Nullable String source, int line, int column, Throwable cause) {
        this(source, line, column, null, cause);
    }

    public CompileError(@Nullable String source, int line, int column, @Nullable Symbol operator, Throwable cause) {
        this(source, line, column, operator, PHASE_COMPILE_SYNTAX_CHECK, cause);
    }

    public CompileError(
            @Nullable String source, int line, int column, @Nullable Symbol operator, Keyword phase, Throwable cause) {
        this(
                Phase.named(phase),
                Span.at(source == null ? "NO_SOURCE_PATH" : source, line, column),
                cause.getMessage() == null ? cause.toString() : cause.getMessage(),
                null,
                cause);
    }

    /** Returns a warning, which is shown and never thrown. Only advice on speed has no kind. */
    public static CompileError warning(
            @Nullable WarningKind kind, Span span, String problem, @Nullable String hint, @Nullable Edit fix) {
        CompileError warning = new CompileError(Phase.COMPILATION, span, problem, hint, null);
        warning.kind = kind;
        warning.fix = fix;
        return warning;
    }

    /** Says which top-level form an exception came from, unless it is an error that knows its place. */
    public static CompileError whileRunning(Span span, Throwable cause) {
        if (cause instanceof CompileError located) {
            return located;
        }
        String message =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getName());
        return new CompileError(Phase.EXECUTION, span, message, null, cause);
    }

    public Phase phase() {
        return phase;
    }

    public @Nullable Span span() {
        return span;
    }

    /** Returns the message without the position. */
    public String problem() {
        return problem;
    }

    public @Nullable String hint() {
        return hint;
    }

    public @Nullable WarningKind kind() {
        return kind;
    }

    public @Nullable Edit fix() {
        return fix;
    }

    /** Stands for the field of this name in Clojure. */
    public Object data() {
        return getData();
    }

    @Override
    public IPersistentMap getData() {
        IPersistentMap data = PersistentArrayMap.EMPTY.assoc(ERR_PHASE, phase.keyword());
        if (span == null) {
            return data;
        }
        return data.assoc(ERR_LINE, span.line())
                .assoc(ERR_COLUMN, span.column())
                .assoc(ERR_SOURCE, span.file());
    }
}
